import type { Traits } from '../../../../../core/library/builtin';
import { call, type Request } from '../../../../../core/machine/request';
import type { Value } from '../../../../../core/values/data';
import { raise, withHandler } from '../../../exceptions/signal';
import { shared } from '../../../registry';
import { asFunction } from '../control/escapes';

export const RAISES: Traits = { operation: 'raise' };

shared.fn(
  'raise',
  'value &optional barrier',
  'Hands any value to the current exception handler, and does not return.',
  (value) => raise('raise', value),
  RAISES,
);

export const callWithHandler = (handler: Value, body: Value): Request => {
  asFunction(handler);
  return withHandler(({ payload }) => call(handler, payload), call(body));
};

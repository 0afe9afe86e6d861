import { call } from '../../../../../core/machine/request';
import { withHandlers } from '../../../exceptions/catching';
import { EXN_TYPES } from '../../../exceptions/types';
import { racket } from '../../../registry';
import { registerStruct } from '../../../struct-info';
import { callWithHandler } from '../../shared/exceptions/raising';
import { pairedForm } from '../../shared/parameters/parameters';

for (const { type, about } of EXN_TYPES.values())
  registerStruct(racket, type, `Makes the exception for ${about}.`);

for (const name of ['with-handlers', 'with-handlers*']) {
  racket.fn(`%${name}`, 'body &rest clauses', '', (body, clauses) =>
    withHandlers(clauses, call(body)),
  );
  racket.macro(
    name,
    '([predicate handler] ...) body ...',
    'Runs the body; what it raises goes to the first handler whose predicate accepts it.',
    (form) => pairedForm(name, 'a predicate and its handler', form),
  );
}

racket.fn(
  'call-with-exception-handler',
  'handler body',
  'Calls body; what it raises goes to the handler, before anything is left.',
  callWithHandler,
);

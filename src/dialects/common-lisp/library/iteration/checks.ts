import { wrongType } from '../../../../core/fault';
import { PURE } from '../../../../core/library/library';
import type { Value } from '../../../../core/values/data';
import { fn } from '../../registry';
import { asSymbol, sym } from '../../symbols';

/** Lays the fault to the macro that the learner wrote, and not to a function in its expansion. */
export function rejectIn(operator: Value, expected: string, value: Value, native: Value): never {
  const fault = wrongType(expected, value, native);
  fault.operator = asSymbol(operator).name.toLowerCase();
  throw fault;
}

fn(
  '%end-of-list',
  'end operator',
  'Checks what a list that was walked ends in.',
  (end, operator) => (end === null ? null : rejectIn(operator, 'list', end, sym('list'))),
  PURE,
);

fn(
  '%turns',
  'count',
  'Checks the count of a dotimes.',
  (count) =>
    typeof count === 'number' || typeof count === 'bigint'
      ? count
      : rejectIn(sym('dotimes'), 'integer', count, sym('integer')),
  PURE,
);

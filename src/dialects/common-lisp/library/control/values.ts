import { badSyntax } from '../../../../core/fault';
import { PURE } from '../../../../core/library/library';
import { valuesOf } from '../../../../core/values/data';
import { toArray } from '../../../../core/values/lists';
import { derived } from '../../expander/code';
import { constant, fn } from '../../registry';
import { temporary } from '../../symbols';

derived(
  'prog1',
  'first &body forms',
  'Evaluates the forms in order and gives the value of the first.',
  ([first, ...others]) => {
    if (!first) throw badSyntax('prog1', 'a form');
    const result = temporary();
    return ['let', [[result, first]], ...others, result];
  },
);

derived(
  'prog2',
  'first second &body forms',
  'Evaluates the forms in order and gives the value of the second.',
  ([first, second, ...others]) => {
    if (!first || !second) throw badSyntax('prog2', 'at least two forms');
    return ['prog1', ['progn', first, second], ...others];
  },
);

/** Up to this index, `nth-value` names the values and makes no list of them. */
const LAST_NAMED_VALUE = 9;

derived(
  'nth-value',
  'index form',
  'One of the several values of a form, counted from 0.',
  ([index, form, extra]) => {
    if (!index || !form || extra) throw badSyntax('nth-value', 'an index and a form');
    const { value } = index;
    if (typeof value !== 'number' || value < 0 || value > LAST_NAMED_VALUE)
      return ['nth', index, ['multiple-value-list', form]];
    const names = Array.from({ length: value + 1 }, () => temporary());
    return ['multiple-value-bind', names, form, names[value] ?? null];
  },
);

fn(
  'values-list',
  'list',
  'Returns the elements of a list as separate values.',
  (items) => valuesOf(toArray(items)),
  PURE,
);

// Only memory bounds these, so they are SBCL's figure.
for (const [name, what] of [
  ['multiple-values-limit', 'values that a form can return'],
  ['call-arguments-limit', 'arguments in a call'],
  ['lambda-parameters-limit', 'parameters of a function'],
] as const)
  constant(name, `A bound on the number of ${what}.`, 2n ** 62n - 1n);

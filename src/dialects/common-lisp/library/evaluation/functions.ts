import { PURE } from '../../../../core/library/library';
import { apply } from '../../../../core/machine/request';
import { valuesOf } from '../../../../core/values/data';
import { toArray } from '../../../../core/values/lists';
import { evaluateForm } from '../../expander/top-level';
import { fn, task } from '../../registry';

fn('funcall', 'function &rest arguments', 'Calls a function with the arguments.', apply);

fn(
  'apply',
  'function argument &rest more',
  'Calls a function with the elements of the last list as arguments.',
  (callee, first, more) => {
    const given = [first, ...more];
    return apply(callee, given.slice(0, -1).concat(toArray(given.at(-1) ?? null)));
  },
);

fn('values', '&rest values', 'Returns all its arguments, as separate values.', valuesOf, PURE);

task('eval', 'form', 'Evaluates a form, which sees no local variables.', evaluateForm);

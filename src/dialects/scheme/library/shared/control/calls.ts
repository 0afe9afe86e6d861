import { PURE } from '../../../../../core/library/library';
import { callWithContinuation, protect } from '../../../../../core/machine/control';
import { after, apply, call } from '../../../../../core/machine/request';
import { valueList, valuesOf } from '../../../../../core/values/data';
import { toArray } from '../../../../../core/values/lists';
import { evaluateForm } from '../../../expander/program';
import { shared } from '../../../registry';

const { fn, task, alias } = shared;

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

fn(
  'call-with-values',
  'producer consumer',
  'Calls the consumer with all the values of the producer.',
  (producer, consumer) => after(call(producer), (results) => apply(consumer, valueList(results))),
);

fn(
  'call-with-current-continuation',
  'receiver',
  'Calls a function with the rest of the computation.',
  callWithContinuation,
);
alias('call/cc', 'call-with-current-continuation');

fn(
  'dynamic-wind',
  'before body after',
  'Calls body, with before at each way in and after at each way out.',
  (before, body, cleanup) => protect(before, call(body), cleanup),
);

task(
  'eval',
  'form &optional environment',
  'Evaluates a form, which sees no local variables.',
  evaluateForm,
);

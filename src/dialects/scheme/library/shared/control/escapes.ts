import { wrongType } from '../../../../../core/fault';
import { Continuation, escape, withExit } from '../../../../../core/machine/control';
import { Exit } from '../../../../../core/machine/extent';
import { call } from '../../../../../core/machine/request';
import type { Value } from '../../../../../core/values/data';
import { shared } from '../../../registry';
import { isProcedure } from '../../../structures';

const { fn, predicate, alias } = shared;

/** Checks a function that is kept for later, so that the fault is found where it was given. */
export function asFunction(value: Value): Value {
  if (isProcedure(value)) return value;
  throw wrongType('function', value);
}

fn(
  'call-with-escape-continuation',
  'receiver',
  'Calls a function with another that leaves the call at once.',
  (receiver) => {
    const exit = new Exit();
    return withExit(exit, call(receiver, new Continuation((value) => escape(exit, value))));
  },
);
alias('call/ec', 'call-with-escape-continuation');

predicate(
  'continuation?',
  'value',
  'Whether it is a continuation.',
  (value) => value instanceof Continuation,
);

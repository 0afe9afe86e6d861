import { Parameter, makeParameter } from '../../../parameters';
import { racket } from '../../../registry';
import { asSymbol } from '../../../symbols';

racket.fn(
  'make-parameter',
  'value &optional guard name',
  'A function that gives a value, which parameterize can change for a while.',
  (value, guard, name) =>
    makeParameter(
      name === undefined ? 'parameter-procedure' : asSymbol(name).name,
      value,
      guard === false ? undefined : guard,
    ),
);

racket.predicate(
  'parameter?',
  'value',
  'Whether it is a parameter.',
  (value) => value instanceof Parameter,
);

import { PURE } from '../../../../../core/library/library';
import { Cons, type Value } from '../../../../../core/values/data';
import { Procedure } from '../../../../../core/values/procedure';
import { mit } from '../../../registry';
import { builtin } from '../../../../../core/library/builtin';
import { asFunction } from '../../shared/lists/checks';

const { fn, predicate } = mit;

const isCompound = (value: Value): boolean =>
  value instanceof Procedure && value.info.lambda !== undefined;

fn(
  'procedure-arity',
  'function',
  'A pair of the least and the most arguments that a function takes.',
  (value) => {
    const { min, max } = asFunction(value).info;
    return new Cons(min, Number.isFinite(max) && max);
  },
  PURE,
);

predicate(
  'compound-procedure?',
  'value',
  'Whether it is a function that the program made.',
  isCompound,
);
predicate(
  'thunk?',
  'value',
  'Whether it can be called with no arguments.',
  (value) => value instanceof Procedure && value.info.min === 0,
);
fn('identity-procedure', 'value', 'Gives its argument.', (value) => value, PURE);
fn(
  'constant-procedure',
  'value',
  'A function that gives this value, whatever its arguments.',
  (value) => builtin('constant', '&rest ignored', () => value, PURE),
  PURE,
);

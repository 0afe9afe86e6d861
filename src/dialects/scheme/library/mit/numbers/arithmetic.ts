import { wrongType } from '../../../../../core/fault';
import { PURE, means } from '../../../../../core/library/library';
import { conjugate, multiplyReals, subtractReals } from '../../../../../core/numbers/arithmetic';
import { bitCount, shift } from '../../../../../core/numbers/bits';
import {
  divideRounding,
  modulo,
  quotient,
  remainder,
  roundReal,
} from '../../../../../core/numbers/division';
import { integerSqrt } from '../../../../../core/numbers/powers';
import { RandomState } from '../../../../../core/numbers/random';
import {
  Float,
  asInteger,
  asNatural,
  asNumeric,
  asReal,
  imaginaryPart,
  isInteger,
  isRational,
  realPart,
  type Integer,
} from '../../../../../core/numbers/tower';
import { values, type Value } from '../../../../../core/values/data';
import { ARITHMETIC, randomState } from '../../../numbers';
import { mit } from '../../../registry';
import { ROUNDINGS, onWholes } from '../../shared/numbers/division';
import { toExact, toInexact } from '../../shared/numbers/exactness';
import { evaluate } from '../../shared/numbers/irrational';

const { fn, predicate } = mit;
const { add, subtract, multiply, divide } = ARITHMETIC;

fn(
  '1+',
  'number',
  'The number plus one.',
  (number) => add(asNumeric(number), 1),
  means('increment'),
);
fn(
  '-1+',
  'number',
  'The number minus one.',
  (number) => subtract(asNumeric(number), 1),
  means('decrement'),
);
fn(
  'square',
  'number',
  'A number times itself.',
  (number) => multiply(asNumeric(number), asNumeric(number)),
  PURE,
);
fn(
  'cube',
  'number',
  'A number to the power 3.',
  (value) => {
    const number = asNumeric(value);
    return multiply(multiply(number, number), number);
  },
  PURE,
);
fn(
  'conjugate',
  'number',
  'The number with its imaginary part negated.',
  (number) => conjugate(asNumeric(number)),
  PURE,
);
for (const base of [2, 10]) {
  fn(
    `log${base}`,
    'number',
    `The logarithm to base ${base}.`,
    (number) => divide(evaluate('log', asNumeric(number)), evaluate('log', base)),
    PURE,
  );
}

fn('exact', 'number', 'The exact number that is equal to a float.', toExact, PURE);
fn('inexact', 'number', 'The float nearest to a number.', toInexact, PURE);
predicate('exact-rational?', 'value', 'Whether it is an exact integer or fraction.', isRational);
predicate(
  'exact-nonneg-int?',
  'value',
  'Whether it is one of 0, 1, 2 and so on.',
  (value) => isInteger(value) && value >= 0,
);
predicate('finite?', 'number', 'Whether it is neither an infinity nor NaN.', (number) =>
  [realPart, imaginaryPart].every((partOf) => {
    const part = partOf(asNumeric(number));
    return !(part instanceof Float) || Number.isFinite(part.value);
  }),
);

for (const [rounding, how] of ROUNDINGS) {
  fn(
    `${rounding}->exact`,
    'number',
    `The number rounded ${how}, as an exact integer.`,
    (number) => roundReal(asReal(number), rounding),
    PURE,
  );
  fn(
    `integer-${rounding}`,
    'integer divisor',
    `The quotient of two integers, rounded ${how}.`,
    onWholes((a, b) => divideRounding(a, b, rounding)[0]),
    PURE,
  );
}

const DIVISIONS = [
  ['floor', 'down', onWholes((a, b) => divideRounding(a, b, 'floor')[0]), onWholes(modulo)],
  ['truncate', 'towards zero', onWholes(quotient), onWholes(remainder)],
] as const;

for (const [name, how, whole, left] of DIVISIONS) {
  fn(
    `${name}/`,
    'integer divisor',
    `The quotient rounded ${how} and the remainder, as two values.`,
    (a, b) => values(whole(a, b), left(a, b)),
    PURE,
  );
  fn(
    `${name}-quotient`,
    'integer divisor',
    `The quotient of two integers, rounded ${how}.`,
    whole,
    means('quotient'),
  );
  fn(
    `${name}-remainder`,
    'integer divisor',
    `What is left when the quotient is rounded ${how}.`,
    left,
    means(name === 'floor' ? 'modulo' : 'remainder'),
  );
}

fn(
  'exact-integer-sqrt',
  'integer',
  'The square root rounded down, and what its square falls short by.',
  (number) => {
    asNatural(number);
    const root = integerSqrt(number as Integer);
    return values(root, subtractReals(number as Integer, multiplyReals(root, root)));
  },
  PURE,
);

fn(
  'bit-count',
  'integer',
  'How many bits differ from the sign bit.',
  (number) => bitCount(asInteger(number)),
  PURE,
);
fn(
  'shift-left',
  'integer count',
  'Shifts the bits left.',
  (number, count) => shift(asInteger(number), asNatural(count)),
  PURE,
);
fn(
  'shift-right',
  'integer count',
  'Shifts the bits right.',
  (number, count) => shift(asInteger(number), -asNatural(count)),
  PURE,
);

function asState(value: Value): RandomState {
  if (value === false) return randomState();
  if (value instanceof RandomState) return value;
  throw wrongType('random state', value);
}

fn(
  'random',
  'limit &optional state',
  'A random number from zero up to, but not including, the limit.',
  (limit, state = false) => {
    if (isInteger(limit) && limit > 0) return asState(state).below(limit);
    if (!(limit instanceof Float && limit.value > 0))
      throw wrongType('positive integer or float', limit);
    return new Float(limit.value * asState(state).fraction(false));
  },
);
fn(
  'make-random-state',
  '&optional state',
  'A copy of a random state, or with #t a new one.',
  (state = false) =>
    state === true ? new RandomState(randomState().word()) : asState(state).copy(),
);
predicate(
  'random-state?',
  'value',
  'Whether it is a random state.',
  (value) => value instanceof RandomState,
);

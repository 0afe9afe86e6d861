import { wrongType } from '../../../../../core/fault';
import { PURE, means } from '../../../../../core/library/library';
import {
  gcd,
  isOdd,
  lcm,
  modulo,
  quotient,
  remainder,
  roundDouble,
  roundReal,
} from '../../../../../core/numbers/division';
import {
  Float,
  asReal,
  denominatorOf,
  integer,
  isInteger,
  numeratorOf,
  ratio,
  toDouble,
  toRational,
  type Integer,
  type Real,
} from '../../../../../core/numbers/tower';
import type { Value } from '../../../../../core/values/data';
import { followsRacket } from '../../../numbers';
import { shared } from '../../../registry';
import { inexactIfAny, isWhole } from './exactness';

const { fn, predicate } = shared;

type OnIntegers = (a: Integer, b: Integer) => Integer;

export function asWhole(value: Value): Integer {
  if (isInteger(value)) return value;
  if (isWhole(value)) return toRational(value) as Integer;
  throw wrongType('integer', value);
}

/** Lets an operation on exact integers take whole floats as well. */
export const onWholes =
  (operate: OnIntegers) =>
  (a: Value, b: Value): Real =>
    inexactIfAny(operate(asWhole(a), asWhole(b)), a, b);

/** Racket's quotient of an exact zero is exact, and any other zero has the sign of the division. */
export function wholeQuotient(a: Value, b: Value): Real {
  const result = inexactIfAny(quotient(asWhole(a), asWhole(b)), a, b);
  if (!(result instanceof Float) || result.value !== 0 || !followsRacket()) return result;
  return a === 0 ? 0 : new Float(0 * toDouble(asReal(a)) * Math.sign(toDouble(asReal(b))));
}

/** Racket's remainder is an exact zero when the exact argument alone decides that it is zero. */
const leftBy =
  (operate: OnIntegers) =>
  (a: Value, b: Value): Real => {
    const left = operate(asWhole(a), asWhole(b));
    return (a === 0 || b === 1 || b === -1) && followsRacket() ? left : inexactIfAny(left, a, b);
  };

export const wholeRemainder = leftBy(remainder);

predicate(
  'even?',
  'integer',
  'Whether an integer is even.',
  (number) => !isOdd(asWhole(number)),
  means('is-even'),
);
predicate(
  'odd?',
  'integer',
  'Whether an integer is odd.',
  (number) => isOdd(asWhole(number)),
  means('is-odd'),
);

fn(
  'quotient',
  'integer divisor',
  'Divides integers, and drops the fraction.',
  wholeQuotient,
  means('quotient'),
);
fn(
  'remainder',
  'integer divisor',
  'What is left by a division, with the sign of the integer.',
  wholeRemainder,
  means('remainder'),
);
fn(
  'modulo',
  'integer divisor',
  'What is left by a division, with the sign of the divisor.',
  leftBy(modulo),
  means('modulo'),
);

/** Racket also takes fractions: `onTops` combines their numerators, and `onBottoms` the rest. */
const onFractions =
  (onTops: OnIntegers, onBottoms: OnIntegers) =>
  (a: Value, b: Value): Real => {
    if (isWhole(a) && isWhole(b)) return onWholes(onTops)(a, b);
    if (!followsRacket()) throw wrongType('integer', b);
    const [x, y] = [toRational(asReal(a)), toRational(asReal(b))];
    const top = onTops(integer(numeratorOf(x)), integer(numeratorOf(y)));
    const bottom = onBottoms(integer(denominatorOf(x)), integer(denominatorOf(y)));
    return inexactIfAny(ratio(BigInt(top), BigInt(bottom)), a, b);
  };

const commonDivisor = onFractions(gcd, lcm);
const commonMultiple = onFractions(lcm, gcd);

fn(
  'gcd',
  '&rest integers',
  'The greatest integer that divides them all.',
  (numbers) => numbers.reduce(commonDivisor, 0),
  PURE,
);
fn(
  'lcm',
  '&rest integers',
  'The least integer that they all divide.',
  (numbers) => numbers.reduce(commonMultiple, commonDivisor(0, numbers[0] ?? 1)),
  PURE,
);

export const ROUNDINGS = [
  ['floor', 'down'],
  ['ceiling', 'up'],
  ['truncate', 'towards zero'],
  ['round', 'to the nearest integer'],
] as const;

for (const [rounding, how] of ROUNDINGS) {
  fn(
    rounding,
    'number',
    `The number rounded ${how}. A float stays a float.`,
    (number) =>
      number instanceof Float
        ? new Float(roundDouble(number.value, rounding))
        : roundReal(asReal(number), rounding),
    PURE,
  );
}

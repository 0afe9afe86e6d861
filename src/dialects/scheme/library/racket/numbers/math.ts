import { wrongType } from '../../../../../core/fault';
import { PURE } from '../../../../../core/library/library';
import {
  compare,
  conjugate,
  subtract,
  multiply,
  PLAIN,
} from '../../../../../core/numbers/arithmetic';
import { bitField, hasBit } from '../../../../../core/numbers/bits';
import { roundReal } from '../../../../../core/numbers/division';
import { log2 } from '../../../../../core/numbers/irrational';
import { integerPower, integerSqrt } from '../../../../../core/numbers/powers';
import {
  Float,
  asInteger,
  asNatural,
  asNumeric,
  asReal,
  isInteger,
  signOf,
  toRational,
  type Numeric,
  type Real,
} from '../../../../../core/numbers/tower';
import { values, type Value } from '../../../../../core/values/data';
import { ARITHMETIC, makeComplex } from '../../../numbers';
import { racket } from '../../../registry';
import { ROUNDINGS, asWhole, wholeQuotient, wholeRemainder } from '../../shared/numbers/division';
import { inexactIfAny, isWhole } from '../../shared/numbers/exactness';

const { fn, predicate, constant } = racket;

constant('pi', 'The ratio of the way round a circle to the way across it.', new Float(Math.PI));

fn(
  'sqr',
  'number',
  'A number times itself.',
  (number) => ARITHMETIC.multiply(asNumeric(number), asNumeric(number)),
  PURE,
);
fn(
  'sgn',
  'number',
  '-1, 0 or 1, as the number is negative, zero or positive.',
  (number) =>
    number instanceof Float ? new Float(Math.sign(number.value)) : signOf(asReal(number)),
  PURE,
);
fn(
  'conjugate',
  'number',
  'The number with its imaginary part negated.',
  (number) => conjugate(asNumeric(number)),
  PURE,
);

const rescale = (angle: Value, factor: number): Numeric =>
  ARITHMETIC.multiply(asReal(angle), new Float(factor));

fn(
  'degrees->radians',
  'degrees',
  'An angle in radians.',
  (angle) => rescale(angle, Math.PI / 180),
  PURE,
);
fn(
  'radians->degrees',
  'radians',
  'An angle in degrees.',
  (angle) => rescale(angle, 180 / Math.PI),
  PURE,
);

for (const [rounding, how] of ROUNDINGS) {
  fn(
    `exact-${rounding}`,
    'number',
    `The number rounded ${how}, as an exact integer.`,
    (number) => roundReal(asReal(number), rounding),
    PURE,
  );
}

const SIGNED_INTEGERS = [
  ['positive-integer?', 'above zero', [1]],
  ['negative-integer?', 'below zero', [-1]],
  ['nonpositive-integer?', 'that is not above zero', [-1, 0]],
  ['nonnegative-integer?', 'that is not below zero', [0, 1]],
] as const;

for (const [name, where, signs] of SIGNED_INTEGERS) {
  predicate(
    name,
    'value',
    `Whether it is an integer ${where}.`,
    (value) => isWhole(value) && signs.some((sign) => sign === signOf(value)),
  );
}

predicate(
  'natural?',
  'value',
  'Whether it is one of 0, 1, 2 and so on.',
  (value) => isInteger(value) && value >= 0,
);

/** The greatest power of `base` that is not above a positive rational. */
export function orderOfMagnitude(number: Real, base: number): number {
  const isReached = (power: number): boolean =>
    compare(integerPower(base, power, PLAIN) as Real, number) <= 0;
  let power = Math.floor(log2(number) / Math.log2(base)) + 1;
  while (!isReached(power)) power--;
  return power;
}

fn(
  'order-of-magnitude',
  'number',
  'The greatest power of ten that is not above a number.',
  (number) => {
    if (signOf(asReal(number)) <= 0) throw wrongType('positive number', number);
    return orderOfMagnitude(toRational(asReal(number)), 10);
  },
  PURE,
);

fn(
  'quotient/remainder',
  'integer divisor',
  'The quotient and the remainder, as two values.',
  (a, b) => values(wholeQuotient(a, b), wholeRemainder(a, b)),
  PURE,
);

function wholeRoot(number: Value): Numeric {
  const whole = asWhole(number);
  const root = inexactIfAny(integerSqrt(whole < 0 ? -whole : whole), number);
  return whole < 0 ? makeComplex(0, root) : root;
}

fn('integer-sqrt', 'integer', 'The square root of an integer, rounded down.', wholeRoot, PURE);
fn(
  'integer-sqrt/remainder',
  'integer',
  'The square root rounded down, and what its square falls short by.',
  (number) => {
    const root = wholeRoot(number);
    return values(root, subtract(asNumeric(number), multiply(root, root)));
  },
  PURE,
);

predicate(
  'bitwise-bit-set?',
  'integer index',
  'Whether the bit at an index is set.',
  (number, index) => hasBit(asInteger(number), asNatural(index)),
);
fn(
  'bitwise-bit-field',
  'integer start end',
  'The bits from start up to end, as an integer.',
  (number, start, end) => {
    const size = asNatural(end) - asNatural(start);
    if (size < 0) throw wrongType('end that is not before the start', end);
    return bitField(asInteger(number), size, asNatural(start));
  },
  PURE,
);

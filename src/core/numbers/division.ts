import {
  absolute,
  addReals,
  compare,
  divideReals,
  multiplyReals,
  subtractReals,
} from './arithmetic';
import { bigGcd, smallGcd } from './gcd';
import { spendOn } from './size';
import {
  Float,
  Ratio,
  divisionByZero,
  hasMinus,
  integer,
  isInteger,
  signOf,
  toRational,
  type Integer,
  type Rational,
  type Real,
} from './tower';

/** `round` takes a half to the even neighbour. */
export type Rounding = 'floor' | 'ceiling' | 'truncate' | 'round';

export const isOdd = (value: Integer): boolean =>
  typeof value === 'number' ? value % 2 !== 0 : (value & 1n) === 1n;

/** What is left by a division towards zero. It has the sign of `a`. */
export function remainder(a: Integer, b: Integer): Integer {
  if (b === 0) throw divisionByZero();
  if (typeof a === 'number') return typeof b === 'number' ? (a % b) + 0 : a;
  spendOn(a);
  return integer(a % BigInt(b));
}

/** What is left by a division downwards. It has the sign of `b`. */
export function modulo(a: Integer, b: Integer): Integer {
  const left = remainder(a, b);
  return left !== 0 && left < 0 !== b < 0 ? (addReals(left, b) as Integer) : left;
}

/** Divides towards zero. */
export function quotient(a: Integer, b: Integer): Integer {
  if (b === 0) throw divisionByZero();
  if (typeof a === 'number') return typeof b === 'number' ? (a - (a % b)) / b + 0 : 0;
  spendOn(a);
  return integer(a / BigInt(b));
}

export function roundDouble(value: number, rounding: Rounding): number {
  if (rounding === 'floor') return Math.floor(value);
  if (rounding === 'ceiling') return Math.ceil(value);
  if (rounding === 'truncate') return Math.trunc(value);
  const nearest = Math.round(value);
  const even = nearest - value === 0.5 && nearest % 2 !== 0 ? nearest - 1 : nearest;
  return even === 0 && hasMinus(value) ? -0 : even;
}

/** The exact integer that a real rounds to. */
export function roundReal(value: Real, rounding: Rounding): Integer {
  if (value instanceof Ratio)
    return divideRounding(integer(value.numerator), integer(value.denominator), rounding)[0];
  if (!(value instanceof Float)) return value;
  const whole = roundDouble(value.value, rounding);
  return Number.isSafeInteger(whole) ? whole + 0 : (toRational(value) as Integer);
}

function truncating(a: Real, b: Real): [Integer, Real] {
  if (isInteger(a) && isInteger(b)) return [quotient(a, b), remainder(a, b)];
  if (signOf(b) === 0) throw divisionByZero();
  const whole = roundReal(divideReals(a, b), 'truncate');
  return [whole, subtractReals(a, multiplyReals(whole, b))];
}

/** The rounded quotient and what is left, so that `a` is quotient × `b` + what is left. */
export function divideRounding(a: Real, b: Real, rounding: Rounding): [Integer, Real] {
  const result = truncating(a, b);
  const [whole, left] = result;
  if (rounding === 'truncate' || signOf(left) === 0) return result;
  const direction = signOf(a) * signOf(b);
  if (rounding === 'round') {
    const past = compare(absolute(multiplyReals(left, 2)), absolute(b));
    if (past < 0 || (past === 0 && !isOdd(whole))) return result;
  } else if (direction !== (rounding === 'floor' ? -1 : 1)) return result;
  return [addReals(whole, direction) as Integer, subtractReals(left, multiplyReals(direction, b))];
}

export const gcd = (a: Integer, b: Integer): Integer =>
  typeof a === 'number' && typeof b === 'number'
    ? smallGcd(a, b)
    : integer(bigGcd(BigInt(a), BigInt(b)));

export const lcm = (a: Integer, b: Integer): Integer =>
  a === 0 || b === 0 ? 0 : (absolute(multiplyReals(quotient(a, gcd(a, b)), b)) as Integer);

/** The rational with the least denominator from `low` to `high`, by continued fractions. */
export function simplestBetween(low: Rational, high: Rational): Rational {
  if (signOf(low) <= 0 && signOf(high) >= 0) return 0;
  const sign = signOf(low);
  let [from, to] = sign > 0 ? [low as Real, high as Real] : [absolute(high), absolute(low)];
  const terms: Integer[] = [];
  while (compare(roundReal(from, 'ceiling'), to) > 0) {
    const whole = roundReal(from, 'floor');
    terms.push(whole);
    [from, to] = [
      divideReals(1, subtractReals(to, whole)),
      divideReals(1, subtractReals(from, whole)),
    ];
  }
  const simplest = terms.reduceRight<Real>(
    (tail, term) => addReals(term, divideReals(1, tail)),
    roundReal(from, 'ceiling'),
  );
  return multiplyReals(sign, simplest) as Rational;
}

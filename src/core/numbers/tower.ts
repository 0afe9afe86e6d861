import { Fault, wrongType } from '../fault';
import { LispObject, type Value } from '../values/data';
import { bigGcd } from './gcd';
import { bitLength, magnitudeOf, weighed } from './size';

export type Integer = number | bigint;
export type Rational = Integer | Ratio;
export type Real = Rational | Float;
export type Numeric = Real | Complex;

/** In lowest terms, with a denominator above 1. Make one with `ratio`. */
export class Ratio extends LispObject {
  constructor(
    readonly numerator: bigint,
    readonly denominator: bigint,
  ) {
    super();
  }

  get noun(): string {
    return 'number';
  }
}

export class Float extends LispObject {
  readonly value: number;

  constructor(
    value: number,
    readonly single = false,
  ) {
    super();
    this.value = single ? Math.fround(value) : value;
  }

  get noun(): string {
    return 'number';
  }
}

/** Make one with `complex`. */
export class Complex extends LispObject {
  constructor(
    readonly real: Real,
    readonly imaginary: Real,
  ) {
    super();
  }

  get noun(): string {
    return 'number';
  }
}

export const isInteger = (value: Value): value is Integer =>
  typeof value === 'number' || typeof value === 'bigint';
export const isRational = (value: Value): value is Rational =>
  isInteger(value) || value instanceof Ratio;
export const isReal = (value: Value): value is Real => isRational(value) || value instanceof Float;
export const isNumeric = (value: Value): value is Numeric =>
  isReal(value) || value instanceof Complex;

export function asNumeric(value: Value): Numeric {
  if (isNumeric(value)) return value;
  throw wrongType('number', value);
}

export function asReal(value: Value): Real {
  if (isReal(value)) return value;
  throw wrongType(value instanceof Complex ? 'real number' : 'number', value);
}

export function asRational(value: Value): Rational {
  if (isRational(value)) return value;
  throw wrongType('integer or ratio', value);
}

export function asInteger(value: Value): Integer {
  if (isInteger(value)) return value;
  throw wrongType('integer', value);
}

/** A count or an index. One too large to be exact is still too large for any use. */
export function asNatural(value: Value): number {
  if (isInteger(value) && value >= 0) return Number(value);
  throw wrongType('non-negative integer', value);
}

const LARGEST_SMALL = BigInt(Number.MAX_SAFE_INTEGER);
const LEAST_SMALL = -LARGEST_SMALL;

/** The one form that an integer may take: a JavaScript number wherever that is exact. */
export const integer = (value: bigint): Integer =>
  value <= LARGEST_SMALL && value >= LEAST_SMALL ? Number(value) : weighed(value);

export const divisionByZero = (): Fault => new Fault({ id: 'division-by-zero' });

/** The rational of two parts that have no common factor. The denominator is not zero. */
export function lowestTerms(numerator: bigint, denominator: bigint): Rational {
  if (denominator < 0n) return lowestTerms(-numerator, -denominator);
  if (denominator === 1n) return integer(numerator);
  return new Ratio(weighed(numerator), weighed(denominator));
}

export function ratio(numerator: bigint, denominator: bigint): Rational {
  if (denominator === 0n) throw divisionByZero();
  const divisor = bigGcd(numerator, denominator);
  return lowestTerms(numerator / divisor, denominator / divisor);
}

export const complex = (real: Real, imaginary: Real): Numeric =>
  imaginary === 0 ? real : new Complex(real, imaginary);

export const numeratorOf = (value: Rational): bigint =>
  value instanceof Ratio ? value.numerator : BigInt(value);
export const denominatorOf = (value: Rational): bigint =>
  value instanceof Ratio ? value.denominator : 1n;
export const realPart = (value: Numeric): Real => (value instanceof Complex ? value.real : value);
export const imaginaryPart = (value: Numeric): Real =>
  value instanceof Complex ? value.imaginary : 0;

export const isExact = (value: Numeric): boolean =>
  !(realPart(value) instanceof Float || imaginaryPart(value) instanceof Float);

/** -1, 0 or 1, or NaN for a float that is not a number. */
export function signOf(value: Real): number {
  if (value instanceof Float) return Math.sign(value.value) + 0;
  const top = value instanceof Ratio ? value.numerator : value;
  return top < 0 ? -1 : top > 0 ? 1 : 0;
}

export const isZero = (value: Numeric): boolean =>
  signOf(realPart(value)) === 0 && signOf(imaginaryPart(value)) === 0;

/** Whether a float has a minus sign, as the negative zero does. */
export const hasMinus = (value: number): boolean => value < 0 || Object.is(value, -0);

/** The nearest double. */
export function toDouble(value: Real): number {
  if (value instanceof Float) return value.value;
  if (!(value instanceof Ratio)) return Number(value);
  const { numerator, denominator } = value;
  const isSmall = denominator <= LARGEST_SMALL && magnitudeOf(numerator) <= LARGEST_SMALL;
  if (isSmall) return Number(numerator) / Number(denominator);
  // Divide to 65 bits or more, and keep any remainder as a last bit so that rounding sees it.
  const shift = 66 - bitLength(numerator) + bitLength(denominator);
  const top = magnitudeOf(numerator) << BigInt(Math.max(shift, 0));
  const bottom = denominator << BigInt(Math.max(-shift, 0));
  const quotient = Number((top / bottom) | (top % bottom === 0n ? 0n : 1n));
  const half = Math.trunc(shift / 2);
  return (numerator < 0n ? -quotient : quotient) * 2 ** -half * 2 ** (half - shift);
}

/** The rational that a real is exactly equal to. */
export function toRational(value: Real): Rational {
  if (!(value instanceof Float)) return value;
  if (!Number.isFinite(value.value)) throw wrongType('finite number', value);
  let scaled = value.value;
  let shift = 0n;
  for (; !Number.isInteger(scaled); shift++) scaled *= 2;
  return lowestTerms(BigInt(scaled), 1n << shift);
}

import { bigGcd } from './gcd';
import { spendOn } from './size';
import {
  Complex,
  Float,
  Ratio,
  complex,
  denominatorOf,
  divisionByZero,
  imaginaryPart,
  integer,
  lowestTerms,
  numeratorOf,
  realPart,
  signOf,
  toDouble,
  toRational,
  type Numeric,
  type Rational,
  type Real,
} from './tower';

/** A result is a single float unless a double float went into it. */
const staysSingle = (a: Real, b: Real): boolean =>
  (!(a instanceof Float) || a.single) && (!(b instanceof Float) || b.single);

function floatOperand(value: Real, single: boolean): number {
  if (value instanceof Float) return value.value;
  return single ? Math.fround(toDouble(value)) : toDouble(value);
}

/** Takes gcds of the denominators and never of the whole sum (Knuth, volume 2, 4.5.1). */
function addRatios(a: Rational, b: Rational): Rational {
  const p = denominatorOf(a);
  const q = denominatorOf(b);
  const common = bigGcd(p, q);
  if (common === 1n) return lowestTerms(numeratorOf(a) * q + numeratorOf(b) * p, p * q);
  const part = p / common;
  const top = numeratorOf(a) * (q / common) + numeratorOf(b) * part;
  const left = bigGcd(top, common);
  return left === 1n ? lowestTerms(top, part * q) : lowestTerms(top / left, part * (q / left));
}

/** `a` times the fraction `top`/`bottom`, cancelling crosswise before it multiplies. */
function scale(a: Rational, top: bigint, bottom: bigint): Rational {
  const n = numeratorOf(a);
  const d = denominatorOf(a);
  const first = bigGcd(n, bottom);
  const second = bigGcd(top, d);
  return lowestTerms((n / first) * (top / second), (d / second) * (bottom / first));
}

// Floats follow IEEE 754 here. A dialect that traps, or keeps exact zeros, adds that in its rules.

export function addReals(a: Real, b: Real): Real {
  if (typeof a === 'number' && typeof b === 'number' && Number.isSafeInteger(a + b)) return a + b;
  if (a instanceof Float || b instanceof Float) {
    const single = staysSingle(a, b);
    return new Float(floatOperand(a, single) + floatOperand(b, single), single);
  }
  if (a instanceof Ratio || b instanceof Ratio) return addRatios(a, b);
  return integer(BigInt(a) + BigInt(b));
}

export function negateReal(a: Real): Real {
  if (typeof a === 'number') return 0 - a;
  if (a instanceof Float) return new Float(-a.value, a.single);
  return lowestTerms(-numeratorOf(a), denominatorOf(a));
}

export function subtractReals(a: Real, b: Real): Real {
  if (a instanceof Float || b instanceof Float) {
    const single = staysSingle(a, b);
    return new Float(floatOperand(a, single) - floatOperand(b, single), single);
  }
  if (typeof b === 'bigint' && !(a instanceof Ratio)) return integer(BigInt(a) - b);
  return addReals(a, negateReal(b));
}

export function multiplyReals(a: Real, b: Real): Real {
  // Adding zero turns JavaScript's -0 into 0.
  if (typeof a === 'number' && typeof b === 'number' && Number.isSafeInteger(a * b))
    return a * b + 0;
  if (a instanceof Float || b instanceof Float) {
    const single = staysSingle(a, b);
    return new Float(floatOperand(a, single) * floatOperand(b, single), single);
  }
  if (a instanceof Ratio || b instanceof Ratio) return scale(a, numeratorOf(b), denominatorOf(b));
  return integer(BigInt(a) * BigInt(b));
}

export function divideReals(a: Real, b: Real): Real {
  if (b === 0) throw divisionByZero();
  if (typeof a === 'number' && typeof b === 'number' && a % b === 0) return a / b + 0;
  if (a instanceof Float || b instanceof Float) {
    const single = staysSingle(a, b);
    return new Float(floatOperand(a, single) / floatOperand(b, single), single);
  }
  return scale(a, denominatorOf(b), numeratorOf(b));
}

export function absolute(a: Real): Real {
  if (a instanceof Float) return new Float(Math.abs(a.value), a.single);
  return signOf(a) < 0 ? negateReal(a) : a;
}

/** A dialect's four operations, on reals or on all numbers. */
export interface Operations<T> {
  readonly add: (a: T, b: T) => T;
  readonly subtract: (a: T, b: T) => T;
  readonly multiply: (a: T, b: T) => T;
  readonly divide: (a: T, b: T) => T;
}

/** Extends operations on reals to complex numbers, which `join` makes of their parts. */
export function overComplex(
  { add, subtract, multiply, divide }: Operations<Real>,
  join: (real: Real, imaginary: Real) => Numeric,
): Operations<Numeric> {
  /** Smith's method, which does not overflow on the way. */
  function quotient(p: Real, q: Real, r: Real, s: Real): Numeric {
    if (compare(absolute(r), absolute(s)) <= 0) {
      const slope = divide(r, s);
      const size = multiply(s, add(1, multiply(slope, slope)));
      const imaginary = subtract(multiply(q, slope), p);
      return join(divide(add(multiply(p, slope), q), size), divide(imaginary, size));
    }
    const slope = divide(s, r);
    const size = multiply(r, add(1, multiply(slope, slope)));
    const imaginary = subtract(q, multiply(p, slope));
    return join(divide(add(p, multiply(q, slope)), size), divide(imaginary, size));
  }
  const byParts = (a: Numeric, b: Numeric, operate: (x: Real, y: Real) => Real): Numeric =>
    join(operate(realPart(a), realPart(b)), operate(imaginaryPart(a), imaginaryPart(b)));
  return {
    add: (a, b) => (a instanceof Complex || b instanceof Complex ? byParts(a, b, add) : add(a, b)),
    subtract: (a, b) =>
      a instanceof Complex || b instanceof Complex ? byParts(a, b, subtract) : subtract(a, b),
    multiply(a, b) {
      if (!(b instanceof Complex)) {
        if (!(a instanceof Complex)) return multiply(a, b);
        return join(multiply(a.real, b), multiply(a.imaginary, b));
      }
      if (!(a instanceof Complex)) return join(multiply(a, b.real), multiply(a, b.imaginary));
      return join(
        subtract(multiply(a.real, b.real), multiply(a.imaginary, b.imaginary)),
        add(multiply(a.real, b.imaginary), multiply(a.imaginary, b.real)),
      );
    },
    divide(a, b) {
      if (b instanceof Complex) return quotient(realPart(a), imaginaryPart(a), b.real, b.imaginary);
      return a instanceof Complex ? join(divide(a.real, b), divide(a.imaginary, b)) : divide(a, b);
    },
  };
}

/** Arithmetic with no dialect's rules, for the library's own sums. */
export const PLAIN = overComplex(
  { add: addReals, subtract: subtractReals, multiply: multiplyReals, divide: divideReals },
  (real, imaginary) => complex(real, imaginary),
);

export const { add, subtract, multiply, divide } = PLAIN;

export const negate = (a: Numeric): Numeric =>
  a instanceof Complex ? new Complex(negateReal(a.real), negateReal(a.imaginary)) : negateReal(a);

export const conjugate = (a: Numeric): Numeric =>
  a instanceof Complex ? new Complex(a.real, negateReal(a.imaginary)) : a;

/** Negative, zero or positive, by exact value; NaN when either is not a number. */
export function compare(a: Real, b: Real): number {
  const x = a instanceof Float ? a.value : a;
  const y = b instanceof Float ? b.value : b;
  if (typeof x === 'bigint') spendOn(x);
  if (typeof x !== 'object' && typeof y !== 'object')
    return x < y ? -1 : x > y ? 1 : x >= y ? 0 : NaN;
  if (typeof x === 'number' && !Number.isFinite(x)) return x;
  if (typeof y === 'number' && !Number.isFinite(y)) return -y;
  return compareRationals(toRational(a), toRational(b));
}

const compareRationals = (a: Rational, b: Rational): number =>
  compare(numeratorOf(a) * denominatorOf(b), numeratorOf(b) * denominatorOf(a));

export const areEqualNumbers = (a: Numeric, b: Numeric): boolean =>
  a instanceof Complex || b instanceof Complex
    ? compare(realPart(a), realPart(b)) === 0 && compare(imaginaryPart(a), imaginaryPart(b)) === 0
    : compare(a, b) === 0;

/** Whether a relation holds between each item and the next. */
export const holdsInTurn = <T>(items: readonly T[], holds: (a: T, b: T) => boolean): boolean =>
  items.every((item, index) => index === 0 || holds(items[index - 1] as T, item));

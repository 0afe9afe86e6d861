import {
  absolute,
  addReals,
  divideReals,
  multiplyReals,
  subtractReals,
  type Operations,
} from './arithmetic';
import { bitLength, checkBits, magnitudeOf, spendOn } from './size';
import {
  Complex,
  Ratio,
  complex,
  denominatorOf,
  imaginaryPart,
  integer,
  isRational,
  lowestTerms,
  numeratorOf,
  realPart,
  signOf,
  type Integer,
  type Numeric,
  type Rational,
} from './tower';

/** The logarithm to base 2 of a positive integer of any length. */
export function bigLog2(value: bigint): number {
  const excess = Number.isFinite(Number(value)) ? 0 : bitLength(value) - 64;
  return Math.log2(Number(value >> BigInt(excess))) + excess;
}

function bigPower(base: bigint, exponent: bigint): bigint {
  const size = magnitudeOf(base);
  if (size <= 1n) return base < 0n && exponent % 2n === 0n ? 1n : base;
  checkBits(bigLog2(size) * Number(exponent));
  return base ** exponent;
}

/** A power of any number, by repeated squaring, with the rounding that this brings to floats. */
export function integerPower(
  base: Numeric,
  exponent: Integer,
  operations: Operations<Numeric>,
): Numeric {
  if (exponent === 0) return 1;
  if (exponent < 0) return operations.divide(1, integerPower(base, -exponent, operations));
  if (isRational(base)) {
    const count = BigInt(exponent);
    return lowestTerms(bigPower(numeratorOf(base), count), bigPower(denominatorOf(base), count));
  }
  const bits = exponent.toString(2);
  let total: Numeric | undefined;
  let square: Numeric = base;
  for (let index = bits.length - 1; index > 0; index--) {
    if (bits[index] === '1')
      total = total === undefined ? square : operations.multiply(square, total);
    square = operations.multiply(square, square);
  }
  return total === undefined ? square : operations.multiply(square, total);
}

/** The greatest integer whose `degree`th power is at most `value`, which is not negative. */
function bigRoot(value: bigint, degree: number): bigint {
  if (value < 2n) return value;
  const rootBits = Math.ceil(bitLength(value) / degree);
  if (rootBits === 1) return 1n;
  // The root of the upper half is so good a guess that Newton's method needs only a few turns.
  const half = BigInt(rootBits >> 1);
  const n = BigInt(degree);
  let guess = (bigRoot(value >> (half * n), degree) + 1n) << half;
  for (;;) {
    spendOn(value);
    const next = ((n - 1n) * guess + value / guess ** (n - 1n)) / n;
    if (next >= guess) return guess;
    guess = next;
  }
}

/** The greatest integer whose square is at most `value`, which is not negative. */
export const integerSqrt = (value: Integer): Integer =>
  value < 2 ** 52 ? Math.floor(Math.sqrt(Number(value))) : integer(bigRoot(BigInt(value), 2));

/** The root of a rational that is not negative, if it is rational too. */
export function exactRoot(value: Rational, degree: number): Rational | undefined {
  if (value instanceof Ratio) {
    const top = exactRoot(integer(value.numerator), degree);
    const bottom = top && exactRoot(integer(value.denominator), degree);
    return top && bottom && lowestTerms(numeratorOf(top), numeratorOf(bottom));
  }
  const root = degree === 2 ? integerSqrt(value) : integer(bigRoot(BigInt(value), degree));
  const power = degree === 2 ? multiplyReals(root, root) : bigPower(BigInt(root), BigInt(degree));
  return numeratorOf(power as Integer) === BigInt(value) ? root : undefined;
}

/** The distance of an exact number from zero, if it is rational. */
export function exactMagnitude(value: Numeric): Rational | undefined {
  const [x, y] = [realPart(value), imaginaryPart(value)];
  return exactRoot(addReals(multiplyReals(x, x), multiplyReals(y, y)) as Rational, 2);
}

/** The principal square root of an exact number, if it is exact too. */
export function exactSqrt(value: Numeric): Numeric | undefined {
  if (!(value instanceof Complex)) {
    const root = exactRoot(absolute(value) as Rational, 2);
    return root !== undefined && signOf(value) < 0 ? complex(0, root) : root;
  }
  const size = exactMagnitude(value);
  if (size === undefined) return undefined;
  const real = exactRoot(divideReals(addReals(size, value.real), 2) as Rational, 2);
  const imaginary = exactRoot(divideReals(subtractReals(size, value.real), 2) as Rational, 2);
  if (real === undefined || imaginary === undefined) return undefined;
  return complex(real, multiplyReals(signOf(value.imaginary), imaginary));
}

import { Fault } from '../fault';
import {
  Complex,
  Float,
  complex,
  denominatorOf,
  imaginaryPart,
  integer,
  isInteger,
  numeratorOf,
  ratio,
  realPart,
  toDouble,
  toRational,
  type Numeric,
  type Rational,
  type Real,
} from './tower';

/** Floats follow IEEE 754 here. A dialect that traps or keeps exact zeros adds that itself. */
function floating(a: Real, b: Real, operate: (x: number, y: number) => number): Float {
  const single = !(a instanceof Float && !a.single) && !(b instanceof Float && !b.single);
  const [x, y] = [toDouble(a), toDouble(b)];
  return new Float(single ? operate(Math.fround(x), Math.fround(y)) : operate(x, y), single);
}

export function addReals(a: Real, b: Real): Real {
  if (typeof a === 'number' && typeof b === 'number' && Number.isSafeInteger(a + b)) return a + b;
  if (a instanceof Float || b instanceof Float) return floating(a, b, (x, y) => x + y);
  if (isInteger(a) && isInteger(b)) return integer(BigInt(a) + BigInt(b));
  const [p, q] = [denominatorOf(a), denominatorOf(b)];
  return ratio(numeratorOf(a) * q + numeratorOf(b) * p, p * q);
}

export function negateReal(a: Real): Real {
  if (typeof a === 'number') return 0 - a;
  if (a instanceof Float) return new Float(-a.value, a.single);
  return ratio(-numeratorOf(a), denominatorOf(a));
}

export const subtractReals = (a: Real, b: Real): Real => addReals(a, negateReal(b));

export function multiplyReals(a: Real, b: Real): Real {
  // Adding zero turns JavaScript's -0 into 0.
  if (typeof a === 'number' && typeof b === 'number' && Number.isSafeInteger(a * b))
    return a * b + 0;
  if (a instanceof Float || b instanceof Float) return floating(a, b, (x, y) => x * y);
  if (isInteger(a) && isInteger(b)) return integer(BigInt(a) * BigInt(b));
  return ratio(numeratorOf(a) * numeratorOf(b), denominatorOf(a) * denominatorOf(b));
}

export function divideReals(a: Real, b: Real): Real {
  if (b === 0) throw new Fault({ id: 'division-by-zero' });
  if (a instanceof Float || b instanceof Float) return floating(a, b, (x, y) => x / y);
  return ratio(numeratorOf(a) * denominatorOf(b), denominatorOf(a) * numeratorOf(b));
}

export function add(a: Numeric, b: Numeric): Numeric {
  if (!(a instanceof Complex || b instanceof Complex)) return addReals(a, b);
  return complex(addReals(realPart(a), realPart(b)), addReals(imaginaryPart(a), imaginaryPart(b)));
}

export const negate = (a: Numeric): Numeric =>
  a instanceof Complex ? complex(negateReal(a.real), negateReal(a.imaginary)) : negateReal(a);

export const subtract = (a: Numeric, b: Numeric): Numeric => add(a, negate(b));

export function multiply(a: Numeric, b: Numeric): Numeric {
  if (!(a instanceof Complex || b instanceof Complex)) return multiplyReals(a, b);
  const [p, q, r, s] = [realPart(a), imaginaryPart(a), realPart(b), imaginaryPart(b)];
  return complex(
    subtractReals(multiplyReals(p, r), multiplyReals(q, s)),
    addReals(multiplyReals(p, s), multiplyReals(q, r)),
  );
}

export function divide(a: Numeric, b: Numeric): Numeric {
  if (b instanceof Complex) {
    const conjugate = complex(b.real, negateReal(b.imaginary));
    return divide(multiply(a, conjugate), realPart(multiply(b, conjugate)));
  }
  if (!(a instanceof Complex)) return divideReals(a, b);
  return complex(divideReals(a.real, b), divideReals(a.imaginary, b));
}

/** Negative, zero or positive, by exact value; NaN when either is not a number. */
export function compare(a: Real, b: Real): number {
  const x = a instanceof Float ? a.value : a;
  const y = b instanceof Float ? b.value : b;
  if (typeof x !== 'object' && typeof y !== 'object')
    return x < y ? -1 : x > y ? 1 : x >= y ? 0 : NaN;
  if (typeof x === 'number' && !Number.isFinite(x)) return x;
  if (typeof y === 'number' && !Number.isFinite(y)) return -y;
  return compareRationals(toRational(a), toRational(b));
}

const compareRationals = (a: Rational, b: Rational): number =>
  compare(numeratorOf(a) * denominatorOf(b), numeratorOf(b) * denominatorOf(a));

export const areEqualNumbers = (a: Numeric, b: Numeric): boolean =>
  compare(realPart(a), realPart(b)) === 0 && compare(imaginaryPart(a), imaginaryPart(b)) === 0;

/** Whether a relation holds between each item and the next. */
export const holdsInTurn = <T>(items: readonly T[], holds: (a: T, b: T) => boolean): boolean =>
  items.every((item, index) => index === 0 || holds(items[index - 1] as T, item));

import { acos, asin, atan, atan2, cos, cosh, exp, hypot, log, power, sin, tan } from './elementary';
import { bigLog2 } from './powers';
import { magnitudeOf } from './size';
import {
  Complex,
  Float,
  denominatorOf,
  hasMinus,
  imaginaryPart,
  isRational,
  numeratorOf,
  realPart,
  signOf,
  toDouble,
  type Numeric,
  type Real,
} from './tower';

// Everything here is worked out in double floats. A dialect rounds to its own precision, and adds
// its exact cases. The branch cuts are those of Kahan's "Branch Cuts for Complex Elementary Functions".

type Point = readonly [x: number, y: number];

const pointOf = (z: Numeric): Point => [toDouble(realPart(z)), toDouble(imaginaryPart(z))];
const fromPoint = ([x, y]: Point): Complex => new Complex(new Float(x), new Float(y));

function complexSqrt([x, y]: Point): Point {
  if (x === 0 && y === 0) return [0, y];
  const large = Math.sqrt(Math.abs(x) / 2 + hypot(x, y) / 2);
  const small = Math.abs(y) / (2 * large);
  const sign = hasMinus(y) ? -1 : 1;
  return x >= 0 ? [large, sign * small] : [small, sign * large];
}

const complexExp = ([x, y]: Point): Point => [exp(x) * cos(y), exp(x) * sin(y)];
const complexLog = ([x, y]: Point): Point => [log(hypot(x, y)), atan2(y, x)];

function complexAsin([x, y]: Point): Point {
  const [a, b] = complexSqrt([1 - x, -y]);
  const [c, d] = complexSqrt([1 + x, y]);
  return [atan2(x, a * c - b * d), Math.asinh(a * d - b * c)];
}

function complexAcos([x, y]: Point): Point {
  const [a, b] = complexSqrt([1 - x, -y]);
  const [c, d] = complexSqrt([1 + x, y]);
  return [2 * atan2(a, c), Math.asinh(c * b - d * a)];
}

function complexAcosh([x, y]: Point): Point {
  const [a, b] = complexSqrt([x - 1, y]);
  const [c, d] = complexSqrt([x + 1, y]);
  return [Math.asinh(a * c + b * d), 2 * atan2(b, c)];
}

const complexAtanh = ([x, y]: Point): Point => [
  Math.log1p((4 * x) / ((1 - x) ** 2 + y * y)) / 4,
  atan2(2 * y, (1 - x) * (1 + x) - y * y) / 2,
];

function complexTanh([x, y]: Point): Point {
  if (Math.abs(x) > 300) return [Math.sign(x), 0];
  const size = cosh(2 * x) + cos(2 * y);
  return [Math.sinh(2 * x) / size, sin(2 * y) / size];
}

const complexSinh = ([x, y]: Point): Point => [Math.sinh(x) * cos(y), cosh(x) * sin(y)];
const complexCosh = ([x, y]: Point): Point => [cosh(x) * cos(y), Math.sinh(x) * sin(y)];

/** Turns a circular function into its hyperbolic twin, and back: -i f(iz). */
const turned =
  (twin: (z: Point) => Point) =>
  ([x, y]: Point): Point => {
    const [u, v] = twin([-y, x]);
    return [v, -u];
  };

interface Definition {
  readonly real: (x: number) => number;
  readonly complex: (z: Point) => Point;
  /** The reals whose result is real, when not all are. */
  readonly domain?: readonly [low: number, high: number];
}

const FUNCTIONS = {
  sqrt: { real: Math.sqrt, complex: complexSqrt, domain: [0, Infinity] },
  exp: { real: exp, complex: complexExp },
  log: { real: log, complex: complexLog, domain: [0, Infinity] },
  sin: { real: sin, complex: turned(complexSinh) },
  cos: { real: cos, complex: ([x, y]) => complexCosh([-y, x]) },
  tan: { real: tan, complex: turned(complexTanh) },
  asin: { real: asin, complex: complexAsin, domain: [-1, 1] },
  acos: { real: acos, complex: complexAcos, domain: [-1, 1] },
  atan: { real: atan, complex: turned(complexAtanh) },
  sinh: { real: Math.sinh, complex: complexSinh },
  cosh: { real: cosh, complex: complexCosh },
  tanh: { real: Math.tanh, complex: complexTanh },
  asinh: { real: Math.asinh, complex: turned(complexAsin) },
  acosh: { real: Math.acosh, complex: complexAcosh, domain: [1, Infinity] },
  atanh: { real: Math.atanh, complex: complexAtanh, domain: [-1, 1] },
} satisfies Record<string, Definition>;

export type Irrational = keyof typeof FUNCTIONS;

/** The one-line descriptions of the functions that every dialect names alike. */
export const TRIGONOMETRY: readonly (readonly [Irrational, string])[] = [
  ['sin', 'The sine of an angle in radians.'],
  ['cos', 'The cosine of an angle in radians.'],
  ['tan', 'The tangent of an angle in radians.'],
  ['asin', 'The angle, in radians, that has this sine.'],
  ['acos', 'The angle, in radians, that has this cosine.'],
  ['sinh', 'The hyperbolic sine.'],
  ['cosh', 'The hyperbolic cosine.'],
  ['tanh', 'The hyperbolic tangent.'],
  ['asinh', 'The inverse hyperbolic sine.'],
  ['acosh', 'The inverse hyperbolic cosine.'],
  ['atanh', 'The inverse hyperbolic tangent.'],
];

/** The logarithm to base 2 of a real's magnitude, even where no double float can hold that real. */
export const log2 = (value: Real): number =>
  isRational(value) && signOf(value) !== 0
    ? bigLog2(magnitudeOf(numeratorOf(value))) - bigLog2(denominatorOf(value))
    : Math.log2(Math.abs(toDouble(value)));

/** The root or logarithm of a positive rational that is too large or too small for a double float. */
function beyondDoubles(name: Irrational, value: Real): number | undefined {
  if (name === 'log') return log2(value) * Math.LN2;
  if (name !== 'sqrt' || !isRational(value)) return undefined;
  const half = Math.round(log2(value) / 2) - 64;
  const top = numeratorOf(value) << BigInt(Math.max(-2 * half, 0));
  const bottom = denominatorOf(value) << BigInt(Math.max(2 * half, 0));
  return Math.sqrt(Number(top / bottom)) * 2 ** half;
}

export function irrational(name: Irrational, z: Numeric): Float | Complex {
  const { real, complex, domain }: Definition = FUNCTIONS[name];
  if (z instanceof Complex) return fromPoint(complex(pointOf(z)));
  const x = toDouble(z);
  // Past 1, asin and acos continue from below the axis. All else continues from above.
  const side = x > 1 && name !== 'atanh' ? -0 : 0;
  if (domain && (x < domain[0] || x > domain[1])) return fromPoint(complex([x, side]));
  const isBeyond = (x === Infinity || x === 0) && !(z instanceof Float) && z !== 0;
  return new Float((isBeyond ? beyondDoubles(name, z) : undefined) ?? real(x));
}

export const realFunction = (name: Irrational): ((x: number) => number) => FUNCTIONS[name].real;

/** A power by way of floats, which is complex for a fractional power of a negative number. */
export function floatPower(base: Numeric, exponent: Numeric): Float | Complex {
  const [x, y] = pointOf(base);
  const [p, q] = pointOf(exponent);
  const areReal = !(base instanceof Complex || exponent instanceof Complex);
  if (areReal && !(x < 0 && Number.isFinite(p) && !Number.isInteger(p)))
    return new Float(power(x, p));
  if (x === 0 && y === 0 && p > 0) return fromPoint([0, 0]);
  const [size, angle] = complexLog([x, y]);
  return fromPoint(complexExp([p * size - q * angle, p * angle + q * size]));
}

export const floatMagnitude = (z: Numeric): Float => new Float(hypot(...pointOf(z)));

export const floatAngle = (y: Real, x: Real): Float => new Float(atan2(toDouble(y), toDouble(x)));

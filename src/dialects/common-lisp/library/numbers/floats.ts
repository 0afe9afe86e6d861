import { wrongType } from '../../../../core/fault';
import { PURE } from '../../../../core/library/library';
import { addReals, multiplyReals, subtractReals } from '../../../../core/numbers/arithmetic';
import { simplestBetween } from '../../../../core/numbers/division';
import { bitLength } from '../../../../core/numbers/size';
import {
  Float,
  asInteger,
  asRational,
  asReal,
  denominatorOf,
  hasMinus,
  integer,
  lowestTerms,
  numeratorOf,
  toRational,
  type Rational,
} from '../../../../core/numbers/tower';
import { values, type Value } from '../../../../core/values/data';
import { toFloat, trapped } from '../../numbers';
import { constant, fn } from '../../registry';

const SINGLE = { digits: 24, leastPower: -149, greatestPower: 127, names: ['single', 'short'] };
const DOUBLE = { digits: 53, leastPower: -1074, greatestPower: 1023, names: ['double', 'long'] };

const formatOf = (float: Float): typeof SINGLE => (float.single ? SINGLE : DOUBLE);

function asFloat(value: Value): Float {
  if (value instanceof Float) return value;
  throw wrongType('float', value);
}

/** In three steps, since the factor may be beyond a double float when the product is not. */
function timesPowerOfTwo(value: number, power: number): number {
  const bounded = Math.max(-3000, Math.min(power, 3000));
  const third = Math.trunc(bounded / 3);
  return value * 2 ** third * 2 ** third * 2 ** (bounded - 2 * third);
}

/** A float's magnitude as `significand` × 2^`power`, the significand using all the format's digits. */
function decode(float: Float): { significand: number; power: number; sign: number } {
  const { digits, leastPower } = formatOf(float);
  const exact = toRational(float);
  const length = bitLength(numeratorOf(exact)) - bitLength(denominatorOf(exact)) + 1;
  const power = exact === 0 ? leastPower - 1 : length - digits;
  const significand = timesPowerOfTwo(Math.abs(float.value), -power);
  return { significand, power, sign: hasMinus(float.value) ? -1 : 1 };
}

/** The simplest rational that is nearer to this float than to its neighbours. */
function simplestFor(float: Float): Rational {
  const { power } = decode(float);
  const exact = toRational(float);
  if (power >= 0 || exact === 0) return exact;
  const margin = lowestTerms(1n, 2n << BigInt(-power));
  return simplestBetween(
    subtractReals(exact, margin) as Rational,
    addReals(exact, margin) as Rational,
  );
}

fn(
  'float',
  'number &optional prototype',
  'The number as a float, in the format of the prototype if there is one.',
  (number, prototype) => {
    if (prototype === undefined && number instanceof Float) return number;
    return toFloat(asReal(number), prototype === undefined || asFloat(prototype).single);
  },
  PURE,
);
fn(
  'rational',
  'number',
  'The integer or ratio that is exactly equal to a number.',
  (number) => toRational(asReal(number)),
  PURE,
);
fn(
  'rationalize',
  'number',
  'The simplest integer or ratio that a float could stand for.',
  (number) => (number instanceof Float ? simplestFor(number) : asReal(number)),
  PURE,
);
fn(
  'numerator',
  'rational',
  'The top of a fraction in lowest terms.',
  (number) => integer(numeratorOf(asRational(number))),
  PURE,
);
fn(
  'denominator',
  'rational',
  'The bottom of a fraction in lowest terms.',
  (number) => integer(denominatorOf(asRational(number))),
  PURE,
);

fn(
  'decode-float',
  'float',
  'A fraction, a power of two and a sign, whose product is the float.',
  (value) => {
    const float = asFloat(value);
    const { significand, power, sign } = decode(float);
    const { digits } = formatOf(float);
    return values(
      new Float(significand / 2 ** digits, float.single),
      significand === 0 ? 0 : power + digits,
      toFloat(sign, float.single),
    );
  },
  PURE,
);
fn(
  'integer-decode-float',
  'float',
  'An integer, a power of two and a sign, whose product is the float.',
  (float) => {
    const { significand, power, sign } = decode(asFloat(float));
    return values(significand, significand === 0 ? 0 : power, sign);
  },
  PURE,
);
fn(
  'scale-float',
  'float power',
  'A float times a power of two.',
  (value, power) => {
    const float = asFloat(value);
    return trapped(new Float(timesPowerOfTwo(float.value, Number(asInteger(power))), float.single));
  },
  PURE,
);
fn(
  'float-radix',
  'float',
  'The base in which a float is held, which is 2.',
  (float) => {
    asFloat(float);
    return 2;
  },
  PURE,
);
fn(
  'float-digits',
  'float',
  "How many binary digits a float's format holds.",
  (float) => formatOf(asFloat(float)).digits,
  PURE,
);
fn(
  'float-precision',
  'float',
  'How many binary digits of a float are significant.',
  (value) => {
    const float = asFloat(value);
    const { digits, leastPower } = formatOf(float);
    return float.value === 0 ? 0 : digits + Math.min(decode(float).power - leastPower, 0);
  },
  PURE,
);
fn(
  'float-sign',
  'float &optional size',
  'A float with the sign of the first and the size of the second, or of 1.',
  (value, size) => {
    const float = asFloat(value);
    const sign = toFloat(hasMinus(float.value) ? -1 : 1, float.single);
    if (size === undefined) return sign;
    return multiplyReals(sign, new Float(Math.abs(asFloat(size).value), asFloat(size).single));
  },
  PURE,
);

constant(
  'most-positive-fixnum',
  'The greatest integer that SBCL holds in one word.',
  2n ** 62n - 1n,
);
constant('most-negative-fixnum', 'The least integer that SBCL holds in one word.', -(2n ** 62n));

for (const format of [SINGLE, DOUBLE]) {
  const { digits, leastPower, greatestPower } = format;
  const float = (value: number): Float => new Float(value, format === SINGLE);
  const gap = 2 ** (1 - digits);
  const least = timesPowerOfTwo(1, leastPower);
  for (const name of format.names) {
    for (const [side, sign] of [
      ['positive', 1],
      ['negative', -1],
    ] as const) {
      const kind = `${side} ${name} float`;
      constant(
        `most-${side}-${name}-float`,
        `The ${kind} farthest from zero.`,
        float(sign * (2 - gap) * 2 ** greatestPower),
      );
      constant(`least-${side}-${name}-float`, `The ${kind} nearest to zero.`, float(sign * least));
      constant(
        `least-${side}-normalized-${name}-float`,
        `The ${kind} nearest to zero that has full precision.`,
        float((sign * least) / gap),
      );
    }
    constant(
      `${name}-float-epsilon`,
      `The least ${name} float that makes a difference when added to 1.`,
      float((gap / 2) * (1 + gap)),
    );
    constant(
      `${name}-float-negative-epsilon`,
      `The least ${name} float that makes a difference when taken from 1.`,
      float((gap / 4) * (1 + gap)),
    );
  }
}

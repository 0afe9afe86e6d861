import { refused, wrongType } from '../../../../core/fault';
import { PURE } from '../../../../core/library/library';
import {
  TRIGONOMETRY,
  floatAngle,
  floatPower,
  irrational,
  type Irrational,
} from '../../../../core/numbers/irrational';
import { integerPower, integerSqrt } from '../../../../core/numbers/powers';
import {
  Complex,
  Float,
  asNumeric,
  asReal,
  divisionByZero,
  imaginaryPart,
  isInteger,
  isZero,
  realPart,
  signOf,
  toDouble,
  type Numeric,
  type Real,
} from '../../../../core/numbers/tower';
import { ARITHMETIC, givesSingle, makeComplex, toFloat } from '../../numbers';
import { constant, fn } from '../../registry';

const { add, multiply, divide } = ARITHMETIC;

const inFormat = (number: Numeric, single: boolean): Numeric =>
  number instanceof Complex
    ? new Complex(toFloat(number.real, single), toFloat(number.imaginary, single))
    : toFloat(number, single);

function evaluate(name: Irrational, number: Numeric, single = givesSingle(number)): Numeric {
  if (name === 'exp' && number instanceof Complex)
    return multiply(evaluate('exp', number.real), cis(number.imaginary));
  const result = irrational(name, number);
  const hasPoles = name === 'log' || name === 'atanh';
  if (hasPoles && Math.abs(toDouble(realPart(result))) === Infinity) throw divisionByZero();
  return inFormat(result, single);
}

const cis = (radians: Real): Numeric =>
  makeComplex(realPart(evaluate('cos', radians)), realPart(evaluate('sin', radians)));

const angle = (y: Real, x: Real): Float =>
  toFloat(floatAngle(y, x), givesSingle(y) && givesSingle(x));

function logarithm(number: Numeric, base: Numeric): Numeric {
  const single = givesSingle(number) && givesSingle(base);
  if (isZero(base)) return new Float(0, single);
  return divide(evaluate('log', number, single), evaluate('log', base, single));
}

function power(base: Numeric, exponent: Numeric): Numeric {
  if (isZero(exponent)) {
    if (exponent instanceof Float && isZero(base))
      throw refused('zero to the power {} has no value', [exponent], 'arithmetic-error');
    return add(1, multiply(base, exponent));
  }
  if (isZero(base) && signOf(realPart(exponent)) < 0) throw divisionByZero();
  const single = givesSingle(base) && givesSingle(exponent);
  if (isInteger(exponent)) {
    if (!(base instanceof Float)) return integerPower(base, exponent, ARITHMETIC);
    return inFormat(floatPower(base, exponent), single);
  }
  if (!isZero(base) && (base instanceof Complex || exponent instanceof Complex))
    return evaluate('exp', multiply(exponent, evaluate('log', base, single)));
  return inFormat(floatPower(base, exponent), single);
}

constant('pi', 'The ratio of the way round a circle to the way across it.', new Float(Math.PI));

for (const [name, description] of [
  ...TRIGONOMETRY,
  ['sqrt', 'The square root.'],
  ['exp', 'e raised to a power.'],
] as const) {
  fn(name, 'number', description, (number) => evaluate(name, asNumeric(number)), PURE);
}

fn(
  'atan',
  'y &optional x',
  'The angle, in radians, whose tangent is y, or y over x.',
  (y, x) => (x === undefined ? evaluate('atan', asNumeric(y)) : angle(asReal(y), asReal(x))),
  PURE,
);
fn(
  'log',
  'number &optional base',
  'The logarithm, to base e unless another is given.',
  (number, base) =>
    base === undefined
      ? evaluate('log', asNumeric(number))
      : logarithm(asNumeric(number), asNumeric(base)),
  PURE,
);
fn(
  'expt',
  'base power',
  'A number raised to a power.',
  (base, exponent) => power(asNumeric(base), asNumeric(exponent)),
  PURE,
);
fn(
  'isqrt',
  'integer',
  'The square root of an integer, rounded down.',
  (number) => {
    if (isInteger(number) && number >= 0) return integerSqrt(number);
    throw wrongType('non-negative integer', number);
  },
  PURE,
);
fn(
  'phase',
  'number',
  'The angle of a number in the complex plane.',
  (number) => angle(imaginaryPart(asNumeric(number)), realPart(asNumeric(number))),
  PURE,
);
fn(
  'cis',
  'radians',
  'The complex number at distance 1 and this angle.',
  (radians) => cis(asReal(radians)),
  PURE,
);

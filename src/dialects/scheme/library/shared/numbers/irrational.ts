import { refused } from '../../../../../core/fault';
import { PURE } from '../../../../../core/library/library';
import { absolute } from '../../../../../core/numbers/arithmetic';
import {
  TRIGONOMETRY,
  floatAngle,
  floatMagnitude,
  floatPower,
  irrational,
  type Irrational,
} from '../../../../../core/numbers/irrational';
import {
  exactMagnitude,
  exactRoot,
  exactSqrt,
  integerPower,
} from '../../../../../core/numbers/powers';
import {
  Complex,
  Float,
  Ratio,
  asNumeric,
  asReal,
  divisionByZero,
  imaginaryPart,
  isExact,
  isInteger,
  isRational,
  isZero,
  realPart,
  signOf,
  type Numeric,
  type Real,
} from '../../../../../core/numbers/tower';
import { ARITHMETIC, followsRacket, makeComplex } from '../../../numbers';
import { shared } from '../../../registry';

const { fn } = shared;

/** The one exact argument at which a function has an exact result, and that result. */
const EXACT_CASES: Partial<Record<Irrational, readonly [number, number]>> = {
  exp: [0, 1],
  log: [1, 0],
  sin: [0, 0],
  cos: [0, 1],
  tan: [0, 0],
  asin: [0, 0],
  acos: [1, 0],
  atan: [0, 0],
  sinh: [0, 0],
  tanh: [0, 0],
  asinh: [0, 0],
  acosh: [1, 0],
  atanh: [0, 0],
};

export function evaluate(name: Irrational, number: Numeric): Numeric {
  const exact = EXACT_CASES[name];
  if (exact && exact[0] === number) return exact[1];
  if (number === 0 && name === 'log' && followsRacket()) throw divisionByZero();
  const result = irrational(name, number);
  // Where MIT Scheme knows that the real part is zero, it keeps that exact.
  const isImaginary =
    name === 'sqrt' ? !(number instanceof Complex) : name === 'log' && number === -1;
  return isImaginary && result instanceof Complex ? makeComplex(0, result.imaginary) : result;
}

const squareRoot = (number: Numeric): Numeric =>
  (isExact(number) ? exactSqrt(number) : undefined) ?? evaluate('sqrt', number);

function powerOfZero(exponent: Numeric): Numeric {
  if (signOf(realPart(exponent)) > 0) return 0;
  if (isZero(exponent) && followsRacket()) return new Float(1);
  throw divisionByZero();
}

function power(base: Numeric, exponent: Numeric): Numeric {
  const isRacket = followsRacket();
  if (exponent === 0) return base instanceof Float && !isZero(base) && !isRacket ? new Float(1) : 1;
  if (base === 0) return powerOfZero(exponent);
  if (base === 1 && isRacket) return 1;
  if (isInteger(exponent) && !(isRacket && base instanceof Float))
    return integerPower(base, exponent, ARITHMETIC);
  if (exponent instanceof Ratio && exponent.numerator === 1n) {
    if (exponent.denominator === 2n) return squareRoot(base);
    const mayBeExact = !isRacket && isRational(base) && signOf(base) > 0;
    const root = mayBeExact ? exactRoot(base, Number(exponent.denominator)) : undefined;
    if (root !== undefined) return root;
  }
  return floatPower(base, exponent);
}

function angle(y: Real, x: Real): Real {
  if (y === 0 && x === 0 && followsRacket()) throw refused('the point 0, 0 has no angle');
  const isExactlyZero = y === 0 && signOf(x) >= 0 && (followsRacket() || !(x instanceof Float));
  return isExactlyZero ? 0 : floatAngle(y, x);
}

for (const [name, description] of [...TRIGONOMETRY, ['exp', 'e raised to a power.']] as const) {
  fn(name, 'number', description, (number) => evaluate(name, asNumeric(number)), PURE);
}

fn(
  'sqrt',
  'number',
  'The square root, exact where it can be.',
  (number) => squareRoot(asNumeric(number)),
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
  'log',
  'number &optional base',
  'The logarithm, to base e unless another is given.',
  (number, base) => {
    const natural = evaluate('log', asNumeric(number));
    return base === undefined
      ? natural
      : ARITHMETIC.divide(natural, evaluate('log', asNumeric(base)));
  },
  PURE,
);
fn(
  'atan',
  'y &optional x',
  'The angle, in radians, whose tangent is y, or y over x.',
  (y, x) => (x === undefined ? evaluate('atan', asNumeric(y)) : angle(asReal(y), asReal(x))),
  PURE,
);
fn(
  'angle',
  'number',
  'The angle of a number in the complex plane.',
  (number) => angle(imaginaryPart(asNumeric(number)), realPart(asNumeric(number))),
  PURE,
);
fn(
  'magnitude',
  'number',
  'The distance of any number from zero.',
  (number) => {
    if (!(number instanceof Complex)) return absolute(asReal(number));
    return (isExact(number) ? exactMagnitude(number) : undefined) ?? floatMagnitude(number);
  },
  PURE,
);

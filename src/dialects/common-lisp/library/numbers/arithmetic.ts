import { PURE, means } from '../../../../core/library/library';
import { spend } from '../../../../core/meter';
import { absolute, areEqualNumbers, compare, conjugate } from '../../../../core/numbers/arithmetic';
import { isOdd } from '../../../../core/numbers/division';
import { floatMagnitude } from '../../../../core/numbers/irrational';
import { shortcutForTwo } from '../../../../core/library/common-case';
import { defineOperators } from '../../../../core/numbers/operators';
import {
  Complex,
  Float,
  asInteger,
  asNumeric,
  asReal,
  isInteger,
  isNumeric,
  isRational,
  isReal,
  isZero,
  realPart,
  signOf,
  type Numeric,
  type Real,
} from '../../../../core/numbers/tower';
import type { Value } from '../../../../core/values/data';
import { ARITHMETIC, givesSingle, makeComplex, toFloat } from '../../numbers';
import { fn, library, predicate, truth } from '../../registry';
import { truthValue } from '../../symbols';

defineOperators(library, truth, ARITHMETIC, {
  increment: '1+',
  decrement: '1-',
  isZero: 'zerop',
  isPositive: 'plusp',
  isNegative: 'minusp',
});

predicate('numberp', 'value', 'Whether it is a number.', isNumeric);
predicate('realp', 'value', 'Whether it is a number that is not complex.', isReal);
predicate('rationalp', 'value', 'Whether it is an integer or a ratio.', isRational);
predicate('integerp', 'value', 'Whether it is an integer.', isInteger);
predicate('floatp', 'value', 'Whether it is a float.', (value) => value instanceof Float);
predicate(
  'complexp',
  'value',
  'Whether it is a complex number.',
  (value) => value instanceof Complex,
);
predicate(
  'evenp',
  'integer',
  'Whether an integer is even.',
  (number) => !isOdd(asInteger(number)),
  means('is-even'),
);
predicate(
  'oddp',
  'integer',
  'Whether an integer is odd.',
  (number) => isOdd(asInteger(number)),
  means('is-odd'),
);

predicate('/=', 'number &rest more', 'Whether no two of the numbers are equal.', (first, more) =>
  [first, ...more].map(asNumeric).every((number, index, all) => {
    spend(all.length);
    return all.findIndex((other) => areEqualNumbers(number, other)) === index;
  }),
);
shortcutForTwo(library, '/=', (a, b) => truthValue(!areEqualNumbers(asNumeric(a), asNumeric(b))));

for (const [name, which, direction] of [
  ['max', 'greatest', 1],
  ['min', 'least', -1],
] as const) {
  const pick = (a: Value, b: Value): Value =>
    compare(asReal(a), asReal(b)) * direction < 0 ? b : a;
  fn(
    name,
    'number &rest more',
    `The ${which} of the numbers.`,
    (first, more) => more.reduce(pick, asReal(first)),
    PURE,
  );
  shortcutForTwo(library, name, pick);
}

const magnitude = (number: Numeric): Real =>
  number instanceof Complex
    ? toFloat(floatMagnitude(number), givesSingle(number))
    : absolute(number);

fn(
  'abs',
  'number',
  'The distance of a number from zero.',
  (number) => magnitude(asNumeric(number)),
  PURE,
);

fn(
  'signum',
  'number',
  '-1, 0 or 1, as the number is negative, zero or positive.',
  (value) => {
    const number = asNumeric(value);
    if (isRational(number)) return signOf(number);
    return isZero(number) ? number : ARITHMETIC.divide(number, magnitude(number));
  },
  PURE,
);

fn(
  'complex',
  'real &optional imaginary',
  'The complex number with these parts.',
  (real, imaginary = 0) => makeComplex(asReal(real), asReal(imaginary)),
  PURE,
);
fn(
  'realpart',
  'number',
  'The real part of a number.',
  (number) => realPart(asNumeric(number)),
  PURE,
);
fn(
  'imagpart',
  'number',
  'The imaginary part of a number.',
  (number) =>
    number instanceof Complex ? number.imaginary : ARITHMETIC.multiply(0, asNumeric(number)),
  PURE,
);
fn(
  'conjugate',
  'number',
  'The number with its imaginary part negated.',
  (number) => conjugate(asNumeric(number)),
  PURE,
);

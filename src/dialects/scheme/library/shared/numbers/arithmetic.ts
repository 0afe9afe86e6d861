import { PURE } from '../../../../../core/library/library';
import { absolute, compare } from '../../../../../core/numbers/arithmetic';
import { shortcutForTwo } from '../../../../../core/library/common-case';
import { defineOperators } from '../../../../../core/numbers/operators';
import {
  Float,
  asNumeric,
  asReal,
  imaginaryPart,
  realPart,
} from '../../../../../core/numbers/tower';
import type { Value } from '../../../../../core/values/data';
import { truth } from '../../../layer';
import { ARITHMETIC, makeComplex, makePolar, toFloat } from '../../../numbers';
import { shared } from '../../../registry';

const { fn } = shared;

defineOperators(shared, truth, ARITHMETIC, {
  increment: 'add1',
  decrement: 'sub1',
  isZero: 'zero?',
  isPositive: 'positive?',
  isNegative: 'negative?',
});

for (const [name, which, direction] of [
  ['max', 'greatest', 1],
  ['min', 'least', -1],
] as const) {
  const pick = (first: Value, second: Value): Value => {
    const [a, b] = [asReal(first), asReal(second)];
    const order = compare(a, b) * direction;
    if (Number.isNaN(order)) return new Float(NaN);
    const chosen = order < 0 ? b : a;
    return a instanceof Float || b instanceof Float ? toFloat(chosen) : chosen;
  };
  fn(
    name,
    'number &rest more',
    `The ${which} of the numbers.`,
    (first, more) => more.reduce(pick, asReal(first)),
    PURE,
  );
  shortcutForTwo(shared, name, pick);
}

fn(
  'abs',
  'number',
  'The distance of a real number from zero.',
  (number) => absolute(asReal(number)),
  PURE,
);
fn(
  'make-rectangular',
  'real imaginary',
  'The complex number with these parts.',
  (real, imaginary) => makeComplex(asReal(real), asReal(imaginary)),
  PURE,
);
fn(
  'make-polar',
  'magnitude angle',
  'The complex number at this distance and angle.',
  (magnitude, angle) => makePolar(asReal(magnitude), asReal(angle)),
  PURE,
);
fn(
  'real-part',
  'number',
  'The real part of a number.',
  (number) => realPart(asNumeric(number)),
  PURE,
);
fn(
  'imag-part',
  'number',
  'The imaginary part of a number.',
  (number) => imaginaryPart(asNumeric(number)),
  PURE,
);

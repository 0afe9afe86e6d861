import { wrongType } from '../../../../../core/fault';
import { PURE } from '../../../../../core/library/library';
import { absolute, addReals, subtractReals } from '../../../../../core/numbers/arithmetic';
import { simplestBetween } from '../../../../../core/numbers/division';
import {
  Complex,
  Float,
  asNumeric,
  asReal,
  complex,
  denominatorOf,
  integer,
  isExact,
  isInteger,
  isNumeric,
  isRational,
  isReal,
  numeratorOf,
  toRational,
  type Numeric,
  type Rational,
  type Real,
} from '../../../../../core/numbers/tower';
import type { Value } from '../../../../../core/values/data';
import { Str } from '../../../../../core/values/string';
import { numberToString, parseNumber, toFloat } from '../../../numbers';
import { shared } from '../../../registry';
import { textOf } from '../../../strings';

const { fn, predicate } = shared;

/** In Scheme a float with no fraction is an integer too. */
export const isWhole = (value: Value): value is Real =>
  isInteger(value) || (value instanceof Float && Number.isInteger(value.value));

/** A result is inexact if anything that went into it was. */
export const inexactIfAny = (result: Real, a: Value, b: Value = 0): Real =>
  a instanceof Float || b instanceof Float ? toFloat(result) : result;

const byParts = (number: Numeric, convert: (part: Real) => Real): Numeric =>
  number instanceof Complex
    ? complex(convert(number.real), convert(number.imaginary))
    : convert(number);

export const toExact = (number: Value): Numeric => byParts(asNumeric(number), toRational);
export const toInexact = (number: Value): Numeric => byParts(asNumeric(number), toFloat);

predicate('number?', 'value', 'Whether it is a number.', isNumeric);
predicate('complex?', 'value', 'Whether it is a complex number, as every number is.', isNumeric);
predicate('real?', 'value', 'Whether it is a number with no imaginary part.', isReal);
predicate(
  'rational?',
  'value',
  'Whether it is a finite real number.',
  (value) => isRational(value) || (value instanceof Float && Number.isFinite(value.value)),
);
predicate('integer?', 'value', 'Whether it is a whole number, exact or not.', isWhole);
predicate('exact-integer?', 'value', 'Whether it is an exact whole number.', isInteger);
predicate(
  'exact-nonnegative-integer?',
  'value',
  'Whether it is one of 0, 1, 2 and so on.',
  (value) => isInteger(value) && value >= 0,
);
predicate(
  'exact-positive-integer?',
  'value',
  'Whether it is one of 1, 2, 3 and so on.',
  (value) => isInteger(value) && value > 0,
);
predicate('exact?', 'number', 'Whether a number is exact.', (number) => isExact(asNumeric(number)));
predicate(
  'inexact?',
  'number',
  'Whether a number may have been rounded.',
  (number) => !isExact(asNumeric(number)),
);

const someFloat = (value: Value, holds: (part: number) => boolean): boolean =>
  (value instanceof Complex ? [value.real, value.imaginary] : [asReal(value)]).some(
    (part) => part instanceof Float && holds(part.value),
  );

predicate('nan?', 'number', 'Whether it is the float that stands for no number.', (number) =>
  someFloat(number, Number.isNaN),
);
predicate('infinite?', 'number', 'Whether it is an infinity.', (number) =>
  someFloat(number, (part) => Math.abs(part) === Infinity),
);

fn('exact->inexact', 'number', 'The float nearest to a number.', toInexact, PURE);
fn('inexact->exact', 'number', 'The exact number that is equal to a float.', toExact, PURE);

for (const [name, which, partOf] of [
  ['numerator', 'top', numeratorOf],
  ['denominator', 'bottom', denominatorOf],
] as const) {
  fn(
    name,
    'number',
    `The ${which} of a fraction in lowest terms.`,
    (number) => inexactIfAny(integer(partOf(toRational(asReal(number)))), number),
    PURE,
  );
}

fn(
  'rationalize',
  'number tolerance',
  'The simplest fraction that is within the tolerance of a number.',
  (number, tolerance) => {
    const centre = toRational(asReal(number));
    const margin = absolute(toRational(asReal(tolerance)));
    const simplest = simplestBetween(
      subtractReals(centre, margin) as Rational,
      addReals(centre, margin) as Rational,
    );
    return inexactIfAny(simplest, number, tolerance);
  },
  PURE,
);

export function asRadix(radix: Value): number {
  if (typeof radix === 'number' && radix >= 2 && radix <= 36) return radix;
  throw wrongType('radix from 2 to 36', radix);
}

fn(
  'number->string',
  'number &optional radix',
  'A number written out as a string.',
  (number, radix = 10) => new Str(numberToString(asNumeric(number), asRadix(radix))),
  PURE,
);
fn(
  'string->number',
  'string &optional radix',
  'The number that a string spells, or #f.',
  (string, radix = 10) => parseNumber(textOf(string), asRadix(radix)) ?? false,
  PURE,
);

import { refused } from '../../core/fault';
import {
  addReals,
  divideReals,
  multiplyReals,
  overComplex,
  subtractReals,
} from '../../core/numbers/arithmetic';
import {
  parseRational,
  positional,
  rationalToString,
  shortestDigits,
} from '../../core/numbers/notation';
import {
  Complex,
  Float,
  Ratio,
  complex,
  divisionByZero,
  hasMinus,
  imaginaryPart,
  realPart,
  signOf,
  toDouble,
  type Numeric,
  type Real,
} from '../../core/numbers/tower';
import { unreadable } from '../../core/text/reader';

const formatName = (single: boolean): string => (single ? 'a single float' : 'a double float');

/** SBCL signals an error where IEEE 754 would give an infinity or a NaN, so no program holds one. */
export function trapped<T extends Real>(result: T): T {
  if (!(result instanceof Float) || Number.isFinite(result.value)) return result;
  if (Number.isNaN(result.value))
    throw refused('the result is not any number', [], 'floating-point-invalid-operation');
  const reason = `the result is too large for ${formatName(result.single)}`;
  throw refused(reason, [], 'floating-point-overflow');
}

export const toFloat = (value: Real, single: boolean): Float =>
  trapped(new Float(toDouble(value), single));

const isDouble = (part: Real): boolean => part instanceof Float && !part.single;

/** Whether a float that is worked out from a number is a single float. */
export const givesSingle = (value: Numeric): boolean =>
  !isDouble(realPart(value)) && !isDouble(imaginaryPart(value));

/** Both parts of a complex number are rational, or both are floats of one format. */
export function makeComplex(real: Real, imaginary: Real): Numeric {
  if (!(real instanceof Float || imaginary instanceof Float)) return complex(real, imaginary);
  const single = givesSingle(real) && givesSingle(imaginary);
  return new Complex(toFloat(real, single), toFloat(imaginary, single));
}

function divide(a: Real, b: Real): Real {
  if (signOf(b) !== 0) return trapped(divideReals(a, b));
  if (signOf(a) === 0 && (a instanceof Float || b instanceof Float)) return trapped(new Float(NaN));
  throw divisionByZero();
}

export const ARITHMETIC = overComplex(
  {
    add: (a, b) => trapped(addReals(a, b)),
    subtract: (a, b) => trapped(subtractReals(a, b)),
    multiply: (a, b) => trapped(multiplyReals(a, b)),
    divide,
  },
  makeComplex,
);

function floatToString({ value, single }: Float, singleByDefault: boolean): string {
  const { digits, exponent } = shortestDigits(value, single);
  const sign = hasMinus(value) ? '-' : '';
  const marker = single === singleByDefault ? 'e' : single ? 'f' : 'd';
  if (exponent < -2 || exponent > 7)
    return `${sign}${positional(digits, 1)}${marker}${exponent - 1}`;
  return `${sign}${positional(digits, exponent)}${marker === 'e' ? '' : `${marker}0`}`;
}

const RADIX_MARKS = new Map([
  [2, '#b'],
  [8, '#o'],
  [16, '#x'],
]);

/** `showRadix` is `*print-radix*`, and `singleByDefault` follows `*read-default-float-format*`. */
export function numberToString(
  number: Numeric,
  base = 10,
  showRadix = false,
  singleByDefault = true,
): string {
  if (number instanceof Float) return floatToString(number, singleByDefault);
  if (number instanceof Complex) {
    const text = (part: Real): string => numberToString(part, base, showRadix, singleByDefault);
    return `#C(${text(number.real)} ${text(number.imaginary)})`;
  }
  const digits = rationalToString(number, base).toUpperCase();
  if (!showRadix) return digits;
  if (base === 10 && !(number instanceof Ratio)) return `${digits}.`;
  return (RADIX_MARKS.get(base) ?? `#${base}r`) + digits;
}

const FLOAT = /^([+-]?(?:\d*\.\d+|\d+\.?(?=[esfdl])))(?:([esfdl])([+-]?\d+))?$/i;

/** The number that a token stands for, if any. One that is impossible, such as `1/0`, is a fault. */
export function parseNumber(text: string, base = 10, singleByDefault = true): Numeric | undefined {
  if (/^[+-]?\d+\.$/.test(text)) return parseRational(text.slice(0, -1));
  if (/\/0+$/.test(text) && parseRational(`${text}1`, base) !== undefined)
    throw unreadable(`\`${text}\` divides by zero`);
  const rational = parseRational(text, base);
  if (rational !== undefined) return rational;
  const [, mantissa, marker = 'e', power = '0'] = FLOAT.exec(text) ?? [];
  if (mantissa === undefined) return undefined;
  const single = /e/i.test(marker) ? singleByDefault : /[sf]/i.test(marker);
  const float = new Float(Number(`${mantissa}e${power}`), single);
  if (Number.isFinite(float.value)) return float;
  throw unreadable(`\`${text}\` is too large for ${formatName(single)}`);
}

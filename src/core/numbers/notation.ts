import { spend } from '../meter';
import { checkBits } from './size';
import { Ratio, integer, ratio, type Rational } from './tower';

/** Reads an integer or a ratio such as `-3/4`, or gives `undefined`. */
export function parseRational(token: string, radix = 10): Rational | undefined {
  const match = /^([+-]?)([0-9a-z]+)(?:\/([0-9a-z]+))?$/i.exec(token);
  const top = match && parseDigits(match[2] ?? '', radix);
  if (!match || top === undefined || top === null) return undefined;
  const numerator = match[1] === '-' ? -top : top;
  if (match[3] === undefined) return integer(numerator);
  const bottom = parseDigits(match[3], radix);
  return bottom === undefined ? undefined : ratio(numerator, bottom);
}

/** Ten digits of any radix fit a double exactly. Halving keeps a long number from being slow. */
function valueOfDigits(digits: string, radix: number): bigint {
  if (digits.length <= 10) return BigInt(parseInt(digits, radix));
  const low = digits.length >> 1;
  const scale = BigInt(radix) ** BigInt(low);
  return (
    valueOfDigits(digits.slice(0, -low), radix) * scale + valueOfDigits(digits.slice(-low), radix)
  );
}

/** The value of one or more digits with no sign, or `undefined` if they are anything else. */
export function parseDigits(digits: string, radix: number): bigint | undefined {
  if (digits === '') return undefined;
  for (const digit of digits) if (Number.isNaN(parseInt(digit, radix))) return undefined;
  checkBits(digits.length * Math.log2(radix));
  return radix === 10 ? BigInt(digits) : valueOfDigits(digits, radix);
}

/** Writing a digit of a long number costs about as much as this many steps. */
const STEPS_PER_DIGIT = 8;

/** An integer or a ratio, with letters in lower case. */
export function rationalToString(value: Rational, radix = 10): string {
  if (typeof value === 'number') return value.toString(radix);
  const text =
    value instanceof Ratio
      ? `${value.numerator.toString(radix)}/${value.denominator.toString(radix)}`
      : value.toString(radix);
  spend(text.length * STEPS_PER_DIGIT);
  return text;
}

/** The fewest digits that read back as a float's magnitude: it is `0.digits` × 10^`exponent`. */
export function shortestDigits(
  value: number,
  single: boolean,
): { digits: string; exponent: number } {
  const magnitude = Math.abs(value);
  let text = magnitude.toExponential();
  for (let places = 0; single && places < 9; places++) {
    text = magnitude.toExponential(places);
    if (Math.fround(Number(text)) === magnitude) break;
  }
  const [mantissa = '', power = ''] = text.split('e');
  return { digits: mantissa.replace('.', ''), exponent: Number(power) + 1 };
}

/** Digits from `shortestDigits` with the point among them: `12.5`, `0.01`, `300.0`. */
export function positional(digits: string, exponent: number): string {
  if (exponent <= 0) return `0.${'0'.repeat(-exponent)}${digits}`;
  return `${digits.slice(0, exponent).padEnd(exponent, '0')}.${digits.slice(exponent) || '0'}`;
}

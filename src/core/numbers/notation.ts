import { integer, ratio, type Rational } from './tower';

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

function parseDigits(digits: string, radix: number): bigint | undefined {
  if (radix === 10) return /^\d+$/.test(digits) ? BigInt(digits) : undefined;
  let total = 0n;
  for (const digit of digits) {
    const weight = parseInt(digit, radix);
    if (Number.isNaN(weight)) return undefined;
    total = total * BigInt(radix) + BigInt(weight);
  }
  return total;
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

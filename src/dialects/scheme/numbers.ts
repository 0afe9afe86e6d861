import { refused } from '../../core/fault';
import {
  addReals,
  divideReals,
  multiplyReals,
  negateReal,
  overComplex,
  subtractReals,
  PLAIN,
} from '../../core/numbers/arithmetic';
import { irrational } from '../../core/numbers/irrational';
import {
  parseDigits,
  positional,
  rationalToString,
  shortestDigits,
} from '../../core/numbers/notation';
import { integerPower } from '../../core/numbers/powers';
import { RandomState } from '../../core/numbers/random';
import {
  Complex,
  Float,
  complex,
  hasMinus,
  ratio,
  toDouble,
  type Numeric,
  type Real,
} from '../../core/numbers/tower';
import { perWorld } from '../../core/world';
import { currentLanguage } from './language';

export const followsRacket = (): boolean => currentLanguage().family === 'racket';

/** Where `random` and its like take their numbers from. */
export const randomState = perWorld(() => new RandomState());

export const toFloat = (value: Real): Float =>
  value instanceof Float ? value : new Float(toDouble(value));

/** In Racket both parts are exact or both are floats. MIT Scheme lets them differ. */
export function makeComplex(real: Real, imaginary: Real): Numeric {
  const isMixed = imaginary !== 0 && real instanceof Float !== imaginary instanceof Float;
  if (isMixed && followsRacket()) return new Complex(toFloat(real), toFloat(imaginary));
  return complex(real, imaginary);
}

export function makePolar(magnitude: Real, angle: Real): Numeric {
  if (angle === 0) return magnitude;
  const part = (name: 'cos' | 'sin'): Real => multiply(magnitude, irrational(name, angle) as Float);
  return makeComplex(part('cos'), part('sin'));
}

/** An exact zero times any number is exactly zero. */
const multiply = (a: Real, b: Real): Real => (a === 0 || b === 0 ? 0 : multiplyReals(a, b));

function divide(a: Real, b: Real): Real {
  if (b === 0 && a instanceof Float && !followsRacket()) return new Float(a.value / 0);
  return a === 0 && b !== 0 ? 0 : divideReals(a, b);
}

export const ARITHMETIC = overComplex(
  {
    add: (a, b) => (a === 0 ? b : b === 0 ? a : addReals(a, b)),
    subtract: (a, b) => (a === 0 && followsRacket() ? negateReal(b) : subtractReals(a, b)),
    multiply,
    divide,
  },
  makeComplex,
);

function racketDigits(digits: string, exponent: number): string {
  const isPlain = exponent > -4 && (exponent <= 14 || exponent - digits.length <= 3);
  if (isPlain) return positional(digits, exponent);
  return `${positional(digits, 1).replace(/\.0$/, '')}e${exponent > 0 ? '+' : ''}${exponent - 1}`;
}

/** MIT Scheme writes no zero on either side of the point: `.5` and `2.`. */
const withoutZeros = (text: string): string => text.replace(/^0(?=\.\d*[^0])|(?<=\.)0$/, '');

function mitDigits(digits: string, exponent: number): string {
  const isPlain = exponent > 0 ? exponent <= 18 : digits.length - exponent <= 17;
  if (isPlain) return withoutZeros(positional(digits, exponent));
  return `${positional(digits, 1).replace(/\.0$/, '')}e${exponent - 1}`;
}

function floatToString(float: Float, radix: number): string {
  const { value } = float;
  if (Number.isNaN(value)) return '+nan.0';
  if (!Number.isFinite(value)) return value > 0 ? '+inf.0' : '-inf.0';
  const sign = hasMinus(value) ? '-' : '';
  if (radix === 10) {
    const { digits, exponent } = shortestDigits(value, false);
    return sign + (followsRacket() ? racketDigits : mitDigits)(digits, exponent);
  }
  if (followsRacket()) throw refused('the float {} can be written only in base 10', [float]);
  const text = Math.abs(value).toString(radix);
  return sign + withoutZeros(text.includes('.') ? text : `${text}.0`);
}

/** A number as the current language writes it. */
export function numberToString(number: Numeric, radix = 10): string {
  if (number instanceof Float) return floatToString(number, radix);
  if (!(number instanceof Complex)) return rationalToString(number, radix);
  const real = numberToString(number.real, radix);
  const imaginary = numberToString(number.imaginary, radix).replace(/^(?![+-])/, '+');
  if (followsRacket()) return `${real}${imaginary}i`;
  return `${number.real === 0 ? '' : real}${imaginary.replace(/^([+-])1$/, '$1')}i`;
}

interface Notation {
  readonly radix: number;
  /** What a `#e` or `#i` asked for. */
  readonly exact: boolean | undefined;
}

/** The letters that can mark an exponent are digits in the higher bases. */
const REAL_UP_TO_TEN = /^([+-]?)(\d*)(?:\.(\d*)|\/(\d+))?(?:[esfdl]([+-]?\d+))?$/;
const REAL_ABOVE_TEN = /^([+-]?)([\da-z]*)(?:\.([\da-z]*)|\/([\da-z]+))?$/;

function parseReal(text: string, { radix, exact }: Notation): Real | undefined {
  if (/^[+-](inf|nan)\.[0f]$/.test(text)) {
    if (exact) return undefined;
    return new Float(text.includes('nan') ? NaN : text.startsWith('-') ? -Infinity : Infinity);
  }
  const pattern = radix > 10 ? REAL_ABOVE_TEN : REAL_UP_TO_TEN;
  const [, sign = '', whole = '', fraction, below, power] = pattern.exec(text) ?? [];
  const top = parseDigits(whole + (fraction ?? ''), radix);
  const bottom = below === undefined ? 1n : parseDigits(below, radix);
  if (top === undefined || !bottom) return undefined;
  const isExact = exact ?? (fraction === undefined && power === undefined);
  if (!isExact && radix === 10 && below === undefined)
    return new Float(Number(`${sign}${whole}.${fraction ?? ''}e${power ?? 0}`));
  const places = (power === undefined ? 0 : parseInt(power, radix)) - (fraction?.length ?? 0);
  const scale = integerPower(radix, places, PLAIN) as Real;
  const size = multiplyReals(ratio(top, bottom), scale);
  const magnitude = isExact ? size : toFloat(size);
  return sign === '-' ? negateReal(magnitude) : magnitude;
}

function parseComplex(text: string, notation: Notation): Numeric | undefined {
  const at = text.indexOf('@');
  if (at >= 0) {
    const magnitude = parseReal(text.slice(0, at), notation);
    const angle = parseReal(text.slice(at + 1), notation);
    return magnitude === undefined || angle === undefined ? undefined : makePolar(magnitude, angle);
  }
  // The imaginary part starts at the last sign that is not an exponent's.
  const start = text.search(/[+-](?:[\d.]+[esfdl][+-]\d+|[^+-]*)i$/);
  if (start < 0) return undefined;
  const real = start === 0 ? 0 : parseReal(text.slice(0, start), notation);
  const imaginary = parseReal(text.slice(start, -1).replace(/^[+-]$/, '$&1'), notation);
  return real === undefined || imaginary === undefined ? undefined : makeComplex(real, imaginary);
}

const RADIXES = new Map(Object.entries({ b: 2, o: 8, d: 10, x: 16 }));

/** The number that a text stands for, if any. It may start with `#x`, `#e` and the like. */
export function parseNumber(text: string, radix = 10): Numeric | undefined {
  if (radix <= 10 && !/^[\d#.+-]/.test(text)) return undefined;
  const lower = text.toLowerCase();
  const prefix = /^(?:#[bodx](?:#[ei])?|#[ei](?:#[bodx])?)?/.exec(lower)?.[0] ?? '';
  const notation = {
    radix: RADIXES.get(prefix.replace(/[#ei]/g, '')) ?? radix,
    exact: /[ei]/.test(prefix) ? prefix.includes('e') : undefined,
  };
  const body = lower.slice(prefix.length);
  return parseReal(body, notation) ?? parseComplex(body, notation);
}

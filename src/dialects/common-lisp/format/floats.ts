import { refused } from '../../../core/fault';
import { shortestDigits } from '../../../core/numbers/notation';
import {
  Float,
  denominatorOf,
  isReal,
  numeratorOf,
  toDouble,
  toRational,
} from '../../../core/numbers/tower';
import { readsSingleFloats } from '../reader/settings';
import { writeOther } from './integers';
import type { Directive } from './parse';
import { nextArgument, padLeft, repeated, type Handler, type Parameters } from './run';

/** The digits on each side of the point, with no zeros that are not needed. */
interface Decimal {
  readonly whole: string;
  readonly fraction: string;
}

function withPoint(digits: string, exponent: number): Decimal {
  const padded = repeated('0', -exponent) + digits + repeated('0', exponent - digits.length);
  const point = Math.max(exponent, 0);
  let end = padded.length;
  while (end > point && padded[end - 1] === '0') end--;
  return { whole: padded.slice(0, point).replace(/^0+/, ''), fraction: padded.slice(point, end) };
}

/** The power of ten that is just above a float's magnitude. */
const exponentOf = ({ value, single }: Float): number =>
  value === 0 ? 0 : shortestDigits(value, single).exponent;

/** A float's magnitude times 10^`scale`, rounded to at most `places` after the point. */
function decimal(number: Float, scale: number, places = Infinity): Decimal {
  const { digits, exponent } = shortestDigits(number.value, number.single);
  const shortest = withPoint(digits, exponent + scale);
  if (shortest.fraction.length <= places) return shortest;
  const exact = toRational(new Float(Math.abs(number.value)));
  const shift = places + scale;
  const top = numeratorOf(exact) * 10n ** BigInt(Math.max(shift, 0));
  const bottom = denominatorOf(exact) * 10n ** BigInt(Math.max(-shift, 0));
  const below = top / bottom;
  const excess = 2n * (top % bottom) - bottom;
  // At a tie SBCL takes the neighbour with fewer digits, and failing that the larger.
  const isShorter = below % 10n === 0n && below > 0n;
  const rounded = String(excess < 0n || (excess === 0n && isShorter) ? below : below + 1n);
  return withPoint(rounded, rounded.length - places);
}

interface Field {
  readonly width: number | undefined;
  readonly places: number | undefined;
  readonly overflow: string | undefined;
  readonly padding: string | undefined;
  readonly plus: boolean;
}

const signOf = ({ value }: Float, plus: boolean): string =>
  value < 0 || Object.is(value, -0) ? '-' : plus ? '+' : '';

/** Fits the digits and `suffix` into a field. The zeros that say nothing are the first to go. */
function fill(number: Float, field: Field, scale: number, suffix = '', fewest = 0): string {
  const { width = Infinity, places, overflow } = field;
  const sign = signOf(number, field.plus);
  const room = width - sign.length - suffix.length;
  const wholeDigits = number.value === 0 ? 0 : Math.max(exponentOf(number) + scale, 0);
  const fitting = room > 1 ? Math.max(room - 1 - wholeDigits, fewest) : Infinity;
  let { whole, fraction } = decimal(number, scale, places ?? fitting);
  fraction += repeated('0', (places ?? 0) - fraction.length);
  const hasRoom = (): boolean => whole.length + 1 + fraction.length < room;
  if (fraction === '' && places === undefined && (hasRoom() || whole === '')) fraction = '0';
  if (whole === '' && (hasRoom() || fraction === '')) whole = '0';
  const text = `${sign}${whole}.${fraction}${suffix}`;
  if (overflow !== undefined && text.length > width) return repeated(overflow, width);
  return padLeft(text, field.width, field.padding);
}

function scientific(number: Float, field: Field, parameters: Parameters): string {
  const scale = parameters.integer(3) ?? 1;
  const { width, overflow } = field;
  const places = field.places === undefined || scale <= 0 ? field.places : field.places - scale + 1;
  const exponent = number.value === 0 ? 0 : exponentOf(number) - scale;
  const digits = padLeft(String(Math.abs(exponent)), parameters.integer(2), '0');
  const isTooLong = digits.length > (parameters.integer(2) ?? Infinity);
  if (isTooLong && width !== undefined && overflow !== undefined) return repeated(overflow, width);
  const ownMarker = number.single === readsSingleFloats() ? 'e' : number.single ? 'f' : 'd';
  const suffix = `${parameters.character(6) ?? ownMarker}${exponent < 0 ? '-' : '+'}${digits}`;
  const shown = { ...field, places: places === undefined ? places : Math.max(places, 0) };
  return fill(number, shown, -exponent, suffix, scale <= 0 ? 1 - scale : 0);
}

/** `overflowAt` is the index of the parameter for overflow. That for padding follows it. */
function fieldOf({ at }: Directive, parameters: Parameters, overflowAt: number): Field {
  const places = parameters.integer(1);
  return {
    width: parameters.integer(0),
    places: places === undefined ? places : Math.max(places, 0),
    overflow: parameters.character(overflowAt),
    padding: parameters.character(overflowAt + 1),
    plus: at,
  };
}

/** A rational is printed as the nearest single float, as in SBCL. */
function floating(
  text: (number: Float, directive: Directive, parameters: Parameters) => string,
  widthAt = 0,
): Handler {
  return (run, directive, parameters) => {
    const value = nextArgument(run);
    if (!isReal(value) || (value instanceof Float && !Number.isFinite(value.value))) {
      return writeOther(run, value, 10, parameters.integer(widthAt));
    }
    const number = value instanceof Float ? value : new Float(toDouble(value), true);
    if (!Number.isFinite(number.value)) throw refused('{} is too large for a float', [value]);
    return run.port.write(text(number, directive, parameters));
  };
}

export const fixed = floating((number, directive, parameters) =>
  fill(number, fieldOf(directive, parameters, 3), parameters.integer(2) ?? 0),
);

export const exponential = floating((number, directive, parameters) =>
  scientific(number, fieldOf(directive, parameters, 4), parameters),
);

export const general = floating((number, directive, parameters) => {
  const field = fieldOf(directive, parameters, 4);
  const exponent = number.value === 0 ? 1 : exponentOf(number);
  const { whole, fraction } = decimal(number, 0);
  const digits = field.places ?? Math.max(whole.length + fraction.length, Math.min(exponent, 7));
  const places = digits - exponent;
  if (places < 0 || places > digits) {
    return scientific(number, { ...field, places: digits }, parameters);
  }
  const margin = (parameters.integer(2) ?? 2) + 2;
  const width = field.width === undefined ? undefined : field.width - margin;
  const text = fill(number, { ...field, width, places }, 0);
  return text + repeated(text.includes('.') ? ' ' : (field.overflow ?? ' '), margin);
});

export const monetary = floating((number, { colon, at }, parameters) => {
  const places = Math.max(parameters.integer(0) ?? 2, 0);
  const { whole, fraction } = decimal(number, 0, places);
  const cents = fraction + repeated('0', places - fraction.length);
  const digits = `${padLeft(whole, parameters.integer(1) ?? 1, '0')}.${cents}`;
  const sign = signOf(number, at);
  const short = (parameters.integer(2) ?? 0) - sign.length - digits.length;
  const padding = repeated(parameters.character(3) ?? ' ', short);
  return (colon ? sign + padding : padding + sign) + digits;
}, 2);

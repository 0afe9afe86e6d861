import { wrongType } from '../../../../../core/fault';
import { PURE } from '../../../../../core/library/library';
import { call } from '../../../../../core/machine/request';
import type { Task } from '../../../../../core/machine/task';
import { allocate } from '../../../../../core/meter';
import { PLAIN, absolute, addReals, multiplyReals } from '../../../../../core/numbers/arithmetic';
import { roundReal } from '../../../../../core/numbers/division';
import { rationalToString } from '../../../../../core/numbers/notation';
import { integerPower } from '../../../../../core/numbers/powers';
import {
  Float,
  Ratio,
  asNatural,
  asReal,
  hasMinus,
  signOf,
  toRational,
  type Real,
} from '../../../../../core/numbers/tower';
import { Cons, type Value } from '../../../../../core/values/data';
import { toArray } from '../../../../../core/values/lists';
import { Procedure } from '../../../../../core/values/procedure';
import { Str } from '../../../../../core/values/string';
import { racket } from '../../../registry';
import { textOf } from '../../../strings';
import { sym } from '../../../symbols';
import { asRadix } from '../../shared/numbers/exactness';
import { orderOfMagnitude } from './math';

const { fn, task } = racket;

const sideOf = (number: Real): number =>
  number instanceof Float && hasMinus(number.value) ? -1 : signOf(number);

const scaled = (number: Real, base: number, power: number): Real =>
  multiplyReals(number, integerPower(base, power, PLAIN) as Real);

/** The digits before the point, and the last `places` of them, which come after it. */
function atPoint(digits: string, places: number): [whole: string, fraction: string] {
  const padded = digits.padStart(places + 1, '0');
  return [padded.slice(0, padded.length - places), padded.slice(padded.length - places)];
}

fn(
  'real->decimal-string',
  'number &optional places',
  'A number written with so many digits after the point, 2 by default.',
  (value, count = 2) => {
    const [number, places] = [asReal(value), asNatural(count)];
    const digits = roundReal(scaled(absolute(toRational(number)), 10, places), 'round');
    return new Str(
      (sideOf(number) < 0 ? '-' : '') + atPoint(rationalToString(digits), places).join('.'),
    );
  },
  PURE,
);

interface Layout {
  readonly base: number;
  readonly upper: boolean;
  readonly places: number;
  /** Whether zeros at the end are kept. */
  readonly fixed: boolean;
  readonly point: string;
  readonly groups: readonly number[];
  readonly separator: string;
}

/** A count, or a count after a tag, as in `(= 2)` and `(up 16)`. */
function tagged(option: Value, tag: string): [count: number, isTagged: boolean] {
  if (!(option instanceof Cons)) return [asNatural(option), false];
  const [first, count, ...extra] = toArray(option);
  if (first === sym(tag) && count !== undefined && extra.length === 0)
    return [asNatural(count), true];
  throw wrongType(`count, or list of ${tag} and a count`, option);
}

function digitsOf(magnitude: Real, { base, upper, places }: Layout): string {
  const rounded = roundReal(addReals(scaled(magnitude, base, places), new Ratio(1n, 2n)), 'floor');
  const digits = rationalToString(rounded, base);
  return upper ? digits.toUpperCase() : digits;
}

/** The sizes of the groups count from the right, and the first of them repeats. */
function grouped(whole: string, { groups, separator }: Layout): string {
  if (separator === '') return whole;
  allocate((whole.length * separator.length) / 32);
  const parts: string[] = [];
  for (let end = whole.length; end > 0;) {
    const size = groups[Math.max(groups.length - 1 - parts.length, 0)] || end;
    parts.push(whole.slice(Math.max(end - size, 0), end));
    end -= size;
  }
  return parts.reverse().join(separator);
}

function pointed(digits: string, layout: Layout): string {
  const [whole, all] = atPoint(digits, layout.places);
  let end = all.length;
  while (!layout.fixed && all[end - 1] === '0') end--;
  return grouped(whole, layout) + (end > 0 || layout.fixed ? layout.point + all.slice(0, end) : '');
}

function* exponential(magnitude: Real, layout: Layout, marker: Value): Task<string> {
  const { base, places } = layout;
  let power = magnitude === 0 ? 0 : orderOfMagnitude(magnitude, base);
  let digits = digitsOf(scaled(magnitude, base, -power), layout);
  if (digits.length > places + 1) [digits, power] = [digits.slice(0, -1), power + 1];
  const mantissa = pointed(digits, layout);
  if (marker instanceof Procedure) return mantissa + textOf(yield call(marker, power));
  const mark = marker !== false ? textOf(marker) : base === 10 ? 'e' : `*${base}^`;
  return `${mantissa}${mark}${power < 0 ? '-' : '+'}${String(Math.abs(power)).padStart(2, '0')}`;
}

/** What goes before and after the digits. A list gives it for above zero, zero and below zero. */
function signMarks(option: Value, side: number): [before: string, after: string] {
  if (option instanceof Cons) {
    const chosen = toArray(option)[1 - side] ?? option;
    if (!(chosen instanceof Cons)) return [textOf(chosen), ''];
    const [before = '', after = ''] = toArray(chosen).map(textOf);
    return [before, after];
  }
  if (option === sym('parens')) return side < 0 ? ['(', ')'] : ['', ''];
  if (option !== false && option !== sym('+') && option !== sym('++'))
    throw wrongType("sign option: #f, '+, '++, 'parens or a list", option);
  const showsPlus = option === sym('++') || (option === sym('+') && side > 0);
  return [side < 0 ? '-' : showsPlus ? '+' : '', ''];
}

task(
  '~r',
  'number &key sign base precision notation format-exponent min-width pad-string groups group-sep decimal-sep',
  'A number as a string, rounded and padded as the keywords say.',
  function* (value, options) {
    const number = asReal(value);
    const magnitude = absolute(toRational(number));
    const [base, upper] = tagged(options.base ?? 10, 'up');
    asRadix(base);
    const [places, fixed] = tagged(options.precision ?? 6, '=');
    const textOr = (option: Value | undefined, usual: string): string =>
      option === undefined ? usual : textOf(option);
    const layout = {
      base,
      upper,
      places,
      fixed,
      point: textOr(options['decimal-sep'], '.'),
      groups: options.groups === undefined ? [3] : toArray(options.groups).map(asNatural),
      separator: textOr(options['group-sep'], ''),
    };
    const { notation = sym('positional'), sign = false } = options;
    const style = notation instanceof Procedure ? yield call(notation, number) : notation;
    if (style !== sym('positional') && style !== sym('exponential'))
      throw wrongType("notation: 'positional or 'exponential", style);
    const digits =
      style === sym('positional')
        ? pointed(digitsOf(magnitude, layout), layout)
        : yield* exponential(magnitude, layout, options['format-exponent'] ?? false);
    const width = asNatural(options['min-width'] ?? 1);
    allocate(Math.floor(width / 32));
    const [before, after] = signMarks(sign, sideOf(number));
    return new Str(before + digits.padStart(width, textOr(options['pad-string'], ' ')) + after);
  },
);

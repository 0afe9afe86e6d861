import { refused, wrongType } from '../../../core/fault';
import { binding } from '../../../core/machine/extent';
import type { Task } from '../../../core/machine/task';
import { isInteger } from '../../../core/numbers/tower';
import type { Value } from '../../../core/values/data';
import { printToString } from '../printer/print';
import { asBase, printCell } from '../printer/settings';
import { formatError, type Directive } from './parse';
import {
  nextArgument,
  padLeft,
  repeated,
  widthOf,
  type Handler,
  type Parameters,
  type Run,
} from './run';

/** What a directive for numbers does with anything else. */
export function* writeOther(run: Run, value: Value, base = 10, width = 0): Task<void> {
  const bindings = [[printCell('base'), base] as const, [printCell('radix'), null] as const];
  const text = yield* binding(bindings, printToString(value, false));
  run.port.write(text + repeated(' ', width - widthOf(text)));
}

/** The digits in groups of `size`, counted from the right. */
function groupsOf(digits: string, size: number): string[] {
  const groups: string[] = [];
  for (let end = digits.length; end > 0; end -= size) {
    groups.push(digits.slice(Math.max(end - size, 0), end));
  }
  return groups.reverse();
}

/** `first` is the index of the parameter that gives the width. */
function writeInteger(
  run: Run,
  { colon, at }: Directive,
  parameters: Parameters,
  base: number,
  first: number,
): Task<void> | undefined {
  const value = nextArgument(run);
  if (!isInteger(value)) return writeOther(run, value, base);
  let digits = (value < 0 ? -value : value).toString(base).toUpperCase();
  if (colon) {
    const size = parameters.integer(first + 3) ?? 3;
    if (size < 1) throw formatError(run.control, 'asks for groups of less than one digit');
    digits = groupsOf(digits, size).join(parameters.character(first + 2) ?? ',');
  }
  const text = (value < 0 ? '-' : at ? '+' : '') + digits;
  run.port.write(padLeft(text, parameters.integer(first), parameters.character(first + 1)));
  return undefined;
}

export function inBase(base: number): Handler {
  return (run, directive, parameters) => writeInteger(run, directive, parameters, base, 0);
}

const UNITS = `zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen
  fifteen sixteen seventeen eighteen nineteen`.split(/\s+/);
const TENS = 'twenty thirty forty fifty sixty seventy eighty ninety'.split(' ');
const ILLIONS = `m b tr quadr quint sext sept oct non dec undec duodec tredec quattuordec quindec
  sexdec septendec octodec novemdec vigint`.split(/\s+/);
const SCALES = ['', ' thousand', ...ILLIONS.map((stem) => ` ${stem}illion`)];

function belowThousand(count: number): string {
  if (count < 20) return UNITS[count] ?? '';
  const [head, joint, rest] =
    count < 100
      ? [TENS[Math.floor(count / 10) - 2], '-', count % 10]
      : [`${UNITS[Math.floor(count / 100)]} hundred`, ' ', count % 100];
  return `${head}${rest === 0 ? '' : joint + belowThousand(rest)}`;
}

function cardinal(value: number | bigint): string {
  if (value < 0) return `negative ${cardinal(-value)}`;
  const groups = groupsOf(value.toString(), 3).map(Number);
  if (groups.length > SCALES.length) throw refused('{} is too large to write in words', [value]);
  const words = groups.flatMap((count, index) =>
    count === 0 ? [] : [`${belowThousand(count)}${SCALES[groups.length - 1 - index]}`],
  );
  return words.join(' ') || 'zero';
}

const IRREGULAR_ORDINALS = new Map(
  Object.entries({
    one: 'first',
    two: 'second',
    three: 'third',
    five: 'fifth',
    eight: 'eighth',
    nine: 'ninth',
    twelve: 'twelfth',
  }),
);

const ordinal = (value: number | bigint): string =>
  cardinal(value).replace(
    /\w+$/,
    (last) => IRREGULAR_ORDINALS.get(last) ?? `${last.replace(/y$/, 'ie')}th`,
  );

/** Old numerals never subtract: four is IIII. */
function roman(value: number | bigint, isOld: boolean): string {
  if (value < 1 || value >= (isOld ? 5000 : 4000)) {
    throw refused('{} cannot be written in Roman numerals', [value]);
  }
  const places = Array.from(String(value).padStart(4, '0'), Number);
  const numerals = places.map((digit, place) => {
    const [one = '', five = '', ten = ''] = ['M', 'CDM', 'XLC', 'IVX'][place] ?? '';
    if (!isOld && digit % 5 === 4) return one + (digit === 4 ? five : ten);
    return (digit >= 5 ? five : '') + one.repeat(digit % 5);
  });
  return numerals.join('');
}

export const radix: Handler = (run, directive, parameters) => {
  const base = parameters.integer(0);
  if (base !== undefined) return writeInteger(run, directive, parameters, asBase(base), 1);
  const value = nextArgument(run);
  if (!isInteger(value)) throw wrongType('integer', value);
  const { colon, at } = directive;
  return run.port.write(at ? roman(value, colon) : colon ? ordinal(value) : cardinal(value));
};

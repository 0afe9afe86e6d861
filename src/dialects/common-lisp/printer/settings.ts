import { wrongType } from '../../../core/fault';
import type { Global } from '../../../core/machine/global';
import { Sym, type Value } from '../../../core/values/data';
import { perWorld } from '../../../core/world';
import { specialCell } from '../globals';
import { KEYWORD } from '../symbols';

export type LetterCase = 'upcase' | 'downcase' | 'capitalize';

/** The `*print-…*` variables, read once for each object that is printed. No limit is `Infinity`. */
export interface Settings {
  readonly escape: boolean;
  readonly readably: boolean;
  readonly pretty: boolean;
  readonly circle: boolean;
  readonly array: boolean;
  readonly gensym: boolean;
  readonly radix: boolean;
  readonly base: number;
  readonly letterCase: LetterCase;
  readonly length: number;
  readonly level: number;
}

export const STANDARD_SETTINGS: Settings = {
  escape: true,
  readably: false,
  pretty: true,
  circle: false,
  array: true,
  gensym: true,
  radix: false,
  base: 10,
  letterCase: 'upcase',
  length: Infinity,
  level: Infinity,
};

const knownCells = perWorld(() => new Map<string, Global>());

/** The cell of `*print-case*` for "case", and so on. */
export function printCell(name: string): Global {
  const cells = knownCells();
  let cell = cells.get(name);
  if (!cell) cells.set(name, (cell = specialCell(`*print-${name}*`)));
  return cell;
}

export const isOn = (name: string): boolean => printCell(name).get() !== null;

export function limitOf(name: string): number | undefined {
  const value = printCell(name).get();
  if (value === null) return undefined;
  if (typeof value === 'number' && value >= 0) return value;
  throw wrongType(`count or nil in *print-${name}*`, value);
}

export function asBase(value: Value): number {
  if (typeof value === 'number' && value >= 2 && value <= 36) return value;
  throw wrongType('base from 2 to 36', value);
}

function asLetterCase(value: Value): LetterCase {
  const name = value instanceof Sym && value.home === KEYWORD ? value.name : '';
  if (name === 'UPCASE') return 'upcase';
  if (name === 'DOWNCASE') return 'downcase';
  if (name === 'CAPITALIZE') return 'capitalize';
  throw wrongType('case such as :upcase, :downcase or :capitalize', value);
}

/** `escape` is true for `prin1`, false for `princ`, and left out for `write`. */
export function currentSettings(escape?: boolean): Settings {
  const readably = escape !== false && isOn('readably');
  return {
    escape: readably || (escape ?? isOn('escape')),
    readably,
    pretty: isOn('pretty'),
    circle: isOn('circle'),
    array: readably || isOn('array'),
    gensym: readably || isOn('gensym'),
    radix: isOn('radix'),
    base: asBase(printCell('base').get()),
    letterCase: asLetterCase(printCell('case').get()),
    length: readably ? Infinity : (limitOf('length') ?? Infinity),
    level: readably ? Infinity : (limitOf('level') ?? Infinity),
  };
}

import type { Sym } from '../../../core/values/data';
import { currentPackage } from '../globals';
import { homeOf } from '../packages';
import { currentReadtable, foldCase, type ReadCase } from '../reader/readtable';
import { KEYWORD } from '../symbols';
import type { Settings } from './settings';

export const capitalize = (text: string): string =>
  text.replace(/[\p{L}\p{N}]+/gu, (word) => {
    const first = String.fromCodePoint(word.codePointAt(0) ?? 0);
    return foldCase(first, 'upcase') + foldCase(word.slice(first.length), 'downcase');
  });

/** The standard reserves these tokens for numbers, whether or not they are numbers now. */
function isPotentialNumber(name: string, base: number): boolean {
  if (base <= 10 && !/^[\d+\-.^_]/.test(name)) return false;
  const lastDigit = Math.max(base - 1, 9).toString(36);
  const digit = base > 10 && !name.includes('.') ? `[0-9a-${lastDigit}]` : '[0-9]';
  const plain = base > 10 ? name.replace(new RegExp(digit, 'gi'), '0') : name;
  return /^[\d+\-.^_][\da-z+\-./^_]*$/i.test(plain) && /\d/.test(plain)
    ? !/[a-z]{2}|[+-]$/i.test(plain)
    : false;
}

function needsBars(name: string, base: number, readCase: ReadCase): boolean {
  if (/^\.*$|[\s\p{Cc}()'"`,;|\\:#]/u.test(name) || isPotentialNumber(name, base)) return true;
  return (readCase === 'upcase' || readCase === 'downcase') && foldCase(name, readCase) !== name;
}

function nameText(name: string, { escape, base, letterCase }: Settings): string {
  const { readCase } = currentReadtable();
  if (escape && needsBars(name, base, readCase)) return `|${name.replace(/[|\\]/g, '\\$&')}|`;
  if (readCase === 'preserve' || readCase === 'invert') return foldCase(name, readCase);
  if (letterCase === readCase) return name;
  if (letterCase !== 'capitalize') return foldCase(name, letterCase);
  // Only the letters that the reader would have folded may change.
  const wanted = Array.from(capitalize(name));
  return Array.from(name, (letter, index) =>
    foldCase(letter, readCase) === letter ? wanted[index] : letter,
  ).join('');
}

function prefixOf(symbol: Sym, settings: Settings): string {
  if (symbol.home === KEYWORD) return ':';
  if (currentPackage().find(symbol.name)?.[0] === symbol) return '';
  const home = homeOf(symbol);
  if (!home) return settings.gensym ? '#:' : '';
  return nameText(home.name, settings) + (home.isExternal(symbol) ? ':' : '::');
}

export const symbolText = (symbol: Sym, settings: Settings): string =>
  (settings.escape ? prefixOf(symbol, settings) : '') + nameText(symbol.name, settings);

/** A slot's name in `#S(…)`, which has its colon even for `princ`. */
export const slotText = (name: Sym, settings: Settings): string =>
  `:${nameText(name.name, settings)}`;

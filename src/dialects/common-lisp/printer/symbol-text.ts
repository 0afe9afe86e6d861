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
  const hasLetterDigits = base > 10 && !name.includes('.');
  const isDigit = (character: string): boolean =>
    parseInt(character, 36) < (hasLetterDigits ? base : 10);
  const isLetter = (character = ''): boolean => /[a-z]/i.test(character);
  const characters = Array.from(name);
  const isAllowed = (character: string, index: number): boolean =>
    isDigit(character) ||
    '+-.^_'.includes(character) ||
    (index > 0 && character === '/') ||
    // A letter that stands alone may be an exponent marker.
    (index > 0 &&
      isLetter(character) &&
      !isLetter(characters[index - 1]) &&
      !isLetter(characters[index + 1]));
  return characters.some(isDigit) && characters.every(isAllowed) && !/[+-]$/.test(name);
}

function needsBars(name: string, base: number, readCase: ReadCase): boolean {
  if (base <= 10 && readCase === 'upcase' && /^[A-Z*][A-Z\d*-]*$/.test(name)) return false;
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

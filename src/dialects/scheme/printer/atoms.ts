/** How symbols, characters and strings are written so that they read back. */
import type { Char } from '../../../core/values/data';
import type { Language } from '../language';
import { parseNumber } from '../numbers';
import { CHARACTER_NAMES, STRING_ESCAPES } from '../reader/names';

type Family = Language['family'];

const GRAPHIC = /[\p{L}\p{M}\p{N}\p{P}\p{S}]/u;
const NEEDS_ESCAPE = /["\\]|[^\p{L}\p{M}\p{N}\p{P}\p{S}\p{Zs}]/gu;

const hex = (text: string): string => (text.codePointAt(0) ?? 0).toString(16);

function unicodeEscape(character: string): string {
  const digits = hex(character).toUpperCase();
  return digits.length > 4 ? `U${digits.padStart(8, '0')}` : `u${digits.padStart(4, '0')}`;
}

function namedEscape(character: string, family: Family): string | undefined {
  for (const [letter, meaning] of STRING_ESCAPES[family]) {
    if (meaning === character) return letter;
  }
  return undefined;
}

function escaped(character: string, family: Family): string {
  const name = namedEscape(character, family);
  return `\\${name ?? (family === 'racket' ? unicodeEscape(character) : `x${hex(character)};`)}`;
}

export const stringLiteral = (text: string, family: Family): string =>
  `"${text.replace(NEEDS_ESCAPE, (character) => escaped(character, family))}"`;

/** Racket's byte string, from a text with one character for each byte. */
export function bytesLiteral(text: string): string {
  const body = text.replace(/["\\]|[^ -~]/g, (byte, offset: number) => {
    const octal = byte.charCodeAt(0).toString(8);
    const digitFollows = /[0-7]/.test(text.charAt(offset + 1));
    return `\\${namedEscape(byte, 'racket') ?? octal.padStart(digitFollows ? 3 : 0, '0')}`;
  });
  return `#"${body}"`;
}

export function characterLiteral({ code, text }: Char, family: Family): string {
  if (GRAPHIC.test(text)) return `#\\${text}`;
  for (const [name, named] of CHARACTER_NAMES[family]) {
    if (named === code) return `#\\${name}`;
  }
  return `#\\${family === 'racket' ? unicodeEscape(text) : `x${hex(text)}`}`;
}

const SPECIAL = /[\s()[\]{}",'`;|\\]/g;

const readsAsOther = (name: string): boolean =>
  /^(\.?$|#(?!%))/.test(name) || (/^[\d.+-]/.test(name) && looksNumeric(name));

/** Parsing is left for last, because a number such as `1/0` is a fault. */
const looksNumeric = (name: string): boolean =>
  /^[+-]?\d+\/\d+$/.test(name) || parseNumber(name) !== undefined;

export function symbolLiteral(name: string, family: Family): string {
  if (name.search(SPECIAL) < 0 && !readsAsOther(name)) return name;
  if (family === 'mit') {
    if (/^#!(optional|rest)$/.test(name)) return name;
    const body = name.replace(/[|\\\p{Cc}]/gu, (each) => escaped(each, family));
    return `|${body}|`;
  }
  return name.includes('|') ? name.replace(SPECIAL, '\\$&').replace(/^#/, '\\#') : `|${name}|`;
}

export const keywordLiteral = (name: string): string =>
  `#:${name.search(SPECIAL) < 0 ? name : symbolLiteral(name, 'racket')}`;

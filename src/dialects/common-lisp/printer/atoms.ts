import { isNumeric } from '../../../core/numbers/tower';
import { Char, Sym, type Value } from '../../../core/values/data';
import { Str } from '../../../core/values/string';
import { LispArray, elementsOf, isBitVector } from '../arrays';
import { numberToString } from '../numbers';
import { characterName } from '../reader/characters';
import { readsSingleFloats } from '../reader/settings';
import { isString, stringText } from '../strings';
import { NIL_SYMBOL } from '../symbols';
import type { Settings } from './settings';
import { symbolText } from './symbol-text';

export function characterText({ code, text }: Char): string {
  return `#\\${code >= 32 && code < 127 ? text : (characterName(code) ?? text)}`;
}

const stringLiteral = (text: string): string => `"${text.replace(/["\\]/g, '\\$&')}"`;

/** The text of a value that shows no other values inside it, or else `undefined`. */
export function atomText(value: Value, settings: Settings): string | undefined {
  const { escape, base, radix } = settings;
  if (typeof value === 'number' && base === 10 && !radix) return String(value);
  if (value === null || value instanceof Sym) return symbolText(value ?? NIL_SYMBOL, settings);
  if (value instanceof Str) return escape ? stringLiteral(value.text) : value.text;
  if (value instanceof Char) return escape ? characterText(value) : value.text;
  if (isNumeric(value)) return numberToString(value, base, radix, readsSingleFloats());
  if (!(value instanceof LispArray)) return undefined;
  if (isString(value)) return escape ? stringLiteral(stringText(value)) : stringText(value);
  if (!isBitVector(value) || !settings.array) return undefined;
  return `#*${elementsOf(value).map(Number).join('')}`;
}

/** Numbers, characters and interned symbols read back as themselves, so they need no label. */
export function takesLabel(value: Value): boolean {
  if (value instanceof Sym) return value.home === undefined;
  return value !== null && !isNumeric(value) && !(value instanceof Char);
}

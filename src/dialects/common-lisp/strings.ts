import { wrongType } from '../../core/fault';
import { Char, Sym, type Value } from '../../core/values/data';
import { Str } from '../../core/values/string';
import { LispArray, elementsOf, isVector, type AnyArray } from './arrays';
import { holdsCharacters } from './element-types';
import { sym } from './symbols';

/** A simple string is a `Str`. One with a fill pointer, say, is a `LispArray`. */
export const isString = (value: Value): boolean =>
  value instanceof Str ||
  (value instanceof LispArray && holdsCharacters(value.elementType) && isVector(value));

export function asString(value: Value): AnyArray {
  if (isString(value)) return value as AnyArray;
  throw wrongType('string', value, sym('string'));
}

/** The text of a string of any kind. Anything else is a fault. */
export function stringText(value: Value): string {
  if (value instanceof Str) return value.text;
  return elementsOf(asString(value))
    .map((item) => (item as Char).text)
    .join('');
}

/** The text of a string, the name of a symbol, or a character as text. */
export function designatedString(value: Value): string {
  if (value === null) return 'NIL';
  if (value instanceof Sym) return value.name;
  if (value instanceof Char) return value.text;
  if (isString(value)) return stringText(value);
  throw wrongType('string, symbol or character', value);
}

/** The same as a simple string, to be read by index. It may be `value` itself. */
export const designatedStr = (value: Value): Str =>
  value instanceof Str ? value : new Str(designatedString(value));

export function asChar(value: Value): Char {
  if (value instanceof Char) return value;
  throw wrongType('character', value, sym('character'));
}

/** A letter has another case only if the two turn into each other, which "ß" and "SS" do not. */
function otherCase(code: number, toUpper: boolean): number {
  const text = String.fromCodePoint(code);
  const other = toUpper ? text.toUpperCase() : text.toLowerCase();
  const back = toUpper ? other.toLowerCase() : other.toUpperCase();
  const isPair = back === text && other.length === text.length && /^[\p{Lu}\p{Ll}]$/u.test(other);
  return isPair ? (other.codePointAt(0) ?? code) : code;
}

export function upcaseCode(code: number): number {
  if (code >= 128) return otherCase(code, true);
  return code >= 97 && code <= 122 ? code - 32 : code;
}

export function downcaseCode(code: number): number {
  if (code >= 128) return otherCase(code, false);
  return code >= 65 && code <= 90 ? code + 32 : code;
}

import { outOfRange, wrongType } from '../../core/fault';
import { allocate, spend } from '../../core/meter';
import { asNatural } from '../../core/numbers/tower';
import { Char, type Value } from '../../core/values/data';
import { Str } from '../../core/values/string';

export function asString(value: Value): Str {
  if (value instanceof Str) return value;
  throw wrongType('string', value);
}

export function asMutableString(value: Value): Str {
  if (asString(value).immutable) throw wrongType('mutable string', value);
  return value as Str;
}

/** The text of a string, for a built-in that goes through all of it. */
export function textOf(value: Value): string {
  const { text } = asString(value);
  spend(text.length >> 4);
  return text;
}

export function asChar(value: Value): Char {
  if (value instanceof Char) return value;
  throw wrongType('character', value);
}

/** The index of one of a container's `size` elements. */
export function asIndex(index: Value, size: number, container: Value): number {
  const position = asNatural(index);
  if (position >= size) throw outOfRange(index, size, container);
  return position;
}

/** The bounds of a part of a container with `size` elements, by default the whole of it. */
export function asRange(
  container: Value,
  size: number,
  start: Value = 0,
  end: Value = size,
): [start: number, end: number] {
  const [from, to] = [asNatural(start), asNatural(end)];
  if (from > size) throw outOfRange(start, size, container);
  if (to > size || to < from) throw outOfRange(end, size, container);
  return [from, to];
}

/** The text of a string between optional bounds. */
export function textBetween(value: Value, start?: Value, end?: Value): string {
  const string = asString(value);
  const [from, to] = asRange(string, string.length, start, end);
  spend((to - from) >> 4);
  return string.slice(from, to);
}

/** The characters of a text, once it is known that there is room for them. */
export function charactersOf(text: string): Char[] {
  allocate(text.length >> 2);
  return Array.from(text, (character) => Char.from(character));
}

/** Joins texts, once it is known that there is room for the result. */
export function joined(texts: readonly string[], separator = ''): Str {
  const length = texts.reduce((total, text) => total + text.length + separator.length, 0);
  allocate(Math.floor(length / 32));
  return new Str(texts.join(separator));
}

/** Orders by code point, where JavaScript's `<` would order by UTF-16 unit. */
export function compareTexts(a: string, b: string): number {
  if (a === b) return 0;
  let index = 0;
  while (a.charCodeAt(index) === b.charCodeAt(index)) index++;
  return (a.codePointAt(index) ?? -1) - (b.codePointAt(index) ?? -1);
}

/** Turns offsets into a JavaScript string into indexes of characters. */
export function characterIndexer(text: string): (offset: number) => number {
  const pairEnds = Array.from(text.matchAll(/[\u{10000}-\u{10ffff}]/gu), ({ index }) => index + 2);
  return (offset) => {
    let [low, high] = [0, pairEnds.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((pairEnds[middle] ?? 0) <= offset) low = middle + 1;
      else high = middle;
    }
    return offset - low;
  };
}

import type { Value } from '../../../../core/values/data';
import { Str } from '../../../../core/values/string';
import { asString, designatedStr, stringText } from '../../strings';
import { Slice } from '../sequences/cursor';

/** The part of a string between `:start` and `:end`, and the index at which it starts. */
export function portion(
  string: Value,
  { start, end }: { start?: Value; end?: Value },
): { text: string; start: number } {
  if (start === undefined && end === undefined) return { text: stringText(string), start: 0 };
  const slice = new Slice(asString(string), start, end);
  return { text: designatedStr(string).slice(slice.start, slice.end), start: slice.start };
}

/** The length of a text, as Lisp counts it. */
export const lengthOf = (text: string): number => new Str(text).length;

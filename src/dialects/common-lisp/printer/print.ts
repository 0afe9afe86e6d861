import type { PrintStyle } from '../../../core/dialect';
import { deep, type Task } from '../../../core/machine/task';
import { positional, shortestDigits } from '../../../core/numbers/notation';
import { Float, Ratio } from '../../../core/numbers/tower';
import { Char, Cons, Sym, Vector, type Value } from '../../../core/values/data';
import { splitList } from '../../../core/values/lists';
import { Str } from '../../../core/values/string';
import { isKeyword } from '../symbols';

function atomText(value: Exclude<Value, Cons>, escape: boolean): string {
  if (value === null) return 'NIL';
  if (typeof value !== 'object') return String(value);
  if (value instanceof Sym) return escape && isKeyword(value) ? `:${value.name}` : value.name;
  if (value instanceof Str)
    return escape ? `"${value.text.replace(/["\\]/g, '\\$&')}"` : value.text;
  if (value instanceof Char) return escape ? `#\\${value.text}` : value.text;
  if (value instanceof Ratio) return `${value.numerator}/${value.denominator}`;
  if (!(value instanceof Float)) return `#<${value.noun.toUpperCase()}>`;
  const { digits, exponent } = shortestDigits(value.value, value.single);
  return `${value.value < 0 ? '-' : ''}${positional(digits, exponent)}${value.single ? '' : 'd0'}`;
}

/** The text of a value, as `prin1` writes it or, without `escape`, as `princ` does. */
export function* printToString(value: Value, escape: boolean): Task<string> {
  if (!(value instanceof Cons || value instanceof Vector)) return atomText(value, escape);
  const { items, end } =
    value instanceof Cons ? splitList(value) : { items: value.items, end: null };
  const words: string[] = [];
  for (const item of items) words.push(yield* deep(printToString(item, escape)));
  if (end !== null) words.push('.', yield* deep(printToString(end, escape)));
  return `${value instanceof Vector ? '#' : ''}(${words.join(' ')})`;
}

export function* printForTutor(value: Value, style: PrintStyle, maxLength: number): Task<string> {
  const text = yield* printToString(value, style !== 'display');
  return text.length > maxLength ? `${text.slice(0, maxLength)}…` : text;
}

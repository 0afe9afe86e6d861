import type { PrintStyle } from '../../../core/dialect';
import { deep, type Task } from '../../../core/machine/task';
import { Float, Ratio } from '../../../core/numbers/tower';
import { Char, Cons, Sym, Vector, type Value } from '../../../core/values/data';
import { splitList } from '../../../core/values/lists';
import { Str } from '../../../core/values/string';

function atomText(value: Exclude<Value, Cons>, escape: boolean): string {
  if (value === null) return '()';
  if (typeof value === 'boolean') return value ? '#t' : '#f';
  if (typeof value !== 'object') return String(value);
  if (value instanceof Sym) return value.name;
  if (value instanceof Str) return escape ? JSON.stringify(value.text) : value.text;
  if (value instanceof Char) return escape ? `#\\${value.text}` : value.text;
  if (value instanceof Ratio) return `${value.numerator}/${value.denominator}`;
  if (value instanceof Float)
    return Number.isInteger(value.value) ? value.value.toFixed(1) : String(value.value);
  return `#<${value.noun}>`;
}

export function* printToString(value: Value, style: PrintStyle): Task<string> {
  const quote =
    style === 'repl' &&
    (value === null || [Cons, Vector, Sym].some((kind) => value instanceof kind))
      ? "'"
      : '';
  if (!(value instanceof Cons || value instanceof Vector))
    return quote + atomText(value, style !== 'display');
  const inner = style === 'repl' ? 'write' : style;
  const { items, end } =
    value instanceof Cons ? splitList(value) : { items: value.items, end: null };
  const words: string[] = [];
  for (const item of items) words.push(yield* deep(printToString(item, inner)));
  if (end !== null) words.push('.', yield* deep(printToString(end, inner)));
  return `${quote}${value instanceof Vector ? '#' : ''}(${words.join(' ')})`;
}

export function* printForTutor(value: Value, style: PrintStyle, maxLength: number): Task<string> {
  const text = yield* printToString(value, style);
  return text.length > maxLength ? `${text.slice(0, maxLength)}…` : text;
}

import { Char, Cons, LispObject, Sym, Vector, type Value } from '../core/values/data';
import { numberContents } from '../core/values/equality';
import { Str } from '../core/values/string';
import { Structure } from '../core/values/structure';

/** More than any expected value has, and few enough to end on a circular one. */
const MAX_PARTS = 200_000;

function describe(value: Value): [label: string, parts?: readonly Value[]] {
  if (value instanceof Cons) return ['cons', [value.car, value.cdr]];
  if (!(value instanceof LispObject)) return [String(value)];
  if (value instanceof Sym) return [`symbol ${value.home?.name ?? ''} ${value.name}`];
  if (value instanceof Str || value instanceof Char) return [`${value.noun} ${value.text}`];
  if (value instanceof Vector) return [`vector ${value.items.length}`, value.items];
  if (value instanceof Structure)
    return [`structure ${(value as Structure).type.name}`, value.slots];
  const number = numberContents(value);
  return number
    ? [`number ${number.kind as string} ${number.text ?? ''}`, number.parts]
    : [value.noun];
}

/**
 * A text that two values share when they have the same contents, though they are in different
 * worlds. It runs no Lisp, so nothing that a program defines can sway it.
 */
export function fingerprint(root: Value): string {
  const labels: string[] = [];
  const pending = [root];
  while (pending.length > 0 && labels.length < MAX_PARTS) {
    const [label, parts = []] = describe(pending.pop() as Value);
    labels.push(label);
    for (const part of parts.toReversed()) pending.push(part);
  }
  return JSON.stringify(labels);
}

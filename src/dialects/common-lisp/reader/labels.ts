import type { Task } from '../../../core/machine/task';
import { spend } from '../../../core/meter';
import { datum, unreadable, type Token } from '../../../core/text/reader';
import { Cons, LispObject, Vector, type Value } from '../../../core/values/data';
import { Structure } from '../../../core/values/structure';
import { LispArray } from '../arrays';
import type { Reader } from './read';

/** Stands for the object after `#n=` while that object is still being read. */
export class Placeholder extends LispObject {
  value: Value | undefined = undefined;
  isUsed = false;

  get noun(): string {
    return 'label';
  }
}

function slotsOf(value: Value): Value[] {
  if (value instanceof Vector) return value.items;
  if (value instanceof Structure) return value.slots;
  return value instanceof LispArray && Array.isArray(value.storage) ? value.storage : [];
}

/** Puts `root` wherever its placeholder stands inside it. */
function tie(root: Value, placeholder: Placeholder): void {
  const reached = new Set([root]);
  const visit = (part: Value): Value => {
    spend(1);
    if (part === placeholder) return root;
    if (typeof part === 'object') reached.add(part);
    return part;
  };
  for (const value of reached) {
    if (value instanceof Cons) [value.car, value.cdr] = [visit(value.car), visit(value.cdr)];
    else slotsOf(value).forEach((part, index, slots) => (slots[index] = visit(part)));
  }
}

export function* defineLabel(reader: Reader, label: number): Task<Token> {
  // Typed input is read again when more of it comes, so only program text can be sure of this.
  if (reader.labels.has(label) && !reader.port.growing) {
    throw unreadable(`the label \`#${label}=\` is used twice`);
  }
  const placeholder = new Placeholder();
  reader.labels.set(label, placeholder);
  const value = yield* reader.operand();
  if (value === placeholder) throw unreadable(`\`#${label}=\` labels nothing but itself`);
  placeholder.value = value;
  if (placeholder.isUsed) tie(value, placeholder);
  return datum(value);
}

export function labelled(reader: Reader, label: number): Value {
  let found: Value | undefined = reader.labels.get(label);
  if (!found) throw unreadable(`\`#${label}#\` has no \`#${label}=\` before it`);
  while (found instanceof Placeholder && found.value !== undefined) found = found.value;
  if (found instanceof Placeholder) found.isUsed = true;
  return found;
}

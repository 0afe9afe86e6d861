/** Makes the values that are written as `#`, a word and then a list or a string. */
import { unreadable } from '../../../core/text/reader';
import { Cons, Sym, Vector, type Value } from '../../../core/values/data';
import { IDENTITY, SAME_ATOM } from '../../../core/values/equality';
import { splitList } from '../../../core/values/lists';
import { Bytes, isByte } from '../bytes';
import { EQUAL } from '../equality';
import { ImmutableHash } from '../immutable-hash';
import { prefabType } from '../structures';

function elementsOf(list: Value, what: string): Value[] {
  const { items, end } = splitList(list);
  if (end !== null) throw unreadable(`${what} cannot have a dot`);
  return items;
}

/** With a `size`, as in `#5(1 2)`, the last element fills what is left. */
export function vectorLiteral(list: Value, immutable: boolean, size?: number): Vector {
  const items = elementsOf(list, 'a vector');
  if (size === undefined) return new Vector(items, immutable);
  if (items.length > size) throw unreadable(`this vector has more than ${size} elements`);
  const filling = Vector.filled(
    size - items.length,
    items.length > 0 ? (items.at(-1) as Value) : 0,
  );
  return new Vector(items.concat(filling.items), immutable);
}

export function bytevectorLiteral(list: Value): Bytes {
  const items = elementsOf(list, 'a bytevector');
  if (!items.every(isByte)) throw unreadable('a bytevector holds only integers from 0 to 255');
  return new Bytes(Uint8Array.from(items), true);
}

export function latin1(text: string): string {
  if (/[^\0-\xff]/.test(text)) throw unreadable('a byte string holds only codes up to 255');
  return text;
}

export function prefabLiteral(list: Value): Value {
  const [name, ...slots] = elementsOf(list, 'a structure');
  if (!(name instanceof Sym)) throw unreadable("`#s(` needs a structure's name first");
  const fields = slots.map((_, index) => `field${index}`);
  return prefabType(name.name, fields, undefined, []).make(slots);
}

export function hashLiteral(word: string, list: Value): Value {
  const entries = elementsOf(list, 'a hash table').map((entry): [Value, Value] => {
    if (entry instanceof Cons) return [entry.car, entry.cdr];
    throw unreadable('each entry of a hash table is written `(key . value)`');
  });
  const rules = word === 'hash' ? EQUAL : word === 'hasheq' ? IDENTITY : SAME_ATOM;
  return ImmutableHash.from(rules, entries);
}

import { Fault, wrongType } from '../fault';
import { spend } from '../meter';
import { Cons, type Value } from './data';

export type List = Cons | null;

export function listFrom(items: readonly Value[], tail: Value = null, start = 0): Value {
  let result = tail;
  for (let index = items.length - 1; index >= start; index--) {
    result = new Cons(items[index] as Value, result);
  }
  return result;
}

export const list = (...items: Value[]): Value => listFrom(items);

/** The number of cells along the `cdr`s and what they end in, or `undefined` for a circle. */
export function measure(value: Value): { length: number; end: Value } | undefined {
  let length = 0;
  let landmark: Value = null;
  let rest = value;
  while (rest instanceof Cons) {
    if (rest === landmark) return undefined;
    length++;
    // Brent's method: the landmark moves at each power of two.
    if ((length & (length - 1)) === 0) landmark = rest;
    rest = rest.cdr;
  }
  spend(length >> 2);
  return { length, end: rest };
}

export const isProperList = (value: Value): value is List => measure(value)?.end === null;

/** How far Racket's `first` and its like look for a dotted end. To look further would be slow. */
const CELLS_AHEAD = 4;

export function seemsList(value: Value): boolean {
  let rest = value;
  for (let seen = 0; seen < CELLS_AHEAD && rest instanceof Cons; seen++) rest = rest.cdr;
  return rest === null || rest instanceof Cons;
}

/** The length of a proper list. Anything else is a fault. */
export function listLength(value: Value): number {
  const shape = measure(value);
  if (!shape) throw new Fault({ id: 'circular-list' });
  if (shape.end !== null) throw wrongType(shape.length > 0 ? 'proper list' : 'list', value);
  return shape.length;
}

/** The elements of a list that may be dotted, and what it ends in. A circle is a fault. */
export function splitList(value: Value): { items: Value[]; end: Value } {
  const shape = measure(value);
  if (!shape) throw new Fault({ id: 'circular-list' });
  const items: Value[] = [];
  for (let rest = value; rest instanceof Cons; rest = rest.cdr) items.push(rest.car);
  return { items, end: shape.end };
}

/** The elements of a proper list. Anything else is a fault. */
export function toArray(value: Value): Value[] {
  const { items, end } = splitList(value);
  if (end !== null) throw wrongType(items.length > 0 ? 'proper list' : 'list', value);
  return items;
}

/**
 * The cells of a list, one at a time, for a search that may stop before the end. It is a fault to
 * come round a circle or, unless `dotted`, to reach an end that is not the empty list.
 */
export function* cellsOf(value: Value, dotted = false): Generator<Cons, void, undefined> {
  let count = 0;
  let landmark: Value = null;
  let rest = value;
  for (; rest instanceof Cons; rest = rest.cdr) {
    if (rest === landmark) throw new Fault({ id: 'circular-list' });
    count++;
    if ((count & (count - 1)) === 0) landmark = rest;
    spend(1);
    yield rest;
  }
  if (rest !== null && !dotted) throw wrongType(count > 0 ? 'proper list' : 'list', value);
}

/** The elements of a proper list in reverse, in new cells, in front of `tail`. */
export function reverseOnto(value: Value, tail: Value = null): Value {
  listLength(value);
  let result = tail;
  for (let rest = value; rest instanceof Cons; rest = rest.cdr) result = new Cons(rest.car, result);
  return result;
}

/** Copies every list but the last, which the result shares. */
export function append(lists: readonly Value[]): Value {
  let result = lists.at(-1) ?? null;
  for (let index = lists.length - 2; index >= 0; index--) {
    result = listFrom(toArray(lists[index] as Value), result);
  }
  return result;
}

/** The paths of `car`, `cdr` and their compositions up to four deep: "a", "d", "aa" … "dddd". */
export const ACCESSOR_PATHS: readonly string[] = Array.from({ length: 30 }, (_, index) =>
  (index + 2).toString(2).slice(1).replaceAll('0', 'a').replaceAll('1', 'd'),
);

/** What the accessor with a path gives, for its description: "the car of the cdr". */
export const describePath = (path: string): string =>
  Array.from(path, (letter) => `the c${letter}r`).join(' of ');

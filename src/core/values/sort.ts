import { call } from '../machine/request';
import type { Task } from '../machine/task';
import { allocate, spend } from '../meter';
import { compare } from '../numbers/arithmetic';
import { isReal } from '../numbers/tower';
import { world } from '../world';
import type { Value } from './data';
import { Procedure } from './procedure';

/** Stretches this short are sorted by insertion, and longer ones by merging their halves. */
const LONGEST_RUN = 3;
/** From this length on, it pays to ask first whether two halves overlap at all. */
const SHORTEST_SHORTCUT = 8;

/** The stretches that a sort of `size` items puts in order, each after its two halves. */
function stretches(size: number): [start: number, end: number][] {
  const found: [number, number][] = [];
  const pending: [number, number][] = [[0, size]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    found.push(next);
    const [start, end] = next;
    const middle = (start + end) >> 1;
    if (end - start > LONGEST_RUN) pending.push([start, middle], [middle, end]);
  }
  return found.reverse();
}

/** For each index, where the run starts that it is in before any merging. */
export function runStarts(size: number): Int32Array {
  const starts = new Int32Array(size);
  const split = (start: number, end: number): void => {
    if (end - start <= LONGEST_RUN) {
      for (let index = start; index < end; index++) starts[index] = start;
      return;
    }
    split(start, (start + end) >> 1);
    split((start + end) >> 1, end);
  };
  split(0, size);
  return starts;
}

/** Compares two of the keys by index without calling Lisp, if it is only `<` or `>` on numbers. */
export function numericOrder(
  keys: readonly Value[],
  precedes: Value,
): ((left: number, right: number) => number) | undefined {
  const operation = precedes instanceof Procedure ? precedes.info.operation : undefined;
  if (operation !== 'less' && operation !== 'greater') return undefined;
  const sign = operation === 'less' ? 1 : -1;
  if (keys.every((key) => typeof key === 'number')) {
    return (left, right) => sign * ((keys[left] as number) - (keys[right] as number));
  }
  if (!keys.every(isReal)) return undefined;
  return (left, right) => sign * compare(keys[left] ?? 0, keys[right] ?? 0);
}

/** The indices of `keys` in the stable order that the Lisp function `precedes` puts them in. */
export function* sortedOrder(keys: readonly Value[], precedes: Value): Task<number[]> {
  allocate(keys.length);
  const order = keys.map((_, index) => index);
  const numeric = numericOrder(keys, precedes);
  if (numeric) {
    spend(keys.length * 4);
    return order.sort(numeric);
  }
  const falsy: readonly Value[] = world().dialect.truth.falsy;
  const keyOf = (index: number | undefined): Value => keys[index as number] as Value;
  const ask = (later: number | undefined, earlier: number | undefined) =>
    call(precedes, keyOf(later), keyOf(earlier));
  for (const [start, end] of stretches(keys.length)) {
    if (end - start <= LONGEST_RUN) {
      for (let next = start + 1; next < end; next++) {
        for (let at = next; at > start; at--) {
          if (falsy.includes(yield ask(order[at], order[at - 1]))) break;
          [order[at - 1], order[at]] = [order[at] as number, order[at - 1] as number];
        }
      }
      continue;
    }
    const middle = (start + end) >> 1;
    let isSwapped = false;
    if (end - start >= SHORTEST_SHORTCUT) {
      if (falsy.includes(yield ask(order[middle], order[middle - 1]))) continue;
      isSwapped = !falsy.includes(yield ask(order[end - 1], order[start]));
    }
    const firstHalf = order.slice(start, middle);
    for (let left = 0, right = middle, to = start; left < firstHalf.length; to++) {
      const takesRight =
        right < end && (isSwapped || !falsy.includes(yield ask(order[right], firstHalf[left])));
      order[to] = (takesRight ? order[right++] : firstHalf[left++]) as number;
    }
  }
  return order;
}

/** What the Lisp function `key` gives for each item, or the items if there is no such function. */
export function* keysOf(items: readonly Value[], key: Value | undefined): Task<readonly Value[]> {
  if (key === undefined) return items;
  const keys: Value[] = [];
  for (const item of items) keys.push(yield call(key, item));
  return keys;
}

/** A stable merge sort, into a new array. `precedes` and `key` are Lisp functions. */
export function* mergeSort(items: readonly Value[], precedes: Value, key?: Value): Task<Value[]> {
  if (items.length < 2) return [...items];
  const order = yield* sortedOrder(yield* keysOf(items, key), precedes);
  return order.map((index) => items[index] as Value);
}

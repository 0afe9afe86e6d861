/** The standard does not say what becomes of a sorted list's cells, or of ties. These follow SBCL. */
import { call } from '../../../../core/machine/request';
import type { Task } from '../../../../core/machine/task';
import { spend } from '../../../../core/meter';
import type { Cons, Value } from '../../../../core/values/data';
import { listFrom, listLength } from '../../../../core/values/lists';
import type { Procedure } from '../../../../core/values/procedure';
import {
  keysOf,
  mergeSort,
  numericOrder,
  runStarts,
  sortedOrder,
} from '../../../../core/values/sort';
import { elementsOf } from '../../arrays';
import { asFunction } from '../../globals';
import { task } from '../../registry';
import {
  asSequence,
  asSequenceType,
  checkLength,
  isList,
  makeSequence,
  sequenceItems,
} from '../../sequences';
import { Slice } from './cursor';
import { optionalFunction } from './matching';
import { inStandardNames } from './type-arguments';

function cellArray(list: Value): Cons[] {
  const cells = new Array<Cons>(listLength(list));
  for (let rest = list, index = 0; rest !== null; rest = (rest as Cons).cdr)
    cells[index++] = rest as Cons;
  return cells;
}

function link(cells: readonly Cons[]): Value {
  cells.forEach((cell, index) => {
    const next = cells[index + 1] ?? null;
    if (cell.cdr !== next) cell.setCdr(next);
  });
  return cells[0] ?? null;
}

/** Within a run of two or three the elements change cells. After that, the cells are relinked. */
function* sortList(list: Value, precedes: Procedure, key: Procedure | undefined): Task {
  const cells = cellArray(list);
  if (cells.length < 2) return list;
  const items = cells.map(({ car }) => car);
  const order = yield* sortedOrder(yield* keysOf(items, key), precedes);
  const starts = runStarts(cells.length);
  const filled = new Uint8Array(cells.length);
  return link(
    order.map((index) => {
      const start = starts[index] ?? 0;
      const taken = filled[start] ?? 0;
      filled[start] = taken + 1;
      const cell = cells[start + taken] as Cons;
      if (cell.car !== items[index]) cell.setCar(items[index] as Value);
      return cell;
    }),
  );
}

function* heapSort(
  items: readonly Value[],
  precedes: Procedure,
  key: Procedure | undefined,
): Task<Value[]> {
  if (items.length < 2) return [...items];
  const keys = yield* keysOf(items, key);
  const numeric = numericOrder(keys, precedes);
  const heap = items.map((_, index) => index);
  const at = (place: number): number => heap[place] as number;
  const swap = (first: number, second: number): void => {
    const held = at(first);
    heap[first] = at(second);
    heap[second] = held;
  };
  // The heap is built by sifting down each parent, and then emptied from its top.
  for (let parent = items.length >> 1, size = items.length; size > 1;) {
    if (parent > 0) parent--;
    else swap(0, --size);
    for (let place = parent; ;) {
      let largest = place;
      for (let child = 2 * place + 1; child < size && child <= 2 * place + 2; child++) {
        const isLarger = numeric
          ? numeric(at(largest), at(child)) < 0
          : (yield call(precedes, keys[at(largest)] as Value, keys[at(child)] as Value)) !== null;
        if (isLarger) largest = child;
      }
      if (largest === place) break;
      swap(place, largest);
      place = largest;
      spend(1);
    }
  }
  return heap.map((index) => items[index] as Value);
}

function defineSort(name: string, description: string, sortVector: typeof heapSort): void {
  task(name, 'sequence predicate &key key', description, function* (value, designator, keys) {
    const [sequence, precedes] = [asSequence(value), asFunction(designator)];
    const key = optionalFunction(keys.key);
    if (isList(sequence)) return yield* sortList(sequence, precedes, key);
    new Slice(sequence).overwrite(yield* sortVector(elementsOf(sequence), precedes, key));
    return sequence;
  });
}

defineSort('sort', 'Puts a sequence in order by reusing it. Keep the result.', heapSort);
defineSort('stable-sort', 'Like sort, but elements that tie stay in their order.', mergeSort);

/** Interleaves two ordered arrays of things, given their keys. The first wins a tie. */
function* interleave<T>(
  things: readonly T[],
  keys: readonly Value[],
  split: number,
  precedes: Procedure,
): Task<T[]> {
  const merged: T[] = [];
  for (let left = 0, right = split; merged.length < things.length;) {
    const takesRight =
      left === split ||
      (right < things.length &&
        (yield call(precedes, keys[right] as Value, keys[left] as Value)) !== null);
    merged.push(things[takesRight ? right++ : left++] as T);
  }
  return merged;
}

task(
  'merge',
  'type sequence1 sequence2 predicate &key key',
  'Makes one ordered sequence of two, and may reuse them.',
  function* (written, first, second, designator, { key }) {
    const type = yield* inStandardNames(written);
    const precedes = asFunction(designator);
    const isForList = !asSequenceType(type).elementType;
    const [ours, theirs] = [sequenceItems(first), sequenceItems(second)];
    const items = ours.concat(theirs);
    const keys = yield* keysOf(items, optionalFunction(key));
    if (!isForList)
      return makeSequence(type, yield* interleave(items, keys, ours.length, precedes));
    checkLength(type, items.length);
    const cells = [first, second].flatMap((part) =>
      cellArray(isList(part) ? part : listFrom(sequenceItems(part))),
    );
    return link(yield* interleave(cells, keys, ours.length, precedes));
  },
);

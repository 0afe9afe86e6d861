/** The binary heaps of data/heap. */
import { refused, wrongType } from '../../../../../core/fault';
import { PURE } from '../../../../../core/library/library';
import { call } from '../../../../../core/machine/request';
import type { Task } from '../../../../../core/machine/task';
import { allocate, assign } from '../../../../../core/meter';
import { LispObject, VOID, type Value } from '../../../../../core/values/data';
import { racket } from '../../../registry';
import { isProcedure } from '../../../structures';

const { fn, task, predicate } = racket;

class Heap extends LispObject {
  readonly items: Value[] = [];
  size = 0;

  constructor(private readonly order: Value) {
    super();
  }

  get noun(): string {
    return 'heap';
  }

  get least(): Value {
    if (this.size === 0) throw refused('empty heap', [], 'exn:fail');
    return this.at(0);
  }

  *add(value: Value): Task<void> {
    allocate(1);
    let index = this.size;
    assign(this.items, index, value);
    assign(this, 'size', index + 1);
    while (index > 0) {
      const parent = (index - 1) >> 1;
      if (yield* this.inOrder(parent, index)) return;
      this.swap(parent, index);
      index = parent;
    }
  }

  *removeLeast(): Task<void> {
    const last = this.size - 1;
    assign(this.items, 0, last < 0 ? this.least : this.at(last));
    assign(this.items, last, false);
    assign(this, 'size', last);
    for (let index = 0, child = 1; child < last; index = child, child = 2 * child + 1) {
      if (child + 1 < last && !(yield* this.inOrder(child, child + 1))) child++;
      if (yield* this.inOrder(index, child)) return;
      this.swap(index, child);
    }
  }

  copy(): Heap {
    allocate(this.size);
    const copy = new Heap(this.order);
    for (const item of this.items.slice(0, this.size)) copy.size = copy.items.push(item);
    return copy;
  }

  private at(index: number): Value {
    return this.items[index] as Value;
  }

  private *inOrder(one: number, other: number): Task<boolean> {
    return (yield call(this.order, this.at(one), this.at(other))) !== false;
  }

  private swap(one: number, other: number): void {
    const item = this.at(one);
    assign(this.items, one, this.at(other));
    assign(this.items, other, item);
  }
}

function asHeap(value: Value): Heap {
  if (value instanceof Heap) return value;
  throw wrongType('heap', value);
}

fn(
  'make-heap',
  '<=?',
  'Makes an empty heap, which a function such as <= keeps in order.',
  (order) => {
    if (!isProcedure(order)) throw wrongType('function', order);
    return new Heap(order);
  },
  PURE,
);
predicate('heap?', 'value', 'Whether it is a heap.', (value) => value instanceof Heap);
fn('heap-count', 'heap', 'How many values a heap holds.', (heap) => asHeap(heap).size, PURE);
fn('heap-min', 'heap', 'The least value in a heap.', (heap) => asHeap(heap).least, PURE);
fn('heap-copy', 'heap', 'A new heap with the same values.', (heap) => asHeap(heap).copy(), PURE);

task('heap-add!', 'heap &rest values', 'Adds values to a heap.', function* (given, items) {
  const heap = asHeap(given);
  for (const item of items) yield* heap.add(item);
  return VOID;
});

task('heap-remove-min!', 'heap', 'Takes the least value out of a heap.', function* (heap) {
  yield* asHeap(heap).removeLeast();
  return VOID;
});

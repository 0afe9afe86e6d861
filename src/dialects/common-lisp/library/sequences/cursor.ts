/** Walking along a part of a list or a vector, which all the sequence functions do. */
import { Fault, outOfRange, refused, wrongType } from '../../../../core/fault';
import { spend } from '../../../../core/meter';
import { asNatural } from '../../../../core/numbers/tower';
import { Cons, Vector, type Value } from '../../../../core/values/data';
import { measure, toArray } from '../../../../core/values/lists';
import { activeSize, elementAt, elementsOf, setElement, type AnyArray } from '../../arrays';
import { asSequence, isList, type Sequence } from '../../sequences';
import { isGiven } from '../../symbols';

/**
 * How far a walk goes before it checks for a circle. A program may go round one on purpose and
 * leave by `return-from`, and short lists should not pay for the check.
 */
export const PATIENCE = 100_000;

export const isCircular = (value: Value): boolean => measure(value) === undefined;

export const circularList = (): Fault => new Fault({ id: 'circular-list' });

export const notProper = (list: Value): Fault =>
  wrongType(list instanceof Cons ? 'proper list' : 'list', list);

/** It starts before the first element. `index` counts from the start of the whole sequence. */
export interface Cursor {
  readonly index: number;
  readonly value: Value;
  /** Moves on, and says whether there was an element to move to. */
  next(): boolean;
}

export class ListCursor implements Cursor {
  index: number;
  value: Value = null;
  cell: Cons | undefined = undefined;
  /** Off when the list is walked beside others, one of which may end. */
  refusesCircle = true;

  constructor(
    private readonly list: Value,
    private readonly first = list,
    start = 0,
    private readonly end = Infinity,
  ) {
    this.index = start - 1;
  }

  next(): boolean {
    const rest = this.cell ? this.cell.cdr : this.first;
    if (rest === null || this.index + 1 >= this.end) return false;
    if (!(rest instanceof Cons)) throw notProper(this.list);
    if (++this.index === PATIENCE && this.refusesCircle && this.end === Infinity) {
      if (isCircular(rest)) throw circularList();
    }
    spend(1);
    this.cell = rest;
    this.value = rest.car;
    return true;
  }
}

class VectorCursor implements Cursor {
  index: number;
  value: Value = null;
  private left: number;

  /** `shift` is the index that the vector's first element has in the sequence it was copied from. */
  constructor(
    private readonly vector: AnyArray,
    start: number,
    end: number,
    private readonly step: 1 | -1,
    private readonly shift = 0,
  ) {
    this.index = step > 0 ? start - 1 : end;
    this.left = end - start;
  }

  next(): boolean {
    if (this.left-- <= 0) return false;
    spend(1);
    this.index += this.step;
    const value: Value | undefined = elementAt(this.vector, this.index - this.shift);
    if (value === undefined) throw refused('the vector shrank while it was being gone through');
    this.value = value;
    return true;
  }
}

/** What is left of a list after `count` cells. The list must have that many. */
function skip(list: Value, count: number): Value {
  let rest = list;
  for (let done = 0; done < count; done++) {
    if (!(rest instanceof Cons)) {
      throw rest === null ? outOfRange(count, done, list) : notProper(list);
    }
    spend(1);
    rest = rest.cdr;
  }
  return rest;
}

/** The part of a sequence between `:start` and `:end`. A list is not walked past `:end`. */
export class Slice {
  readonly sequence: Sequence;
  readonly start: number;
  /** `Infinity` stands for the end of a list. */
  readonly end: number;
  private readonly head: Value = null;

  constructor(sequence: Value, start?: Value, end?: Value) {
    this.sequence = asSequence(sequence);
    this.start = start === undefined ? 0 : asNatural(start);
    const size = isList(this.sequence) ? Infinity : activeSize(this.sequence);
    this.end = isGiven(end) ? asNatural(end) : size;
    if (this.end > size) throw outOfRange(end ?? 0, size, sequence);
    if (this.start > size) throw outOfRange(start ?? 0, size, sequence);
    if (this.start > this.end) {
      throw refused('the start {} lies after the end {}', [start ?? 0, end ?? 0], 'type-error');
    }
    if (size < Infinity) return;
    if (this.end < Infinity) skip(sequence, this.end);
    this.head = skip(sequence, this.start);
  }

  cursor(backwards = false): Cursor {
    const { sequence, start, end } = this;
    if (!isList(sequence)) return new VectorCursor(sequence, start, end, backwards ? -1 : 1);
    if (!backwards) return new ListCursor(sequence, this.head, start, end);
    const items = this.items();
    return new VectorCursor(new Vector(items), start, start + items.length, -1, start);
  }

  items(): Value[] {
    const { sequence, start, end } = this;
    if (!isList(sequence)) return elementsOf(sequence, start, end);
    if (start === 0 && end === Infinity) return toArray(sequence);
    const items: Value[] = [];
    for (const cursor = this.cursor(); cursor.next();) items.push(cursor.value);
    return items;
  }

  /**
   * Stores what `itemAt` gives for 0, 1, 2 and so on, until `count` or the slice runs out. Where
   * it gives `undefined`, the element stays.
   */
  write(count: number, itemAt: (offset: number) => Value | undefined): void {
    const { sequence, start } = this;
    const cursor = this.cursor();
    while (cursor.index + 1 - start < count && cursor.next()) {
      const item = itemAt(cursor.index - start);
      if (item === undefined) continue;
      if (cursor instanceof ListCursor) cursor.cell?.setCar(item);
      else setElement(sequence as AnyArray, cursor.index, item);
    }
  }

  overwrite(items: readonly Value[]): void {
    this.write(items.length, (offset) => items[offset]);
  }
}

/** Walks several sequences side by side, as far as the shortest goes. */
export class Abreast {
  private count = 0;

  constructor(
    private readonly sequences: readonly Value[],
    readonly cursors: readonly Cursor[] = sequences.map((item) => new Slice(item).cursor()),
  ) {
    for (const cursor of cursors) if (cursor instanceof ListCursor) cursor.refusesCircle = false;
  }

  /** The next element of each, unless one has run out. */
  next(): Value[] | undefined {
    if (++this.count === PATIENCE && this.sequences.every(isCircular)) throw circularList();
    const items: Value[] = [];
    for (const cursor of this.cursors) {
      if (!cursor.next()) return undefined;
      items.push(cursor.value);
    }
    return items;
  }
}

import { outOfRange, wrongType } from '../../../../core/fault';
import { PURE } from '../../../../core/library/library';
import { allocate, spend } from '../../../../core/meter';
import { asNatural } from '../../../../core/numbers/tower';
import { Cons, type Value } from '../../../../core/values/data';
import { isSameAtom } from '../../../../core/values/equality';
import {
  cellsOf,
  listFrom,
  listLength,
  measure,
  reverseOnto,
  splitList,
} from '../../../../core/values/lists';
import { fn, predicate } from '../../registry';
import { asList } from '../../sequences';
import { circularList, notProper } from '../sequences/cursor';
import { asCons } from './cells';

export function nthcdr(count: number, list: Value): Value {
  let rest = list;
  for (let left = count; left > 0 && rest !== null; left--) {
    if (!(rest instanceof Cons)) throw wrongType('list', rest);
    if ((left & 63) === 0) spend(16);
    rest = rest.cdr;
  }
  return rest;
}

/** The number of cells in a list that may be dotted. */
function cellCount(list: Value): number {
  const shape = measure(asList(list));
  if (!shape) throw circularList();
  return shape.length;
}

/** Turns each cell of a proper list round to point at the one before, and the first at `tail`. */
export function reverseInPlace(list: Value, tail: Value = null): Value {
  listLength(list);
  let result = tail;
  for (let rest = list; rest instanceof Cons;) {
    const cell = rest;
    rest = cell.cdr;
    cell.setCdr(result);
    result = cell;
  }
  return result;
}

/** Joins lists one at a time, by changing the last cell of each. */
export class Splicer {
  result: Value = null;
  /** A cell from which the last one is found only when it is needed, as it may lie on a circle. */
  private latest: Cons | undefined = undefined;

  add(list: Value): void {
    if (!this.latest) this.result = list;
    else {
      this.latest = nthcdr(cellCount(this.latest) - 1, this.latest) as Cons;
      if (this.latest.cdr !== list) this.latest.setCdr(list);
    }
    if (list instanceof Cons) this.latest = list;
  }
}

const countOf = (count: Value | undefined): number => (count === undefined ? 1 : asNatural(count));

fn('rplaca', 'cell value', 'Changes the car of a cell, and gives the cell.', (cell, value) => {
  asCons(cell).setCar(value);
  return cell;
});

fn('rplacd', 'cell value', 'Changes the cdr of a cell, and gives the cell.', (cell, value) => {
  asCons(cell).setCdr(value);
  return cell;
});

fn(
  'list*',
  'first &rest more',
  'Makes a list that ends in its last argument.',
  (first, more) =>
    more.length === 0 ? first : new Cons(first, listFrom(more.slice(0, -1), more.at(-1))),
  PURE,
);

fn(
  'make-list',
  'size &key initial-element',
  'Makes a list of one element repeated.',
  (size, keys) => {
    let result: Value = null;
    allocate(asNatural(size));
    for (let left = asNatural(size); left > 0; left--) {
      result = new Cons(keys['initial-element'] ?? null, result);
    }
    return result;
  },
  PURE,
);

fn(
  'copy-list',
  'list',
  'Makes new cells for the same elements.',
  (list) => {
    const { items, end } = splitList(asList(list));
    return listFrom(items, end);
  },
  PURE,
);

fn(
  'list-length',
  'list',
  'The length of a list, or nil if it is circular.',
  (list) => {
    const shape = measure(list);
    if (shape && shape.end !== null) throw notProper(list);
    return shape ? shape.length : null;
  },
  PURE,
);

predicate(
  'endp',
  'list',
  'Whether a list is empty. It must be a list.',
  (list) => asList(list) === null,
);

fn(
  'nth',
  'index list',
  'The element at an index, counting from 0.',
  (index, list) => asList(nthcdr(asNatural(index), list))?.car ?? null,
  PURE,
);

fn('(setf nth)', 'value index list', 'Changes the element at an index.', (value, index, list) => {
  const cell = nthcdr(asNatural(index), list);
  if (cell === null) throw outOfRange(index, listLength(list), list);
  asCons(cell).setCar(value);
  return value;
});

fn(
  'nthcdr',
  'count list',
  'What is left of a list after so many elements.',
  (count, list) => nthcdr(asNatural(count), asList(list)),
  PURE,
);

fn(
  'last',
  'list &optional count',
  'The last cell of a list, or the last few.',
  (list, count) => nthcdr(cellCount(list) - countOf(count), list),
  PURE,
);

fn(
  'butlast',
  'list &optional count',
  'A copy of a list without its last element, or last few.',
  (list, count) => {
    const { items } = splitList(asList(list));
    return listFrom(items.slice(0, Math.max(items.length - countOf(count), 0)));
  },
  PURE,
);

fn(
  'nbutlast',
  'list &optional count',
  'Cuts the last element, or last few, off a list.',
  (list, count) => {
    const kept = cellCount(list) - countOf(count);
    if (kept <= 0) return null;
    asCons(nthcdr(kept - 1, list)).setCdr(null);
    return list;
  },
);

fn('nconc', '&rest lists', 'Joins lists by changing the last cell of each.', (lists) => {
  const splicer = new Splicer();
  lists.forEach((list, index) => {
    splicer.add(index < lists.length - 1 ? asList(list) : list);
  });
  return splicer.result;
});

fn(
  'revappend',
  'list tail',
  'A reversed copy of a list in front of a tail.',
  (list, tail) => reverseOnto(list, tail),
  PURE,
);

fn('nreconc', 'list tail', 'Reverses a list in place, in front of a tail.', (list, tail) =>
  reverseInPlace(list, tail),
);

fn(
  'ldiff',
  'list tail',
  'A copy of a list up to one of its tails.',
  (list, tail) => {
    const items: Value[] = [];
    let end: Value = null;
    for (const cell of cellsOf(asList(list), true)) {
      if (cell === tail) return listFrom(items);
      items.push(cell.car);
      end = cell.cdr;
    }
    return listFrom(items, isSameAtom(end, tail) ? null : end);
  },
  PURE,
);

predicate(
  'tailp',
  'tail list',
  'Whether following the cdrs of a list leads to the tail.',
  (tail, list) => {
    if (tail === asList(list)) return true;
    for (const cell of cellsOf(list, true)) if (isSameAtom(cell.cdr, tail)) return true;
    return false;
  },
);

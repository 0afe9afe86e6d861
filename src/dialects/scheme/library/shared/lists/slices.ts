import { outOfRange, wrongType } from '../../../../../core/fault';
import { PURE } from '../../../../../core/library/library';
import { allocate, spend } from '../../../../../core/meter';
import { asNatural } from '../../../../../core/numbers/tower';
import { Cons, values, type Value } from '../../../../../core/values/data';
import { listFrom, listLength, splitList } from '../../../../../core/values/lists';
import { shared } from '../../../registry';

const { fn } = shared;

export const ORDINALS = [
  ...['first', 'second', 'third', 'fourth', 'fifth'],
  ...['sixth', 'seventh', 'eighth', 'ninth', 'tenth'],
];

/** What is left after `count` cells. Their elements are added to `passed`. */
export function dropCells(list: Value, count: Value, passed?: Value[]): Value {
  const wanted = asNatural(count);
  let rest = list;
  for (let index = 0; index < wanted; index++) {
    if (!(rest instanceof Cons))
      throw index === 0 && rest !== null ? wrongType('list', list) : outOfRange(count, index, list);
    spend(1);
    if (passed) allocate(1);
    passed?.push(rest.car);
    rest = rest.cdr;
  }
  return rest;
}

/** The cell that holds the element at an index. */
export function cellAt(list: Value, index: Value): Cons {
  const rest = dropCells(list, index);
  if (rest instanceof Cons) return rest;
  throw rest === null ? outOfRange(index, Number(index), list) : wrongType('list', list);
}

export function splitAt(list: Value, count: Value): [front: Value, back: Value] {
  const front: Value[] = [];
  const back = dropCells(list, count, front);
  return [listFrom(front), back];
}

/** How many cells come before the last `count`. */
export function countBefore(list: Value, count: Value): number {
  const { length } = splitList(list).items;
  if (length === 0 && list !== null && count !== 0) throw wrongType('list', list);
  if (asNatural(count) > length) throw outOfRange(count, length, list);
  return length - asNatural(count);
}

export function lastPair(list: Value): Cons {
  if (!(list instanceof Cons)) throw wrongType('non-empty list', list);
  return dropCells(list, countBefore(list, 1)) as Cons;
}

export function repeated(size: Value, item: Value): Value {
  const count = asNatural(size);
  allocate(Math.floor(count / 4));
  let result: Value = null;
  for (let made = 0; made < count; made++) result = new Cons(item, result);
  return result;
}

/** The arguments of `list*` or `cons*` as a list. */
export const dotted = (first: Value, more: readonly Value[]): Value =>
  more.length === 0 ? first : new Cons(first, listFrom(more.slice(0, -1), more.at(-1)));

fn('length', 'list', 'How many elements a list has.', listLength, PURE);
fn('last-pair', 'list', 'The last pair of a list.', lastPair, PURE);
fn(
  'list-ref',
  'list index',
  'The element at an index, counted from 0.',
  (list, index) => cellAt(list, index).car,
  PURE,
);

const SLICES: [name: string, description: string, (list: Value, count: Value) => Value][] = [
  ['list-tail', 'What is left after the first elements.', (list, count) => dropCells(list, count)],
  ['drop', 'The list without its first elements.', (list, count) => dropCells(list, count)],
  ['take', 'A new list of the first elements.', (list, count) => splitAt(list, count)[0]],
  [
    'split-at',
    'Two values: the first elements, and the rest.',
    (list, count) => values(...splitAt(list, count)),
  ],
  ['take-right', 'The last elements.', (list, count) => dropCells(list, countBefore(list, count))],
  [
    'drop-right',
    'A new list without the last elements.',
    (list, count) => splitAt(list, countBefore(list, count))[0],
  ],
];

for (const [name, description, slice] of SLICES) fn(name, 'list count', description, slice, PURE);

fn(
  '%reverse',
  'list',
  'Reverses a list that is known to be proper.',
  (list) => {
    let result: Value = null;
    for (let rest = list; rest instanceof Cons; rest = rest.cdr)
      result = new Cons(rest.car, result);
    return result;
  },
  PURE,
);

import { outOfRange, wrongType } from '../../../../../core/fault';
import { PURE, means } from '../../../../../core/library/library';
import { allocate } from '../../../../../core/meter';
import { add, multiply } from '../../../../../core/numbers/arithmetic';
import { asNatural, asNumeric } from '../../../../../core/numbers/tower';
import { Cons, VOID, values, type Value } from '../../../../../core/values/data';
import {
  append,
  isProperList,
  listFrom,
  measure,
  reverseOnto,
  splitList,
  toArray,
} from '../../../../../core/values/lists';
import { mit } from '../../../registry';
import { asRange } from '../../../strings';
import {
  ORDINALS,
  cellAt,
  countBefore,
  dotted,
  dropCells,
  lastPair,
  repeated,
  splitAt,
} from '../../shared/lists/slices';
import { asPair } from '../../shared/pairs';

const { fn, predicate } = mit;

fn('set-car!', 'pair value', 'Changes the car of a pair.', (pair, value) => {
  asPair(pair).setCar(value);
  return VOID;
});
fn('set-cdr!', 'pair value', 'Changes the cdr of a pair.', (pair, value) => {
  asPair(pair).setCdr(value);
  return VOID;
});
fn('list-set!', 'list index value', 'Changes the element at an index.', (list, index, value) => {
  cellAt(list, index).setCar(value);
  return VOID;
});

for (const [index, name] of ORDINALS.entries()) {
  const element = (list: Value): Value => (index === 0 ? asPair(list) : cellAt(list, index)).car;
  fn(name, 'list', `The ${name} element of a list.`, element, means(`ca${'d'.repeat(index)}r`));
}

predicate('list?', 'value', 'Whether it is a list that ends in the empty list.', isProperList);
predicate(
  'proper-list?',
  'value',
  'Whether it is a list that ends in the empty list.',
  isProperList,
);
predicate(
  'circular-list?',
  'value',
  'Whether its cdrs go round in a circle.',
  (value) => !measure(value),
);
predicate(
  'dotted-list?',
  'value',
  'Whether its cdrs end in something other than the empty list.',
  (value) => (measure(value)?.end ?? null) !== null,
);
predicate(
  'not-pair?',
  'value',
  'Whether it is anything but a pair.',
  (value) => !(value instanceof Cons),
  means('is-atom'),
);
predicate('null-list?', 'list', 'Whether a list is empty.', (list) => {
  if (list !== null && !(list instanceof Cons)) throw wrongType('list', list);
  return list === null;
});

fn(
  'cons*',
  'first &rest more',
  'A list of its arguments, whose tail is the last one.',
  dotted,
  PURE,
);
fn(
  'xcons',
  'cdr car',
  'Like cons, with the arguments the other way round.',
  (cdr, car) => new Cons(car, cdr),
  PURE,
);
fn(
  'car+cdr',
  'pair',
  'Two values: the car and the cdr of a pair.',
  (pair) => values(asPair(pair).car, asPair(pair).cdr),
  PURE,
);
fn(
  'make-list',
  'size &optional item',
  'A list of one item, so many times.',
  (size, item = VOID) => repeated(size, item),
  PURE,
);
fn('last', 'list', 'The last element of a list.', (list) => lastPair(list).car, PURE);
fn(
  'list-head',
  'list count',
  'A new list of the first elements.',
  (list, count) => splitAt(list, count)[0],
  PURE,
);

fn(
  'length+',
  'list',
  'How many elements a list has, or #f if it is circular.',
  (list) => measure(list) !== undefined && toArray(list).length,
  PURE,
);

fn(
  'list-copy',
  'list',
  'A list with the same elements in new pairs.',
  (list) => {
    const { items, end } = splitList(list);
    return listFrom(items, end);
  },
  PURE,
);

fn(
  'sublist',
  'list start end',
  'A new list of the elements from start to before end.',
  (list, start, end) => {
    const items = toArray(list);
    return listFrom(items.slice(...asRange(list, items.length, start, end)));
  },
  PURE,
);

fn(
  'iota',
  'count &optional start step',
  'A list of so many numbers, from 0 or start, by 1 or step.',
  (count, start = 0, step = 1) => {
    const [length, from, by] = [asNatural(count), asNumeric(start), asNumeric(step)];
    allocate(Math.floor(length / 4));
    let result: Value = null;
    for (let index = length - 1; index >= 0; index--)
      result = new Cons(add(from, multiply(index, by)), result);
    return result;
  },
  PURE,
);

fn(
  'circular-list',
  '&rest elements',
  'A list of its arguments that goes round for ever.',
  (items) => {
    const list = listFrom(items);
    if (list !== null) lastPair(list).cdr = list;
    return list;
  },
  PURE,
);

fn(
  'except-last-pair',
  'list',
  'A new list without the last element.',
  (list) => {
    lastPair(list);
    return splitAt(list, countBefore(list, 1))[0];
  },
  PURE,
);

fn('concatenate', 'lists', 'Joins the lists in a list.', (lists) => append(toArray(lists)), PURE);
fn(
  'append-reverse',
  'list tail',
  'The elements of a list in reverse, in front of a tail.',
  reverseOnto,
  PURE,
);

function cutAfter(list: Value, count: Value): Value {
  if (asNatural(count) === 0) return null;
  const last = dropCells(list, asNatural(count) - 1);
  if (!(last instanceof Cons)) throw outOfRange(count, asNatural(count) - 1, list);
  last.setCdr(null);
  return list;
}

function linkAll(lists: readonly Value[]): Value {
  return lists.reduceRight((tail, list) => {
    if (list === null) return tail;
    lastPair(list).setCdr(tail);
    return list;
  });
}

function reverseInPlace(list: Value, tail: Value = null): Value {
  toArray(list);
  let result = tail;
  for (let rest = list; rest instanceof Cons;) {
    const cell: Cons = rest;
    rest = cell.cdr;
    cell.setCdr(result);
    result = cell;
  }
  return result;
}

fn('append!', '&rest lists', 'Joins lists by changing the end of each.', (lists) =>
  lists.length === 0 ? null : linkAll(lists),
);
fn('concatenate!', 'lists', 'Joins the lists in a list by changing the end of each.', (lists) =>
  lists === null ? null : linkAll(toArray(lists)),
);
fn('reverse!', 'list', 'Reverses a list by changing its pairs.', (list) => reverseInPlace(list));
fn(
  'append-reverse!',
  'list tail',
  'Reverses a list onto a tail by changing its pairs.',
  reverseInPlace,
);
fn('take!', 'list count', 'Cuts a list short after its first elements.', cutAfter);
fn('drop-right!', 'list count', 'Cuts the last elements off a list.', (list, count) =>
  cutAfter(list, countBefore(list, count)),
);
fn('except-last-pair!', 'list', 'Cuts the last element off a list.', (list) => {
  lastPair(list);
  return cutAfter(list, countBefore(list, 1));
});
fn('split-at!', 'list count', 'Cuts a list in two, and gives both parts.', (list, count) => {
  const back = dropCells(list, count);
  return values(cutAfter(list, count), back);
});

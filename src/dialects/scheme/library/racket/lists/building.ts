import { Fault } from '../../../../../core/fault';
import { PURE } from '../../../../../core/library/library';
import { allocate, spend } from '../../../../../core/meter';
import { addReals, compare } from '../../../../../core/numbers/arithmetic';
import { asReal, toDouble, type Real } from '../../../../../core/numbers/tower';
import { Cons, values, type Value } from '../../../../../core/values/data';
import { append, listFrom, measure, toArray } from '../../../../../core/values/lists';
import { mergeSort } from '../../../../../core/values/sort';
import { randomState } from '../../../numbers';
import { racket } from '../../../registry';
import { checkCallback, onBehalfOf } from '../../shared/lists/checks';
import { cellAt, countBefore, dotted, repeated, splitAt } from '../../shared/lists/slices';

const { fn, task } = racket;

/** Whether counting by `step` has still to pass `end`. */
export function isWithin(at: Real, end: Real, step: Real, inclusive: boolean): boolean {
  const order = compare(step, 0) < 0 ? compare(end, at) : compare(at, end);
  return inclusive ? order <= 0 : order < 0;
}

function range(from: Value, to: Value, by: Value, inclusive: boolean): Value {
  const [start, end, step] = [asReal(from), asReal(to), asReal(by)];
  const size = (toDouble(end) - toDouble(start)) / toDouble(step);
  if (size > 0) allocate(Math.floor(Math.min(size, Number.MAX_SAFE_INTEGER) / 4));
  const anchor = new Cons(null, null);
  let last = anchor;
  for (let at = start; isWithin(at, end, step, inclusive); at = addReals(at, step))
    last = last.cdr = new Cons(at, null);
  return anchor.cdr;
}

function flatten(tree: Value): Value {
  if (!measure(tree)) throw new Fault({ id: 'circular-list' });
  let leaves: Value = null;
  const pending = [tree];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    spend(1);
    if (next instanceof Cons) {
      allocate(1);
      pending.push(next.car, next.cdr);
    } else if (next !== null) leaves = new Cons(next, leaves);
  }
  return leaves;
}

fn(
  'list*',
  'first &rest more',
  'A list of its arguments, whose tail is the last one.',
  dotted,
  PURE,
);
fn('make-list', 'size item', 'A list of one item, so many times.', repeated, PURE);
fn('flatten', 'tree', 'A flat list of everything in nested lists.', flatten, PURE);

fn(
  'range',
  'start &optional end step',
  'The numbers from start up to but not including end. One argument is the end, from 0.',
  (start, end, step = 1) =>
    end === undefined ? range(0, start, 1, false) : range(start, end, step, false),
  PURE,
);
fn(
  'inclusive-range',
  'start end &optional step',
  'The numbers from start up to and including end.',
  (start, end, step = 1) => range(start, end, step, true),
  PURE,
);

fn(
  'append*',
  'lists &rest more',
  'Joins the lists in a list of lists.',
  (lists, more) => append(toArray(dotted(lists, more))),
  PURE,
);
fn(
  '%append-all',
  'who lists',
  'Joins lists, with errors laid to who.',
  (who, lists) => onBehalfOf(who, () => append(toArray(lists))),
  PURE,
);

fn(
  'list-set',
  'list index value',
  'A new list with another value at an index.',
  (list, index, value) => {
    const { cdr } = cellAt(list, index);
    return append([splitAt(list, index)[0], new Cons(value, cdr)]);
  },
  PURE,
);

fn(
  'split-at-right',
  'list count',
  'Two values: all but the last elements, and those elements.',
  (list, count) => values(...splitAt(list, countBefore(list, count))),
  PURE,
);

fn(
  'add-between',
  'list separator &key before-first before-last after-last splice?',
  'A new list with a separator between each two elements.',
  (list, separator, options) => {
    const items = toArray(list);
    const splices = (options['splice?'] ?? false) !== false;
    const pieces = (value: Value): Value[] => (splices ? toArray(value) : [value]);
    const { 'before-last': final = separator } = options;
    const middle = items.flatMap((item, index) =>
      index === 0 ? [item] : [...pieces(index === items.length - 1 ? final : separator), item],
    );
    return append([options['before-first'] ?? null, listFrom(middle, options['after-last'])]);
  },
  PURE,
);

fn('shuffle', 'list', 'A new list with the elements in a random order.', (list) => {
  const items = toArray(list);
  for (let index = items.length - 1; index > 0; index--) {
    const other = Number(randomState().below(index + 1));
    [items[index], items[other]] = [items[other] as Value, items[index] as Value];
  }
  return listFrom(items);
});

task(
  'sort',
  'list less-than? &key key cache-keys?',
  'A new list in order. Elements that tie keep their order.',
  function* (list, precedes, { key }) {
    const items = toArray(list);
    checkCallback(precedes, 2);
    return listFrom(yield* mergeSort(items, precedes, key === false ? undefined : key));
  },
);

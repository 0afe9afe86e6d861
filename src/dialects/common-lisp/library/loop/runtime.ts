/** The functions that expansions of `loop` call. Their faults are laid to `loop`. */
import { Fault } from '../../../../core/fault';
import { PURE } from '../../../../core/library/library';
import { compare } from '../../../../core/numbers/arithmetic';
import { isNumeric, isReal } from '../../../../core/numbers/tower';
import { Cons, type Value } from '../../../../core/values/data';
import { HashTable } from '../../../../core/values/hash-table';
import { listFrom, measure, splitList } from '../../../../core/values/lists';
import { fn } from '../../registry';
import { sym } from '../../symbols';
import { rejectIn } from '../iteration/checks';

const reject = (expected: string, value: Value, native: string): never =>
  rejectIn(sym('loop'), expected, value, sym(native));

fn(
  '%loop-number',
  'value',
  'Checks a start, a limit or a count.',
  (value) => (isNumeric(value) ? value : reject('number', value, 'number')),
  PURE,
);

fn(
  '%loop-step',
  'value',
  'Checks the number after by.',
  (value) =>
    isReal(value) && compare(value, 0) > 0 ? value : reject('positive number', value, 'real'),
  PURE,
);

fn(
  '%loop-no-vector',
  'value',
  'Reports what across cannot walk.',
  (value) => reject('vector or string', value, 'vector'),
  { operation: 'raise' },
);

fn(
  '%loop-entries',
  'table',
  "A list of a table's keys and values, in turn.",
  (table) =>
    table instanceof HashTable
      ? listFrom(table.entries().flat())
      : reject('hash table', table, 'hash-table'),
  PURE,
);

/** Joins a list on after `tail`, and gives the last cell. */
function attach(tail: Value, list: Value): Cons {
  let last = tail as Cons;
  last.setCdr(list);
  // Measured only now, since a list that holds `tail` has just become a circle.
  if (!measure(list)) throw new Fault({ id: 'circular-list' });
  while (last.cdr instanceof Cons) last = last.cdr;
  return last;
}

fn('%loop-collect', 'tail item', 'Adds an element, and gives the last cell.', (tail, item) => {
  const cell = new Cons(item, null);
  (tail as Cons).setCdr(cell);
  return cell;
});

fn('%loop-nconc', 'tail list', 'Adds a list, and gives the last cell.', attach);

fn('%loop-append', 'tail list', 'Adds a copy of a list, and gives the last cell.', (tail, list) => {
  if (list !== null && !(list instanceof Cons)) reject('list', list, 'list');
  const { items, end } = splitList(list);
  return attach(tail, listFrom(items, end));
});

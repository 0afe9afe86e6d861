/** MIT Scheme's older tables, whose keys are compared with `eq?`. */
import { wrongType } from '../../../../../core/fault';
import { PURE } from '../../../../../core/library/library';
import { call } from '../../../../../core/machine/request';
import { LispObject, VOID, type Value } from '../../../../../core/values/data';
import { IDENTITY } from '../../../../../core/values/equality';
import { HashTable } from '../../../../../core/values/hash-table';
import { perWorld } from '../../../../../core/world';
import { mit } from '../../../registry';
import { asAssociations } from '../../shared/hashes/entries';

const { fn, predicate } = mit;

class LinearTable extends LispObject {
  readonly entries = new HashTable(IDENTITY);

  get noun(): string {
    return '1d-table';
  }
}

function entriesIn(value: Value): HashTable {
  if (value instanceof LinearTable) return value.entries;
  throw wrongType('1D table', value);
}

fn(
  'make-1d-table',
  '',
  'Makes a table with one key for each value.',
  () => new LinearTable(),
  PURE,
);
predicate(
  '1d-table?',
  'value',
  'Whether it is a 1D table.',
  (value) => value instanceof LinearTable,
);
fn('1d-table/put!', 'table key value', 'Gives a key a value.', (table, key, value) => {
  entriesIn(table).set(key, value);
  return VOID;
});
fn('1d-table/remove!', 'table key', 'Takes a key out of a table.', (table, key) => {
  entriesIn(table).delete(key);
  return VOID;
});
fn(
  '1d-table/get',
  'table key default',
  'The value for a key, or the default.',
  (table, key, fallback) => {
    const value = entriesIn(table).get(key);
    return value === undefined ? fallback : value;
  },
  PURE,
);
fn(
  '1d-table/lookup',
  'table key found missing',
  'Calls found with the value for a key, or else calls missing.',
  (table, key, found, missing) => {
    const value = entriesIn(table).get(key);
    return value === undefined ? call(missing) : call(found, value);
  },
);
fn(
  '1d-table/alist',
  'table',
  'A list of pairs, each of a key and its value.',
  (table) => asAssociations(entriesIn(table).entries().reverse()),
  PURE,
);

/** The one table with two keys for each value: a row for each first key. */
const rows = perWorld(() => new HashTable(IDENTITY));
const rowOf = (key: Value): HashTable =>
  (rows().get(key) as HashTable | undefined) ?? new HashTable(IDENTITY);

fn('2d-put!', 'x y value', 'Gives a pair of keys a value.', (x, y, value) => {
  const row = rowOf(x);
  row.set(y, value);
  rows().set(x, row);
  return VOID;
});
fn('2d-remove!', 'x y', 'Takes away the value for a pair of keys.', (x, y) => {
  rowOf(x).delete(y);
  return VOID;
});
fn(
  '2d-get',
  'x y',
  'The value for a pair of keys, or #f.',
  (x, y) => {
    const value = rowOf(x).get(y);
    return value !== undefined && value;
  },
  PURE,
);
fn(
  '2d-get-alist-x',
  'x',
  'The second keys that go with a first key, each paired with its value.',
  (x) => asAssociations(rowOf(x).entries().reverse()),
  PURE,
);
fn(
  '2d-get-alist-y',
  'y',
  'The first keys that go with a second key, each paired with its value.',
  (y) =>
    asAssociations(
      rows()
        .entries()
        .reverse()
        .flatMap(([x]) => {
          const value = rowOf(x).get(y);
          return value === undefined ? [] : [[x, value] as const];
        }),
    ),
  PURE,
);

import { Fault, unsupported, wrongType } from '../../../../../core/fault';
import { PURE } from '../../../../../core/library/library';
import { call } from '../../../../../core/machine/request';
import { VOID, type Value } from '../../../../../core/values/data';
import { IDENTITY, SAME_ATOM, hashOf, type Equivalence } from '../../../../../core/values/equality';
import { HashTable } from '../../../../../core/values/hash-table';
import { listFrom } from '../../../../../core/values/lists';
import { EQUAL, rulesOfTest } from '../../../equality';
import { mit, shared } from '../../../registry';
import {
  asAssociations,
  entriesIn,
  entriesOf,
  filled,
  type Entry,
} from '../../shared/hashes/entries';

const { fn, predicate, alias } = mit;

/** Unlike Racket's, it is equal only to itself, and does not show its entries. */
export class OpaqueTable extends HashTable {}

function asTable(value: Value): OpaqueTable {
  if (value instanceof OpaqueTable) return value;
  throw wrongType('hash table', value);
}

function rulesFor(test: Value | undefined): Equivalence {
  if (test === undefined || test === shared.get('string=?')) return EQUAL;
  const rules = test === shared.get('=') ? SAME_ATOM : rulesOfTest(test);
  if (!rules) throw unsupported('hash tables that compare keys with a test of your own');
  return rules;
}

const MAKERS: [names: string[], test: string, Equivalence][] = [
  [['equal', 'string'], 'equal?', EQUAL],
  [['eqv', 'strong-eqv', 'key-weak-eqv', 'weak-eqv'], 'eqv?', SAME_ATOM],
  [['eq', 'strong-eq', 'key-weak-eq'], 'eq?', IDENTITY],
];

for (const [names, test, rules] of MAKERS) {
  for (const name of names)
    fn(
      `make-${name}-hash-table`,
      '&optional size',
      `Makes a hash table whose keys are compared with ${test}.`,
      () => new OpaqueTable(rules),
      PURE,
    );
  fn(
    `${test.slice(0, -1)}-hash`,
    'value',
    `A number on which values that are ${test} agree.`,
    (value) => hashOf(rules, value),
    PURE,
  );
}

fn(
  'make-hash-table',
  '&optional same? hash',
  'Makes a hash table whose keys are compared with a test, or equal?.',
  (test) => new OpaqueTable(rulesFor(test)),
  PURE,
);
fn(
  'alist->hash-table',
  'pairs &optional same? hash',
  'Makes a hash table from a list of pairs.',
  (pairs, test) => filled(new OpaqueTable(rulesFor(test)), entriesIn(pairs).reverse()),
  PURE,
);
fn(
  'hash-table-copy',
  'table &optional mutable?',
  'A new table with the same keys and values.',
  (table) => filled(new OpaqueTable(asTable(table).rules), asTable(table).entries()),
  PURE,
);

predicate(
  'hash-table?',
  'value',
  'Whether it is a hash table.',
  (value) => value instanceof OpaqueTable,
);
predicate(
  'hash-table-empty?',
  'table',
  'Whether a table has no keys.',
  (table) => asTable(table).size === 0,
);
predicate(
  'hash-table-contains?',
  'table key',
  'Whether a table has a key.',
  (table, key) => asTable(table).get(key) !== undefined,
);
fn('hash-table-size', 'table', 'How many keys a table has.', (table) => asTable(table).size, PURE);

fn(
  'hash-table-ref',
  'table key &optional fail succeed',
  'The value for a key. Without one, it calls fail.',
  (table, key, fail = false, succeed) => {
    const value = asTable(table).get(key);
    if (value !== undefined) return succeed === undefined ? value : call(succeed, value);
    if (fail === false) throw new Fault({ id: 'missing-key', key });
    return call(fail);
  },
);

fn(
  'hash-table-ref/default',
  'table key default',
  'The value for a key, or the default.',
  (table, key, fallback) => {
    const value = asTable(table).get(key);
    return value === undefined ? fallback : value;
  },
  PURE,
);

fn('hash-table-set!', 'table key value', 'Gives a key a value.', (table, key, value) => {
  asTable(table).set(key, value);
  return VOID;
});
fn('hash-table-delete!', 'table key', 'Takes a key out of a table.', (table, key) => {
  asTable(table).delete(key);
  return VOID;
});
fn('hash-table-clear!', 'table', 'Takes every key out of a table.', (table) => {
  asTable(table).clear();
  return VOID;
});

/** MIT Scheme makes these lists by consing as it walks the table. */
const backwards = (table: Value): Entry[] => entriesOf(asTable(table)).reverse();

fn(
  'hash-table->alist',
  'table',
  'A list of pairs, each of a key and its value.',
  (table) => asAssociations(backwards(table)),
  PURE,
);
fn(
  'hash-table-keys',
  'table',
  'A list of the keys of a table.',
  (table) => listFrom(backwards(table).map(([key]) => key)),
  PURE,
);
fn(
  'hash-table-values',
  'table',
  'A list of the values of a table.',
  (table) => listFrom(backwards(table).map(([, value]) => value)),
  PURE,
);

for (const [name, original] of [
  ['hash-table-exists?', 'hash-table-contains?'],
  ['hash-table/get', 'hash-table-ref/default'],
  ['hash-table/put!', 'hash-table-set!'],
  ['hash-table/remove!', 'hash-table-delete!'],
  ['hash-table/clear!', 'hash-table-clear!'],
  ['hash-table/count', 'hash-table-size'],
  ['hash-table/key-list', 'hash-table-keys'],
  ['hash-table/datum-list', 'hash-table-values'],
] as const)
  alias(name, original);

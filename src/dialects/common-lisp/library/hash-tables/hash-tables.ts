import { refused, wrongType } from '../../../../core/fault';
import { builtin } from '../../../../core/library/builtin';
import { PURE } from '../../../../core/library/library';
import { call } from '../../../../core/machine/request';
import { Float, asNatural, asReal } from '../../../../core/numbers/tower';
import { Sym, Values, values, type Value } from '../../../../core/values/data';
import { hashOf } from '../../../../core/values/equality';
import { HashTable } from '../../../../core/values/hash-table';
import { Str } from '../../../../core/values/string';
import { EQUAL } from '../../equality';
import { asFunction } from '../../globals';
import { fn, predicate, task } from '../../registry';
import { T, sym } from '../../symbols';
import { optionalFunction, samenessOf } from '../sequences/matching';
import { LispHashTable, type Tuning } from './table';

const USUAL_TUNING: Tuning = {
  size: 7,
  rehashSize: new Float(1.5, true),
  rehashThreshold: new Float(1, true),
};

export function asHashTable(value: Value): HashTable {
  if (value instanceof HashTable) return value;
  throw wrongType('hash table', value, sym('hash-table'));
}

function tuningOf(value: Value): Tuning {
  const table = asHashTable(value);
  return table instanceof LispHashTable ? table.tuning : USUAL_TUNING;
}

/** The entries that are there now, less any that are removed before their turn. */
function* liveEntries(table: HashTable): Generator<[Value, Value], undefined> {
  for (const [key] of table.entries()) {
    const value = table.get(key);
    if (value !== undefined) yield [key, value];
  }
}

fn(
  'make-hash-table',
  '&key test size rehash-size rehash-threshold synchronized weakness',
  'Makes an empty hash table. Its test is eql unless you give another.',
  (keys) => {
    const sameness = samenessOf(optionalFunction(keys.test));
    if (!sameness) {
      throw refused('the test of a hash table must be eq, eql, equal or equalp, and not {}', [
        keys.test ?? null,
      ]);
    }
    return new LispHashTable(sameness.rules, {
      size: Math.max(asNatural(keys.size ?? 0), USUAL_TUNING.size),
      rehashSize: asReal(keys['rehash-size'] ?? USUAL_TUNING.rehashSize),
      rehashThreshold: asReal(keys['rehash-threshold'] ?? USUAL_TUNING.rehashThreshold),
    });
  },
  PURE,
);

predicate(
  'hash-table-p',
  'object',
  'Whether it is a hash table.',
  (object) => object instanceof HashTable,
);

fn(
  'gethash',
  'key table &optional default',
  'The value stored under a key, and whether there is one.',
  (key, table, fallback = null) => {
    const value = asHashTable(table).get(key);
    return new Values(value === undefined ? [fallback, null] : [value, T]);
  },
  PURE,
);

fn(
  '(setf gethash)',
  'value key table &optional default',
  'Stores a value under a key.',
  (value, key, table) => {
    asHashTable(table).set(key, value);
    return value;
  },
);

predicate(
  'remhash',
  'key table',
  'Removes a key, and says whether it was there.',
  (key, table) => asHashTable(table).delete(key),
  {},
);

fn('clrhash', 'table', 'Removes all the entries of a hash table.', (table) => {
  asHashTable(table).clear();
  return table;
});

task(
  'maphash',
  'function table',
  'Calls a function on each key and its value.',
  function* (designator, table) {
    const callee = asFunction(designator);
    for (const [key, value] of liveEntries(asHashTable(table))) yield call(callee, key, value);
    return null;
  },
);

fn('%hash-table-iterator', 'table', 'A function that gives the entries one by one.', (table) => {
  const entries = liveEntries(asHashTable(table));
  return builtin('%next-entry', '', () => {
    const entry = entries.next().value;
    return entry ? values(T, ...entry) : null;
  });
});

fn(
  'hash-table-count',
  'table',
  'How many entries a hash table has.',
  (table) => asHashTable(table).size,
  PURE,
);

fn(
  'hash-table-test',
  'table',
  'The name of the test that compares the keys.',
  (table) => sym(asHashTable(table).rules.name),
  PURE,
);

fn(
  'hash-table-size',
  'table',
  'How many entries a hash table has room for.',
  (table) => Math.max(tuningOf(table).size, asHashTable(table).size),
  PURE,
);

fn(
  'hash-table-rehash-size',
  'table',
  'By how much a hash table was asked to grow.',
  (table) => tuningOf(table).rehashSize,
  PURE,
);

fn(
  'hash-table-rehash-threshold',
  'table',
  'How full a hash table was asked to get before it grows.',
  (table) => tuningOf(table).rehashThreshold,
  PURE,
);

// A symbol is hashed by its name, so that a program gets the same number at every run.
const byName = (value: Value): Value => (value instanceof Sym ? new Str(value.name) : value);

fn(
  'sxhash',
  'object',
  'A number that is the same for objects that are equal.',
  (object) => hashOf({ ...EQUAL, normalise: byName }, object),
  PURE,
);

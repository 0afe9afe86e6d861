import { Fault, wrongType } from '../../../../../core/fault';
import { PURE } from '../../../../../core/library/library';
import { call } from '../../../../../core/machine/request';
import { perform, type Task } from '../../../../../core/machine/task';
import { allocate, spend } from '../../../../../core/meter';
import { Cons, type Value } from '../../../../../core/values/data';
import { isSameAtom, type Equivalence } from '../../../../../core/values/equality';
import { HashTable } from '../../../../../core/values/hash-table';
import { cellsOf, listFrom, toArray } from '../../../../../core/values/lists';
import { isEqual, rulesOfTest } from '../../../equality';
import { shared } from '../../../registry';
import { checkCallback } from './checks';

const { fn } = shared;

type Sameness = (a: Value, b: Value) => boolean;

export const isIdentical: Sameness = (a, b) => a === b;

/** The key of an element of an association list. */
export function keyOf(entry: Value): Value {
  if (entry instanceof Cons) return entry.car;
  throw wrongType('pair', entry);
}

/** The first cell whose element, or with `byKey` that element's key, is the same as `item`. */
export function findCell(item: Value, list: Value, same: Sameness, byKey = false): Cons | false {
  let count = 0;
  let landmark: Value = null;
  let rest = list;
  for (; rest instanceof Cons; rest = rest.cdr) {
    if (same(item, byKey ? keyOf(rest.car) : rest.car)) break;
    if (rest === landmark) throw new Fault({ id: 'circular-list' });
    count++;
    if ((count & (count - 1)) === 0) landmark = rest;
  }
  spend(count >> 1);
  if (rest instanceof Cons) return rest;
  if (rest !== null) throw wrongType(count > 0 ? 'proper list' : 'list', list);
  return false;
}

function* findWith(item: Value, list: Value, test: Value, byKey: boolean): Task {
  checkCallback(test, 2);
  for (const cell of cellsOf(list)) {
    if ((yield call(test, item, byKey ? keyOf(cell.car) : cell.car)) !== false)
      return byKey ? cell.car : cell;
  }
  return false;
}

export function findEntry(key: Value, list: Value, same: Sameness): Cons | false {
  const cell = findCell(key, list, same, true);
  return cell && (cell.car as Cons);
}

for (const [letter, test, same] of [
  ['q', 'eq?', isIdentical],
  ['v', 'eqv?', isSameAtom],
] as const) {
  fn(
    `mem${letter}`,
    'item list',
    `The rest of the list from the first element that is ${test} to the item, or #f.`,
    (item, list) => findCell(item, list, same),
    PURE,
  );
  fn(
    `ass${letter}`,
    'key pairs',
    `The first pair whose car is ${test} to the key, or #f.`,
    (key, pairs) => findEntry(key, pairs, same),
    PURE,
  );
}

fn(
  'member',
  'item list &optional same?',
  'The rest of the list from the first element that is equal to the item, or #f.',
  (item, list, test) =>
    test === undefined
      ? findCell(item, list, isEqual)
      : perform(findWith(item, list, test, false), 'member'),
);

fn(
  'assoc',
  'key pairs &optional same?',
  'The first pair whose car is equal to the key, or #f.',
  (key, pairs, test) =>
    test === undefined
      ? findEntry(key, pairs, isEqual)
      : perform(findWith(key, pairs, test, true), 'assoc'),
);

/** For each key, the index of the first one that is equivalent to it. */
function firstIndices(keys: readonly Value[], rules: Equivalence): number[] {
  const seen = new HashTable(rules);
  return keys.map((key, index) => {
    const first = seen.get(key);
    if (first === undefined) seen.set(key, index);
    return (first ?? index) as number;
  });
}

fn(
  '%hashed-leaders',
  'keys same?',
  'For each key the index of the first like it, or #f if the test is not one that can be hashed.',
  (keys, test) => {
    const rules = rulesOfTest(test);
    const all = toArray(keys);
    allocate(all.length);
    return rules ? listFrom(firstIndices(all, rules)) : false;
  },
  PURE,
);

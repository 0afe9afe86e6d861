/** Lists as sets. The standard leaves the order of the results open, and these follow SBCL's. */
import { addCommonCase } from '../../../../core/library/common-case';
import { call } from '../../../../core/machine/request';
import { perform, type Task } from '../../../../core/machine/task';
import { spend } from '../../../../core/meter';
import { Cons, type Value } from '../../../../core/values/data';
import { isSameAtom, type Equivalence } from '../../../../core/values/equality';
import { HashTable } from '../../../../core/values/hash-table';
import { cellsOf } from '../../../../core/values/lists';
import { keysOf } from '../../../../core/values/sort';
import { library, task } from '../../registry';
import { T } from '../../symbols';
import { ListCursor, PATIENCE } from '../sequences/cursor';
import { KeySet } from '../sequences/key-set';
import { Comparison, defineSearch, seek, type Matcher } from '../sequences/matching';

function* member(list: Value, matcher: Matcher): Task {
  const cursor = new ListCursor(list);
  return (yield* seek(cursor, matcher)) ? (cursor.cell ?? null) : null;
}

/** Gives up at anything unusual, which the general search then deals with. */
function quickMember(item: Value, list: Value): Value | undefined {
  let rest = list;
  for (let count = 1; rest instanceof Cons && count < PATIENCE; count++, rest = rest.cdr) {
    if (isSameAtom(item, rest.car)) return rest;
    if ((count & 63) === 0) spend(16);
  }
  return rest === null ? null : undefined;
}

defineSearch(
  {
    name: 'member',
    within: 'list',
    description: 'The rest of a list from the first element that {}.',
  },
  ({ name, within, matcher }) => perform(member(within, matcher), name),
);

addCommonCase(library.procedure('member'), (count, item, list) =>
  count === 2 ? quickMember(item, list) : undefined,
);

task(
  'adjoin',
  'item list &key key test test-not',
  'Puts an item in front of a list, unless it is in it.',
  function* (item, list, keys) {
    const comparison = new Comparison(keys);
    const key = comparison.key ? yield call(comparison.key, item) : item;
    return (yield* member(list, comparison.matcherFor(key))) ? list : new Cons(item, list);
  },
);

/** A list taken as a set. */
interface Operand {
  readonly list: Value;
  readonly cells: readonly Cons[];
  readonly keys: readonly Value[];
}

function* operand(list: Value, comparison: Comparison): Task<Operand> {
  const cells = [...cellsOf(list)];
  return {
    list,
    cells,
    keys: yield* keysOf(
      cells.map(({ car }) => car),
      comparison.key,
    ),
  };
}

/** The cells of `ours` whose keys are, or are not, among those of `theirs`. */
function* select(
  ours: Operand,
  theirs: Operand,
  comparison: Comparison,
  { shared = false, isSecond = false },
): Task<Cons[]> {
  const known = new KeySet(comparison, theirs.keys);
  const selected: Cons[] = [];
  for (const [index, cell] of ours.cells.entries()) {
    if ((yield* known.has(ours.keys[index] as Value, isSecond)) === shared) selected.push(cell);
  }
  return selected;
}

/** Puts each element in turn in front of `tail`, in its own cell or in a new one. */
function pushAll(cells: readonly Cons[], tail: Value, reuses: boolean): Value {
  let result = tail;
  for (const cell of cells) {
    if (reuses && cell.cdr !== result) cell.setCdr(result);
    result = reuses ? cell : new Cons(cell.car, result);
  }
  return result;
}

/** From this size of the shorter list on, SBCL makes a union by hashing, in another order. */
const SMALLEST_HASHED_UNION = 80;

function hashedUnion(
  short: Operand,
  long: Operand,
  rules: Equivalence,
  sharesLong: boolean,
): Value {
  const table = new HashTable(rules);
  for (const { cells, keys } of sharesLong ? [short] : [long, short]) {
    cells.forEach((cell, index) => table.set(keys[index] as Value, cell));
  }
  if (sharesLong) for (const key of long.keys) table.delete(key);
  const cells = table.entries().map(([, cell]) => cell as Cons);
  return pushAll(cells, sharesLong ? long.list : null, false);
}

type Combine = (first: Operand, second: Operand, comparison: Comparison, reuses: boolean) => Task;

/** When an empty list settles the result, SBCL does not look at the other argument. */
type Settle = (list1: Value, list2: Value) => Value | undefined;

function defineOperation(
  name: string,
  description: string,
  combine: Combine,
  settle?: Settle,
): void {
  for (const reuses of [false, true]) {
    const sentence = `${description}${reuses ? ', in their own cells' : ''}.`;
    task(
      reuses ? `n${name}` : name,
      'list1 list2 &key key test test-not',
      sentence,
      function* (list1, list2, keys) {
        const comparison = new Comparison(keys);
        const settled = settle?.(list1, list2);
        if (settled !== undefined) return settled;
        const first = yield* operand(list1, comparison);
        return yield* combine(first, yield* operand(list2, comparison), comparison, reuses);
      },
    );
  }
}

defineOperation(
  'union',
  'The elements that are in either list',
  function* (first, second, comparison, reuses) {
    const [short, long] =
      first.cells.length < second.cells.length ? [first, second] : [second, first];
    if (comparison.sameness && short.cells.length >= SMALLEST_HASHED_UNION) {
      return hashedUnion(short, long, comparison.sameness.rules, reuses);
    }
    return pushAll(yield* select(long, short, comparison, {}), short.list, reuses);
  },
);

defineOperation(
  'intersection',
  'The elements that are in both lists',
  function* (first, second, comparison, reuses) {
    return pushAll(yield* select(first, second, comparison, { shared: true }), null, reuses);
  },
  (list1) => (list1 === null ? null : undefined),
);

defineOperation(
  'set-difference',
  'The elements of the first list that are not in the second',
  function* (first, second, comparison, reuses) {
    return pushAll(yield* select(first, second, comparison, {}), null, reuses);
  },
  (list1, list2) => (list1 === null || list2 === null ? list1 : undefined),
);

defineOperation(
  'set-exclusive-or',
  'The elements that are in just one of the lists',
  function* (first, second, comparison, reuses) {
    const ours = yield* select(first, second, comparison, {});
    const cells = ours.concat(yield* select(second, first, comparison, { isSecond: true }));
    return pushAll(reuses ? cells.reverse() : cells, null, reuses);
  },
);

task(
  'subsetp',
  'list1 list2 &key key test test-not',
  'Whether every element of the first list is in the second.',
  function* (list1, list2, keys) {
    const comparison = new Comparison(keys);
    if (list1 === null) return T;
    const first = yield* operand(list1, comparison);
    const known = new KeySet(comparison, (yield* operand(list2, comparison)).keys);
    for (const key of first.keys) if (!(yield* known.has(key))) return null;
    return T;
  },
);

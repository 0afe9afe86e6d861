/** Association lists and property lists. */
import { refused, wrongType } from '../../../../core/fault';
import { addCommonCase } from '../../../../core/library/common-case';
import { PURE } from '../../../../core/library/library';
import { perform, type Task } from '../../../../core/machine/task';
import { spend } from '../../../../core/meter';
import { Cons, values, type Value } from '../../../../core/values/data';
import { isSameAtom } from '../../../../core/values/equality';
import { listFrom, toArray } from '../../../../core/values/lists';
import { fn, library } from '../../registry';
import { sym } from '../../symbols';
import { ListCursor, PATIENCE, type Cursor } from '../sequences/cursor';
import { defineSearch, seek, type Matcher } from '../sequences/matching';

/** Goes over one side of each pair. An association list may hold `nil` in place of a pair. */
class PairCursor implements Cursor {
  value: Value = null;
  pair: Value = null;
  private readonly entries: ListCursor;

  constructor(
    alist: Value,
    private readonly side: 'car' | 'cdr',
  ) {
    this.entries = new ListCursor(alist);
  }

  get index(): number {
    return this.entries.index;
  }

  next(): boolean {
    while (this.entries.next()) {
      const pair = this.entries.value;
      if (pair === null) continue;
      if (!(pair instanceof Cons)) throw wrongType('key and value pair', pair, sym('list'));
      this.pair = pair;
      this.value = pair[this.side];
      return true;
    }
    return false;
  }
}

export function* findPair(alist: Value, side: 'car' | 'cdr', matcher: Matcher): Task {
  const cursor = new PairCursor(alist, side);
  return (yield* seek(cursor, matcher)) ? cursor.pair : null;
}

/** Gives up at anything unusual, which the general search then deals with. */
function quickAssoc(item: Value, alist: Value): Value | undefined {
  let rest = alist;
  for (let count = 1; rest instanceof Cons && count < PATIENCE; count++, rest = rest.cdr) {
    if (!(rest.car instanceof Cons)) return undefined;
    if (isSameAtom(item, rest.car.car)) return rest.car;
    if ((count & 63) === 0) spend(16);
  }
  return rest === null ? null : undefined;
}

defineSearch(
  {
    name: 'assoc',
    within: 'alist',
    description: 'The first pair whose car {}.',
  },
  ({ name, within, matcher }) => perform(findPair(within, 'car', matcher), name),
);

addCommonCase(library.procedure('assoc'), (count, item, list) =>
  count === 2 ? quickAssoc(item, list) : undefined,
);

defineSearch(
  { name: 'rassoc', within: 'alist', description: 'The first pair whose cdr {}.' },
  ({ name, within, matcher }) => perform(findPair(within, 'cdr', matcher), name),
);

fn(
  'acons',
  'key value alist',
  'A new pair in front of an association list.',
  (key, value, alist) => new Cons(new Cons(key, value), alist),
  PURE,
);

fn(
  'pairlis',
  'keys values &optional alist',
  'Pairs keys with values, in front of an association list.',
  (keyList, valueList, alist = null) => {
    const [keys, data] = [toArray(keyList), toArray(valueList)];
    if (keys.length !== data.length) {
      throw refused('the keys {} and the values {} differ in number', [keyList, valueList]);
    }
    return keys.reduce<Value>(
      (rest, key, index) => new Cons(new Cons(key, data[index] ?? null), rest),
      alist,
    );
  },
  PURE,
);

fn(
  'copy-alist',
  'alist',
  'Copies an association list and its pairs.',
  (alist) =>
    listFrom(
      toArray(alist).map((pair) => (pair instanceof Cons ? new Cons(pair.car, pair.cdr) : pair)),
    ),
  PURE,
);

/** The tail of a property list that starts with a wanted indicator, and the value after it. */
export function findProperty(
  plist: Value,
  isWanted: (indicator: Value) => boolean,
): [tail: Cons, value: Value] | undefined {
  for (const cursor = new ListCursor(plist); cursor.next();) {
    const tail = cursor.cell as Cons;
    if (!cursor.next())
      throw wrongType('property list, with a value after each name', plist, sym('list'));
    if (isWanted(tail.car)) return [tail, cursor.value];
  }
  return undefined;
}

fn(
  'getf',
  'plist indicator &optional default',
  'The value after an indicator in a property list.',
  (plist, indicator, fallback = null) => {
    const found = findProperty(plist, (other) => other === indicator);
    return found ? found[1] : fallback;
  },
  PURE,
);

fn(
  'get-properties',
  'plist indicators',
  'The first of some indicators in a property list, its value and its tail.',
  (plist, indicators) => {
    const wanted = toArray(indicators);
    const [tail = null, value = null] =
      findProperty(plist, (other) => wanted.includes(other)) ?? [];
    return values(tail?.car ?? null, value, tail);
  },
  PURE,
);

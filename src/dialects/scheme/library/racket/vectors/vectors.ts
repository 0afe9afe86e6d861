import { outOfRange } from '../../../../../core/fault';
import { PURE } from '../../../../../core/library/library';
import { asNatural } from '../../../../../core/numbers/tower';
import { Vector, values, valuesOf, type Value } from '../../../../../core/values/data';
import { isSameAtom } from '../../../../../core/values/equality';
import { mergeSort } from '../../../../../core/values/sort';
import { isEqual } from '../../../equality';
import { racket } from '../../../registry';
import { checkCallback } from '../../shared/lists/checks';
import { isIdentical } from '../../shared/lists/search';
import { asMutableVector, asVector, itemsBetween, overwrite } from '../../shared/vectors/vectors';

const { fn, task, predicate } = racket;

fn(
  'vector-immutable',
  '&rest elements',
  'Makes a vector that cannot be changed.',
  (items) => new Vector(items, true),
  PURE,
);
fn(
  'vector->immutable-vector',
  'vector',
  'A vector with the same elements that cannot be changed.',
  (vector) => (asVector(vector).immutable ? vector : new Vector(itemsBetween(vector), true)),
  PURE,
);
fn(
  'vector->values',
  'vector &optional start end',
  'The elements of a vector, as separate values.',
  (vector, start, end) => valuesOf(itemsBetween(vector, start, end)),
  PURE,
);
predicate(
  'vector-empty?',
  'vector',
  'Whether a vector has no elements.',
  (vector) => asVector(vector).items.length === 0,
);

for (const [suffix, side] of [
  ['', 'first'],
  ['-right', 'last'],
] as const) {
  const cut = (vector: Value, count: Value): number => {
    const { length } = asVector(vector).items;
    if (asNatural(count) > length) throw outOfRange(count, length, vector);
    return side === 'first' ? asNatural(count) : length - asNatural(count);
  };
  const front = (vector: Value, count: Value): Value =>
    new Vector(itemsBetween(vector, 0, cut(vector, count)));
  const back = (vector: Value, count: Value): Value =>
    new Vector(itemsBetween(vector, cut(vector, count)));
  const [take, drop] = side === 'first' ? [front, back] : [back, front];
  fn(`vector-take${suffix}`, 'vector count', `A new vector of the ${side} elements.`, take, PURE);
  fn(
    `vector-drop${suffix}`,
    'vector count',
    `A new vector without the ${side} elements.`,
    drop,
    PURE,
  );
  fn(
    `vector-split-at${suffix}`,
    'vector count',
    `Two new vectors, one of which has the ${side} elements.`,
    (vector, count) => values(front(vector, count), back(vector, count)),
    PURE,
  );
}

for (const [name, test, same] of [
  ['vector-member', 'equal?', isEqual],
  ['vector-memv', 'eqv?', isSameAtom],
  ['vector-memq', 'eq?', isIdentical],
] as const) {
  const find = (item: Value, vector: Value): Value => {
    const index = asVector(vector).items.findIndex((each) => same(item, each));
    return index >= 0 && index;
  };
  fn(
    name,
    'item vector',
    `The index of the first element that is ${test} to the item, or #f.`,
    find,
    PURE,
  );
}

const SORTING = 'vector less-than? &optional start end &key key cache-keys?';

task(
  'vector-sort',
  SORTING,
  'A new vector in order.',
  function* (vector, precedes, start, end, { key }) {
    checkCallback(precedes, 2);
    const items = itemsBetween(vector, start, end);
    return new Vector(yield* mergeSort(items, precedes, key === false ? undefined : key));
  },
);

task(
  'vector-sort!',
  SORTING,
  'Puts a vector in order.',
  function* (vector, precedes, start, end, { key }) {
    checkCallback(precedes, 2);
    const items = itemsBetween(asMutableVector(vector), start, end);
    return overwrite(
      vector,
      start ?? 0,
      yield* mergeSort(items, precedes, key === false ? undefined : key),
    );
  },
);

import { wrongType } from '../../../../../core/fault';
import { PURE, means } from '../../../../../core/library/library';
import { allocate, spend } from '../../../../../core/meter';
import { asNatural } from '../../../../../core/numbers/tower';
import { VOID, Vector, type Value } from '../../../../../core/values/data';
import { listFrom, toArray } from '../../../../../core/values/lists';
import { currentLanguage } from '../../../language';
import { shared } from '../../../registry';
import { asIndex, asRange } from '../../../strings';
import { sym } from '../../../symbols';
import { onBehalfOf } from '../lists/checks';

const { fn, predicate } = shared;

export function asVector(value: Value): Vector {
  if (value instanceof Vector) return value;
  throw wrongType('vector', value);
}

/** MIT Scheme lets a program change a literal. */
export function asMutableVector(value: Value): Vector {
  if (value instanceof Vector && (!value.immutable || currentLanguage().family === 'mit'))
    return value;
  const noun = value instanceof Vector ? 'mutable vector' : 'vector';
  throw wrongType(noun, value, sym('(and/c vector? (not/c immutable?))'));
}

/** A copy of the elements between optional bounds. */
export function itemsBetween(vector: Value, start?: Value, end?: Value): Value[] {
  const { items } = asVector(vector);
  const [from, to] = asRange(vector, items.length, start, end);
  spend((to - from) >> 3);
  return items.slice(from, to);
}

/** Overwrites elements from an index on. */
export function overwrite(target: Value, at: Value, items: readonly Value[]): Value {
  const vector = asMutableVector(target);
  const [start] = asRange(vector, vector.items.length, at);
  asRange(vector, vector.items.length, start, start + items.length);
  spend(items.length >> 2);
  items.forEach((item, index) => vector.set(start + index, item));
  return VOID;
}

predicate('vector?', 'value', 'Whether it is a vector.', (value) => value instanceof Vector);

fn(
  'vector',
  '&rest elements',
  'Makes a vector of its arguments.',
  (items) => new Vector(items),
  PURE,
);
fn(
  'make-vector',
  'size &optional item',
  'Makes a vector with one item in every place.',
  (size, item = currentLanguage().family === 'racket' && 0) => Vector.filled(asNatural(size), item),
  PURE,
);
fn(
  'vector-length',
  'vector',
  'How many elements a vector has.',
  (vector) => asVector(vector).items.length,
  PURE,
);

fn(
  'vector-ref',
  'vector index',
  'The element at an index, counted from 0.',
  (vector, index) => {
    const { items } = asVector(vector);
    return items[asIndex(index, items.length, vector)] as Value;
  },
  means('vector-item'),
);

fn(
  'vector-set!',
  'vector index value',
  'Changes the element at an index.',
  (target, index, value) => {
    const vector = asMutableVector(target);
    vector.set(asIndex(index, vector.items.length, vector), value);
    return VOID;
  },
);

fn(
  'vector->list',
  'vector &optional start end',
  'A list of the elements of a vector.',
  (vector, start, end) => listFrom(itemsBetween(vector, start, end)),
  PURE,
);
fn(
  'list->vector',
  'list',
  'A vector of the elements of a list.',
  (list) => new Vector(toArray(list)),
  PURE,
);

fn(
  'vector-copy',
  'vector &optional start end',
  'A new vector with the same elements, or those from start to before end.',
  (vector, start, end) => new Vector(itemsBetween(vector, start, end)),
  PURE,
);

fn(
  'vector-copy!',
  'target at source &optional start end',
  'Copies the elements of the source into the target, from an index on.',
  (target, at, source, start, end) => overwrite(target, at, itemsBetween(source, start, end)),
);

fn(
  'vector-fill!',
  'vector item &optional start end',
  'Puts one item in every place of a vector.',
  (vector, item, start, end) =>
    overwrite(vector, start ?? 0, itemsBetween(vector, start, end).fill(item)),
);

fn(
  'vector-append',
  '&rest vectors',
  'A new vector with the elements of all the vectors.',
  (vectors) => {
    const all = vectors.map(asVector);
    allocate(Math.floor(all.reduce((size, { items }) => size + items.length, 0) / 4));
    return new Vector(all.flatMap(({ items }) => items));
  },
  PURE,
);

fn(
  '%elements',
  'who vector',
  'A list of the elements of what must be a vector.',
  (who, vector) => onBehalfOf(who, () => listFrom(asVector(vector).items)),
  PURE,
);

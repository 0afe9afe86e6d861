import { outOfRange } from '../../../../../core/fault';
import { PURE } from '../../../../../core/library/library';
import { asNatural } from '../../../../../core/numbers/tower';
import { Vector, type Value } from '../../../../../core/values/data';
import { listFrom } from '../../../../../core/values/lists';
import { mit } from '../../../registry';
import { asIndex } from '../../../strings';
import { ORDINALS } from '../../shared/lists/slices';
import { asVector, itemsBetween, overwrite } from '../../shared/vectors/vectors';

const { fn } = mit;

fn(
  'subvector',
  'vector start end',
  'A new vector of the elements from start to before end.',
  (vector, start, end) => new Vector(itemsBetween(vector, start, end)),
  PURE,
);
fn(
  'subvector->list',
  'vector start end',
  'A list of the elements from start to before end.',
  (vector, start, end) => listFrom(itemsBetween(vector, start, end)),
  PURE,
);
fn(
  'vector-head',
  'vector end',
  'A new vector of the elements before an index.',
  (vector, end) => new Vector(itemsBetween(vector, 0, end)),
  PURE,
);
fn(
  'vector-tail',
  'vector start',
  'A new vector of the elements from an index on.',
  (vector, start) => new Vector(itemsBetween(vector, start)),
  PURE,
);

fn(
  'vector-grow',
  'vector size',
  'A longer vector that starts with the same elements.',
  (vector, size) => {
    const { items } = asVector(vector);
    if (asNatural(size) < items.length) throw outOfRange(size, items.length, vector);
    const grown = Vector.filled(asNatural(size), false);
    items.forEach((item, index) => (grown.items[index] = item));
    return grown;
  },
  PURE,
);

fn(
  'subvector-fill!',
  'vector start end item',
  'Puts one item in the places from start to before end.',
  (vector, start, end, item) =>
    overwrite(vector, start, itemsBetween(vector, start, end).fill(item)),
);

for (const direction of ['left', 'right']) {
  fn(
    `subvector-move-${direction}!`,
    'source start end target at',
    'Copies some elements of the source into the target, from an index on.',
    (source, start, end, target, at) => overwrite(target, at, itemsBetween(source, start, end)),
  );
}

for (const [index, ordinal] of ORDINALS.slice(0, 8).entries()) {
  const element = (vector: Value): Value => {
    const { items } = asVector(vector);
    return items[asIndex(index, items.length, vector)] as Value;
  };
  fn(`vector-${ordinal}`, 'vector', `The ${ordinal} element of a vector.`, element, PURE);
}

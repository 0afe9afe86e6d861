/** What can be asked about an array as a whole. */
import { refused } from '../../../../core/fault';
import { PURE } from '../../../../core/library/library';
import { asNatural } from '../../../../core/numbers/tower';
import { Vector, values } from '../../../../core/values/data';
import { listFrom } from '../../../../core/values/lists';
import {
  LispArray,
  asArray,
  dimensionsOf,
  elementTypeOf,
  fillPointerOf,
  isArray,
  isBitVector,
  isSimpleArray,
  isVector,
  totalSize,
} from '../../arrays';
import { elementSpecifier } from '../../element-types';
import { fn, predicate } from '../../registry';

predicate(
  'arrayp',
  'object',
  'Whether it is an array, which vectors and strings are too.',
  isArray,
);
predicate('vectorp', 'object', 'Whether it is an array of one dimension.', isVector);
predicate(
  'simple-vector-p',
  'object',
  'Whether it is a vector of fixed size that can hold anything.',
  (object) => object instanceof Vector,
);
predicate('bit-vector-p', 'object', 'Whether it is a vector of bits.', isBitVector);
predicate(
  'simple-bit-vector-p',
  'object',
  'Whether it is a vector of bits of fixed size.',
  (object) => isBitVector(object) && isSimpleArray(object),
);
predicate(
  'adjustable-array-p',
  'array',
  'Whether adjust-array would change the array itself.',
  (array) => !isSimpleArray(asArray(array)),
);
predicate(
  'array-has-fill-pointer-p',
  'array',
  'Whether an array has a fill pointer.',
  (array) => fillPointerOf(asArray(array)) !== undefined,
);

fn(
  'array-rank',
  'array',
  'How many dimensions an array has.',
  (array) => dimensionsOf(asArray(array)).length,
  PURE,
);

fn(
  'array-dimensions',
  'array',
  'A list of the dimensions of an array.',
  (array) => listFrom(dimensionsOf(asArray(array))),
  PURE,
);

fn(
  'array-dimension',
  'array axis',
  'One dimension of an array. Axis 0 counts the rows.',
  (array, axis) => {
    const dimensions = dimensionsOf(asArray(array));
    const size = dimensions[asNatural(axis)];
    if (size !== undefined) return size;
    throw refused('an array with the dimensions {} has no axis {}', [listFrom(dimensions), axis]);
  },
  PURE,
);

fn(
  'array-total-size',
  'array',
  'How many elements an array has room for.',
  (array) => totalSize(asArray(array)),
  PURE,
);

fn(
  'array-element-type',
  'array',
  'The type of the elements that an array can hold.',
  (array) => elementSpecifier(elementTypeOf(asArray(array))),
  PURE,
);

fn(
  'array-displacement',
  'array',
  'The array whose elements this one shares, and from which index.',
  (value) => {
    const array = asArray(value);
    if (!(array instanceof LispArray) || Array.isArray(array.storage)) return values(null, 0);
    return values(array.storage.target, array.storage.offset);
  },
  PURE,
);

/** Reading and changing the elements of arrays. */
import { outOfRange, refused, wrongType } from '../../../../core/fault';
import type { Traits } from '../../../../core/library/builtin';
import { addCommonCase } from '../../../../core/library/common-case';
import { PURE, means } from '../../../../core/library/library';
import { assign } from '../../../../core/meter';
import { asInteger, asNatural } from '../../../../core/numbers/tower';
import { Vector, type Value } from '../../../../core/values/data';
import {
  LispArray,
  activeSize,
  asArray,
  asFillable,
  dimensionsOf,
  elementAt,
  elementTypeOf,
  isArray,
  isSimpleArray,
  pushExtending,
  setElement,
  totalSize,
  type AnyArray,
} from '../../arrays';
import { BIT_ELEMENT } from '../../element-types';
import { fn, library, predicate } from '../../registry';
import { asString } from '../../strings';
import { isGiven, sym } from '../../symbols';

function checkIndex(index: Value, size: number, array: AnyArray): number {
  if (typeof index === 'number' && index >= 0 && index < size) return index;
  throw outOfRange(asInteger(index), size, array);
}

function dimensionsFor(array: AnyArray, subscripts: readonly Value[]): readonly number[] {
  const dimensions = dimensionsOf(array);
  if (dimensions.length === subscripts.length) return dimensions;
  const reason = 'the array needs one index for each dimension: it has {}, and got {}';
  throw refused(reason, [dimensions.length, subscripts.length]);
}

function rowMajorIndex(array: AnyArray, subscripts: readonly Value[]): number {
  const dimensions = dimensionsFor(array, subscripts);
  let index = 0;
  for (let axis = 0; axis < dimensions.length; axis++) {
    const size = dimensions[axis] as number;
    index = index * size + checkIndex(subscripts[axis] as Value, size, array);
  }
  return index;
}

export function asBitArray(value: Value): AnyArray {
  if (isArray(value) && elementTypeOf(value) === BIT_ELEMENT) return value;
  throw wrongType('array of bits', value);
}

function asSimpleVector(value: Value): AnyArray {
  if (value instanceof Vector) return value;
  throw wrongType('simple vector', value, sym('simple-vector'));
}

type Check = (value: Value) => AnyArray;

const simple =
  (check: Check, noun: string): Check =>
  (value) => {
    if (isSimpleArray(check(value))) return value as AnyArray;
    throw wrongType(noun, value);
  };

function defineSubscripted(name: string, description: string, check: Check, traits: Traits): void {
  fn(
    name,
    'array &rest subscripts',
    description,
    (value, subscripts) => {
      const array = check(value);
      return elementAt(array, rowMajorIndex(array, subscripts));
    },
    traits,
  );
  fn(
    `(setf ${name})`,
    'value array &rest subscripts',
    `Changes what ${name} gives.`,
    (item, value, subscripts) => {
      const array = check(value);
      setElement(array, rowMajorIndex(array, subscripts), item);
      return item;
    },
  );
}

function defineIndexed(
  name: string,
  noun: 'array' | 'vector' | 'string',
  description: string,
  check: Check,
  traits: Traits,
): void {
  fn(
    name,
    `${noun} index`,
    description,
    (value, index) => {
      const array = check(value);
      return elementAt(array, checkIndex(index, totalSize(array), array));
    },
    traits,
  );
  fn(
    `(setf ${name})`,
    `value ${noun} index`,
    `Changes what ${name} gives.`,
    (item, value, index) => {
      const array = check(value);
      setElement(array, checkIndex(index, totalSize(array), array), item);
      return item;
    },
  );
}

defineSubscripted(
  'aref',
  'The element of an array at the indices, counting from 0.',
  asArray,
  means('vector-item'),
);
defineSubscripted('bit', 'The bit of a bit array at the indices.', asBitArray, PURE);
defineSubscripted(
  'sbit',
  'The bit of a simple bit array at the indices.',
  simple(asBitArray, 'simple array of bits'),
  PURE,
);
defineIndexed(
  'svref',
  'vector',
  'The element of a simple vector at an index.',
  asSimpleVector,
  means('vector-item'),
);
defineIndexed(
  'row-major-aref',
  'array',
  'The element of an array at one index that counts row by row.',
  asArray,
  means('vector-item'),
);
defineIndexed(
  'char',
  'string',
  'The character of a string at an index, counting from 0.',
  asString,
  PURE,
);
defineIndexed(
  'schar',
  'string',
  'The character of a simple string at an index.',
  simple(asString, 'simple string'),
  PURE,
);

const isIndex = (index: Value, size = 0): index is number =>
  typeof index === 'number' && index >= 0 && index < size;

/** The row-major index for `rank` subscripts, if they are one or two and valid. */
function quickIndex(
  { dimensions }: LispArray,
  rank: number,
  row: Value,
  column: Value,
): number | undefined {
  if (dimensions.length !== rank || rank > 2 || !isIndex(row, dimensions[0])) return undefined;
  if (rank === 1) return row;
  return isIndex(column, dimensions[1]) ? row * (dimensions[1] ?? 0) + column : undefined;
}

addCommonCase(library.procedure('aref'), (count, array, row, column) => {
  if (!(array instanceof LispArray) || !Array.isArray(array.storage)) return undefined;
  const index = quickIndex(array, count - 1, row, column);
  return index === undefined ? undefined : array.storage[index];
});

addCommonCase(library.procedure('(setf aref)'), (count, item, array, row, column) => {
  if (count === 3 && array instanceof Vector && isIndex(row, array.items.length)) {
    array.set(row, item);
    return item;
  }
  if (!(array instanceof LispArray) || !Array.isArray(array.storage)) return undefined;
  const index = quickIndex(array, count - 2, row, column);
  if (index === undefined || !array.elementType.accepts(item)) return undefined;
  assign(array.storage, index, item);
  return item;
});

fn(
  'array-row-major-index',
  'array &rest subscripts',
  'The one index, counting row by row, that the indices come to.',
  (array, subscripts) => rowMajorIndex(asArray(array), subscripts),
  PURE,
);

predicate(
  'array-in-bounds-p',
  'array &rest subscripts',
  'Whether an array has an element at the indices.',
  (array, subscripts) => {
    const dimensions = dimensionsFor(asArray(array), subscripts);
    return subscripts
      .map(asInteger)
      .every((index, axis) => index >= 0 && index < (dimensions[axis] ?? 0));
  },
);

fn(
  'fill-pointer',
  'vector',
  'How many elements of a vector are in use.',
  (vector) => activeSize(asFillable(vector)),
  PURE,
);

fn(
  '(setf fill-pointer)',
  'count vector',
  'Changes how many elements of a vector are in use.',
  (count, value) => {
    const vector = asFillable(value);
    if (asNatural(count) > totalSize(vector)) throw outOfRange(count, totalSize(vector), vector);
    assign(vector, 'fillPointer', asNatural(count));
    return count;
  },
);

fn(
  'vector-push',
  'element vector',
  'Adds an element at the fill pointer and gives its index, or nil if there is no room.',
  (element, value) => {
    const vector = asFillable(value);
    return activeSize(vector) < totalSize(vector) ? pushExtending(vector, element) : null;
  },
);

fn(
  'vector-push-extend',
  'element vector &optional extension',
  'Adds an element at the fill pointer, making room if need be.',
  (element, vector, extension) =>
    pushExtending(vector, element, isGiven(extension) ? asNatural(extension) : undefined),
);

fn(
  'vector-pop',
  'vector',
  'Takes off the element before the fill pointer, and gives it.',
  (value) => {
    const vector = asFillable(value);
    const index = activeSize(vector) - 1;
    if (index < 0) throw refused('there is nothing left in the vector to pop');
    assign(vector, 'fillPointer', index);
    return vector.get(index);
  },
);

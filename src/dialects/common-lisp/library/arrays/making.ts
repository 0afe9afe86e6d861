/** Making arrays, and changing their size. */
import { refused, wrongType } from '../../../../core/fault';
import { PURE } from '../../../../core/library/library';
import type { Keywords } from '../../../../core/library/parameters';
import { allocate, assign, spend } from '../../../../core/meter';
import { asNatural } from '../../../../core/numbers/tower';
import { repeated, Vector, type Value } from '../../../../core/values/data';
import { listFrom, toArray } from '../../../../core/values/lists';
import {
  LispArray,
  asArray,
  dimensionsOf,
  elementAt,
  elementTypeOf,
  fillPointerOf,
  makeArray,
  product,
  totalSize,
  type AnyArray,
  type Displacement,
} from '../../arrays';
import {
  ANY_ELEMENT,
  checkElement,
  elementSpecifier,
  upgradeElementType,
  type ElementType,
} from '../../element-types';
import { constant, fn } from '../../registry';
import { isList, isSequence, sequenceItems } from '../../sequences';
import { T, isGiven } from '../../symbols';
import { withStandardNames } from '../sequences/type-arguments';

const RANK_LIMIT = 129;
const SIZE_LIMIT = 4611686018427387901n;

function asDimensions(value: Value): number[] {
  const dimensions = (isList(value) ? toArray(value) : [value]).map(asNatural);
  if (dimensions.length < RANK_LIMIT) return dimensions;
  throw refused('an array cannot have {} dimensions', [dimensions.length]);
}

/** The elements of nested sequences in row-major order. They must have just these dimensions. */
export function flattenContents(contents: Value, dimensions: readonly number[]): Value[] {
  let level = [contents];
  for (const dimension of dimensions) {
    level = level.flatMap((row) => {
      const items = isSequence(row) ? sequenceItems(row) : undefined;
      allocate(dimension >> 2);
      if (items?.length === dimension) return items;
      throw refused('{} in the initial contents should be a sequence of length {}', [
        row,
        dimension,
      ]);
    });
  }
  return level;
}

function displacementFor(size: number, type: ElementType, keys: Keywords): Displacement {
  const target = asArray(keys['displaced-to'] ?? null);
  const offset = asNatural(keys['displaced-index-offset'] ?? 0);
  if (elementTypeOf(target) !== type) {
    const types = [type, elementTypeOf(target)].map(elementSpecifier);
    throw refused('an array of {} cannot be displaced to an array of {}', types);
  }
  if (offset + size > totalSize(target)) {
    throw refused('{} is too small for {} elements from index {} on', [target, size, offset]);
  }
  return { target, offset };
}

function storageFor(
  dimensions: readonly number[],
  type: ElementType,
  keys: Keywords,
): Value[] | Displacement {
  const { 'initial-element': element, 'initial-contents': contents } = keys;
  const isDisplaced = isGiven(keys['displaced-to']);
  if ([element !== undefined, contents !== undefined, isDisplaced].filter(Boolean).length > 1) {
    throw refused('it takes only one of :initial-element, :initial-contents and :displaced-to');
  }
  if (isDisplaced) return displacementFor(product(dimensions), type, keys);
  if (isGiven(keys['displaced-index-offset']) && keys['displaced-index-offset'] !== 0) {
    throw refused(':displaced-index-offset needs :displaced-to');
  }
  if (contents !== undefined)
    return flattenContents(contents, dimensions).map((item) => checkElement(type, item));
  return repeated(
    product(dimensions),
    element === undefined ? type.zero : checkElement(type, element),
  );
}

function fillPointerFor(
  dimensions: readonly number[],
  given: Value | undefined,
): number | undefined {
  if (!isGiven(given)) return undefined;
  const [size] = dimensions;
  if (size === undefined || dimensions.length > 1)
    throw refused('only a vector can have a fill pointer');
  if (given === T) return size;
  if (asNatural(given) <= size) return asNatural(given);
  throw refused('the fill pointer {} lies past the size {}', [given, size]);
}

function assemble(
  dimensions: number[],
  type: ElementType,
  storage: Value[] | Displacement,
  fillPointer: number | undefined,
  isAdjustable = false,
): AnyArray {
  const isSimple = Array.isArray(storage) && fillPointer === undefined && !isAdjustable;
  return isSimple
    ? makeArray(dimensions, storage, type)
    : new LispArray(dimensions, type, storage, true, fillPointer);
}

/** Copies each element whose subscripts are valid for both shapes. */
function copyOverlap(source: AnyArray, target: Value[], dimensions: readonly number[]): void {
  const old = dimensionsOf(source);
  const overlap = dimensions.map((size, axis) => Math.min(size, old[axis] ?? 0));
  const count = product(overlap);
  spend(count);
  for (let serial = 0; serial < count; serial++) {
    let [from, to, fromStride, toStride, rest] = [0, 0, 1, 1, serial];
    for (let axis = overlap.length - 1; axis >= 0; axis--) {
      const size = overlap[axis] ?? 1;
      from += (rest % size) * fromStride;
      to += (rest % size) * toStride;
      fromStride *= old[axis] ?? 1;
      toStride *= dimensions[axis] ?? 1;
      rest = Math.floor(rest / size);
    }
    target[to] = elementAt(source, from);
  }
}

function checkNotDisplacedToItself(array: AnyArray, storage: Value[] | Displacement): void {
  for (let next = storage; !Array.isArray(next); next = next.target.storage) {
    if (next.target === array) throw refused('an array cannot be displaced to itself');
    if (!(next.target instanceof LispArray)) return;
  }
}

function adjust(array: AnyArray, shape: Value, specifier: Value, keys: Keywords): AnyArray {
  const dimensions = asDimensions(shape);
  const type = elementTypeOf(array);
  if (dimensions.length !== dimensionsOf(array).length) {
    throw refused('it cannot change the number of dimensions, from {} to {}', [
      listFrom(dimensionsOf(array)),
      shape,
    ]);
  }
  if (upgradeElementType(specifier) !== type) {
    throw refused('it cannot change the element type from {} to {}', [
      elementSpecifier(type),
      specifier,
    ]);
  }
  if (isGiven(keys['fill-pointer']) && fillPointerOf(array) === undefined) {
    throw wrongType('vector with a fill pointer', array);
  }
  const fillPointer = fillPointerFor(dimensions, keys['fill-pointer'] ?? fillPointerOf(array));
  const storage = storageFor(dimensions, type, keys);
  if (Array.isArray(storage) && keys['initial-contents'] === undefined)
    copyOverlap(array, storage, dimensions);
  if (!(array instanceof LispArray && array.adjustable))
    return assemble(dimensions, type, storage, fillPointer);
  checkNotDisplacedToItself(array, storage);
  assign(array, 'storage', storage);
  assign(array, 'dimensions', dimensions);
  assign(array, 'fillPointer', fillPointer);
  return array;
}

const writtenType = ({ 'element-type': written }: Keywords, usual: ElementType): Value =>
  written === undefined ? elementSpecifier(usual) : written;

constant('array-rank-limit', 'The number above the most dimensions an array can have.', RANK_LIMIT);
constant(
  'array-dimension-limit',
  'The number above the largest dimension of an array.',
  SIZE_LIMIT,
);
constant('array-total-size-limit', 'The number above the largest size of an array.', SIZE_LIMIT);

fn(
  'vector',
  '&rest elements',
  'Makes a vector of its arguments.',
  (elements) => new Vector([...elements]),
  PURE,
);

fn(
  'make-array',
  'dimensions &key element-type initial-element initial-contents adjustable fill-pointer displaced-to displaced-index-offset',
  'Makes an array of a size, or with a list of dimensions.',
  (shape, keys) =>
    withStandardNames(writtenType(keys, ANY_ELEMENT), 'make-array', (specifier) => {
      const dimensions = asDimensions(shape);
      const type = upgradeElementType(specifier);
      const fillPointer = fillPointerFor(dimensions, keys['fill-pointer']);
      return assemble(
        dimensions,
        type,
        storageFor(dimensions, type, keys),
        fillPointer,
        isGiven(keys.adjustable),
      );
    }),
  PURE,
);

fn(
  'adjust-array',
  'array dimensions &key element-type initial-element initial-contents fill-pointer displaced-to displaced-index-offset',
  'An array with new dimensions and the old elements. An adjustable one is itself changed.',
  (value, shape, keys) => {
    const array = asArray(value);
    return withStandardNames(writtenType(keys, elementTypeOf(array)), 'adjust-array', (specifier) =>
      adjust(array, shape, specifier, keys),
    );
  },
);

fn(
  'upgraded-array-element-type',
  'type &optional environment',
  'The element type of the arrays that are made for a type.',
  (written) =>
    withStandardNames(written, 'upgraded-array-element-type', (type) =>
      elementSpecifier(upgradeElementType(type)),
    ),
  PURE,
);

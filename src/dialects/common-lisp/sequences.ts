import { refused, wrongType } from '../../core/fault';
import { Cons, type Value } from '../../core/values/data';
import { listFrom, listLength, toArray, type List } from '../../core/values/lists';
import {
  activeSize,
  elementTypeOf,
  elementsOf,
  isVector,
  makeVector,
  type AnyArray,
} from './arrays';
import {
  ANY_ELEMENT,
  BASE_CHAR_ELEMENT,
  BIT_ELEMENT,
  CHARACTER_ELEMENT,
  splitSpecifier,
  upgradeElementType,
  type ElementType,
} from './element-types';
import { sym } from './symbols';

export type Sequence = List | AnyArray;

export const isList = (value: Value): value is List => value === null || value instanceof Cons;

export const isSequence = (value: Value): boolean => isList(value) || isVector(value);

export function asList(value: Value): List {
  if (isList(value)) return value;
  throw wrongType('list', value);
}

export function asSequence(value: Value): Sequence {
  if (isSequence(value)) return value as Sequence;
  throw wrongType('list, vector or string', value, sym('sequence'));
}

export function sequenceLength(value: Value): number {
  const sequence = asSequence(value);
  return isList(sequence) ? listLength(sequence) : activeSize(sequence);
}

/** The elements of a proper list or a vector, in a new array. Anything else is a fault. */
export function sequenceItems(value: Value): Value[] {
  const sequence = asSequence(value);
  return isList(sequence) ? toArray(sequence) : elementsOf(sequence);
}

/** A new sequence of the same kind as `model`. */
export const sequenceLike = (model: Sequence, items: Value[]): Value =>
  isList(model) ? listFrom(items) : makeVector(items, elementTypeOf(model));

export interface SequenceType {
  /** It is a kind of list if it has none. */
  readonly elementType?: ElementType;
  allows(length: number): boolean;
}

const VECTOR_TYPES = new Map<string, ElementType>([
  ['simple-vector', ANY_ELEMENT],
  ['string', CHARACTER_ELEMENT],
  ['simple-string', CHARACTER_ELEMENT],
  ['base-string', BASE_CHAR_ELEMENT],
  ['simple-base-string', BASE_CHAR_ELEMENT],
  ['bit-vector', BIT_ELEMENT],
  ['simple-bit-vector', BIT_ELEMENT],
]);

const vectorType = (elementType: ElementType, size: Value | undefined): SequenceType => ({
  elementType,
  allows: (length) => typeof size !== 'number' || size === length,
});

/** The kind of list or vector that a specifier with no `deftype` in it names, if it names one. */
export function parseSequenceType(specifier: Value): SequenceType | undefined {
  const [name, [first, second]] = splitSpecifier(specifier);
  if (name === 'list') return { allows: () => true };
  if (name === 'cons') return { allows: (length) => length > 0 };
  if (name === 'null') return { allows: (length) => length === 0 };
  const fixed = VECTOR_TYPES.get(name);
  if (fixed) return vectorType(fixed, first);
  const elementType = first === undefined ? ANY_ELEMENT : upgradeElementType(first);
  if (name === 'vector') return vectorType(elementType, second);
  if (name !== 'array' && name !== 'simple-array') return undefined;
  if (second === 1) return vectorType(elementType, undefined);
  const hasOneDimension = second instanceof Cons && second.cdr === null;
  return hasOneDimension ? vectorType(elementType, second.car) : undefined;
}

export function asSequenceType(specifier: Value): SequenceType {
  const type = parseSequenceType(specifier);
  if (type) return type;
  throw wrongType('sequence type such as list, vector or string', specifier);
}

export function checkLength(specifier: Value, length: number): void {
  if (asSequenceType(specifier).allows(length)) return;
  const reason = 'a sequence of the type {} cannot have the length {}';
  throw refused(reason, [specifier, length], 'type-error');
}

/** A sequence of the type that a specifier names. It may keep `items`. */
export function makeSequence(specifier: Value, items: Value[]): Value {
  checkLength(specifier, items.length);
  const { elementType } = asSequenceType(specifier);
  return elementType ? makeVector(items, elementType) : listFrom(items);
}

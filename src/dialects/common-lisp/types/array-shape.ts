import { LispObject, type Value } from '../../../core/values/data';
import { dimensionsOf, elementTypeOf, isArray, isSimpleArray } from '../arrays';
import { ANY_ELEMENT, BIT_ELEMENT, holdsCharacters, type ElementType } from '../element-types';

/** All that a type can say of an array. */
export interface ArrayShape {
  readonly element: ElementType;
  readonly dimensions: readonly number[];
  readonly isSimple: boolean;
}

/** Stands for any array of a shape, without taking its memory. */
export class ArraySpecimen extends LispObject {
  constructor(readonly shape: ArrayShape) {
    super();
  }

  get noun(): string {
    return 'array';
  }
}

export function shapeOf(value: Value): ArrayShape | undefined {
  if (!isArray(value)) return value instanceof ArraySpecimen ? value.shape : undefined;
  return {
    element: elementTypeOf(value),
    dimensions: dimensionsOf(value),
    isSimple: isSimpleArray(value),
  };
}

export function arrayClassName({ element, dimensions, isSimple }: ArrayShape): string {
  if (dimensions.length !== 1) return 'array';
  if (holdsCharacters(element)) return 'string';
  if (element === BIT_ELEMENT) return 'bit-vector';
  return isSimple && element === ANY_ELEMENT ? 'simple-vector' : 'vector';
}

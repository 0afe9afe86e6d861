import { compare } from '../../../core/numbers/arithmetic';
import { Complex, Float, Ratio, isInteger, type Real } from '../../../core/numbers/tower';
import { Char, Cons, LispObject, type Value } from '../../../core/values/data';
import { isSameAtom } from '../../../core/values/equality';
import type { ElementType } from '../element-types';
import type { LispClass } from '../objects/class';
import { classOf } from '../objects/class-of';
import { isSubclass } from '../objects/layout';
import { isKeyword } from '../symbols';
import { shapeOf } from './array-shape';

export type RealKind = 'integer' | 'ratio' | 'single' | 'double';

export interface Bound {
  readonly limit: Real;
  readonly isOpen: boolean;
}

export interface ArrayType {
  readonly kind: 'array';
  /** Whatever is left out may be anything. */
  readonly element?: ElementType;
  readonly dimensions?: readonly (number | undefined)[];
  readonly isSimple: boolean;
}

/** A type specifier with its names resolved. `parseType` bounds its depth. */
export type Type =
  | { readonly kind: 'and' | 'or'; readonly parts: readonly Type[] }
  | { readonly kind: 'not'; readonly part: Type }
  | { readonly kind: 'member'; readonly items: readonly Value[] }
  | { readonly kind: 'satisfies'; readonly name: Value }
  | {
      readonly kind: 'real';
      readonly of: readonly RealKind[];
      readonly low?: Bound;
      readonly high?: Bound;
    }
  | { readonly kind: 'complex'; readonly part: Type }
  | { readonly kind: 'character'; readonly low: number; readonly high: number }
  | { readonly kind: 'keyword' }
  | { readonly kind: 'cons'; readonly car: Type; readonly cdr: Type }
  | { readonly kind: 'class'; readonly type: LispClass }
  | ArrayType;

export const ANYTHING: Type = { kind: 'and', parts: [] };
export const NOTHING: Type = { kind: 'or', parts: [] };

/** Stands for any direct instance of a class. */
export class ClassSpecimen extends LispObject {
  constructor(readonly type: LispClass) {
    super();
  }

  get noun(): string {
    return 'object';
  }
}

/** `undefined` when it hangs on a `satisfies` whose answer is not known. */
export type Verdict = boolean | undefined;

export type Oracle = (predicate: Value, value: Value) => Verdict;

function realKind(value: Value): RealKind | undefined {
  if (isInteger(value)) return 'integer';
  if (value instanceof Float) return value.single ? 'single' : 'double';
  return value instanceof Ratio ? 'ratio' : undefined;
}

function isWithin(value: Real, bound: Bound | undefined, side: 1 | -1): boolean {
  if (!bound) return true;
  const { limit, isOpen } = bound;
  // A bignum lies beyond every small integer, which keeps `fixnum` quick.
  if (typeof value === 'number' && typeof limit === 'bigint') return limit > 0n === side > 0;
  const order = compare(value, limit) * side;
  return isOpen ? order < 0 : order <= 0;
}

function fitsArray({ element, dimensions, isSimple }: ArrayType, value: Value): boolean {
  const shape = shapeOf(value);
  if (!shape || (isSimple && !shape.isSimple) || (element && element !== shape.element))
    return false;
  if (!dimensions) return true;
  return (
    dimensions.length === shape.dimensions.length &&
    dimensions.every((size, axis) => size === undefined || size === shape.dimensions[axis])
  );
}

function both(first: Type, left: Value, second: Type, right: Value, oracle?: Oracle): Verdict {
  const ours = matches(first, left, oracle);
  if (ours === false) return false;
  const theirs = matches(second, right, oracle);
  return theirs === false ? false : ours && theirs;
}

export function matches(type: Type, value: Value, oracle?: Oracle): Verdict {
  switch (type.kind) {
    case 'and':
    case 'or': {
      const decisive = type.kind === 'or';
      let verdict: Verdict = !decisive;
      for (const part of type.parts) {
        const found = matches(part, value, oracle);
        if (found === decisive) return decisive;
        if (found === undefined) verdict = undefined;
      }
      return verdict;
    }
    case 'not': {
      const found = matches(type.part, value, oracle);
      return found === undefined ? undefined : !found;
    }
    case 'member':
      return type.items.some((item) => isSameAtom(item, value));
    case 'satisfies':
      return oracle?.(type.name, value);
    case 'real': {
      const kind = realKind(value);
      if (kind === undefined || !type.of.includes(kind)) return false;
      return isWithin(value as Real, type.low, -1) && isWithin(value as Real, type.high, 1);
    }
    case 'complex':
      return (
        value instanceof Complex && both(type.part, value.real, type.part, value.imaginary, oracle)
      );
    case 'character':
      return value instanceof Char && value.code >= type.low && value.code <= type.high;
    case 'keyword':
      return isKeyword(value);
    case 'cons':
      return value instanceof Cons && both(type.car, value.car, type.cdr, value.cdr, oracle);
    case 'class':
      return isSubclass(value instanceof ClassSpecimen ? value.type : classOf(value), type.type);
    case 'array':
      return fitsArray(type, value);
  }
}

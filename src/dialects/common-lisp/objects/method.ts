import { allocate } from '../../../core/meter';
import { LispObject, type Value } from '../../../core/values/data';
import { isSameAtom } from '../../../core/values/equality';
import type { Procedure } from '../../../core/values/procedure';
import type { LambdaList } from '../expander/lambda-list';
import { LispClass } from './class';
import { classOf } from './class-of';
import type { GenericFunction } from './generic';
import { isSubclass } from './layout';

/** What must agree between the parameters of a generic function and those of its methods. */
export interface ParameterShape {
  readonly required: number;
  readonly optional: number;
  /** It has `&rest` or `&key`. */
  readonly isOpen: boolean;
  readonly keys?: readonly Value[];
  readonly allowsOtherKeys?: boolean;
}

export const shapeOfParameters = (list: LambdaList): ParameterShape => ({
  required: list.required.length,
  optional: list.optional.length,
  isOpen: list.rest !== undefined || list.keys !== undefined,
  keys: list.keys?.map((key) => key.keyword),
  allowsOtherKeys: list.allowsOtherKeys,
});

export const fixedShape = (required: number): ParameterShape => ({
  required,
  optional: 0,
  isOpen: false,
});

export type Specializer = LispClass | { readonly only: Value };

export function acceptsArgument(specializer: Specializer | undefined, argument: Value): boolean {
  if (specializer instanceof LispClass) return isSubclass(classOf(argument), specializer);
  return specializer === undefined || isSameAtom(specializer.only, argument);
}

const isSameSpecializer = (ours: Specializer, theirs: Specializer | undefined): boolean =>
  ours instanceof LispClass || theirs instanceof LispClass || !theirs
    ? ours === theirs
    : isSameAtom(ours.only, theirs.only);

export interface MethodDefinition {
  readonly qualifiers: readonly Value[];
  readonly specializers: readonly Specializer[];
  readonly shape: ParameterShape;
  readonly body: Procedure;
  /** Then `body` takes `call-next-method` and `next-method-p`, and gives the method's function. */
  readonly usesNext?: boolean;
  /** The library gave it to a generic function of the standard. */
  readonly isStandard?: boolean;
}

export class Method extends LispObject {
  generic: GenericFunction | undefined = undefined;
  readonly qualifiers: readonly Value[];
  readonly specializers: readonly Specializer[];
  readonly shape: ParameterShape;
  readonly body: Procedure;
  readonly usesNext: boolean;
  readonly isStandard: boolean;

  constructor({
    qualifiers,
    specializers,
    shape,
    body,
    usesNext = false,
    isStandard = false,
  }: MethodDefinition) {
    super();
    allocate(6);
    this.qualifiers = qualifiers;
    this.specializers = specializers;
    this.shape = shape;
    this.body = body;
    this.usesNext = usesNext;
    this.isStandard = isStandard;
  }

  isNamedBy(qualifiers: readonly Value[], specializers: readonly Specializer[]): boolean {
    return (
      qualifiers.length === this.qualifiers.length &&
      this.qualifiers.every((qualifier, index) =>
        isSameAtom(qualifier, qualifiers[index] as Value),
      ) &&
      this.specializers.every((ours, index) => isSameSpecializer(ours, specializers[index]))
    );
  }

  get noun(): string {
    return 'method';
  }
}

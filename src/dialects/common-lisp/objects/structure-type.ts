import type { Sym, Value } from '../../../core/values/data';
import type { Procedure } from '../../../core/values/procedure';
import { StructureType } from '../../../core/values/structure';
import { perWorld } from '../../../core/world';
import type { LispClass } from './class';

export class LispStructureType extends StructureType {
  constructor(
    readonly owner: LispClass,
    readonly symbol: Sym,
    readonly slotNames: readonly Sym[],
    parent: LispStructureType | undefined,
  ) {
    const fields = slotNames.map(({ name }) => name.toLowerCase());
    super(symbol.name.toLowerCase(), fields, parent);
  }
}

export interface StructureSlot {
  readonly name: Sym;
  /** Its position in the structure, list or vector. */
  readonly index: number;
  readonly type: Value;
  readonly readOnly: boolean;
  /** The accessors of this structure and of those that it includes. */
  readonly accessors: readonly Sym[];
}

/** How the instances of a `defstruct` are laid out. */
export interface StructureShape {
  readonly name: Sym;
  readonly parent: StructureDefinition | undefined;
  /** What the `:type` option says. Without it, instances are true structures. */
  readonly representation: 'list' | 'vector' | undefined;
  /** The included ones come first. */
  readonly slots: readonly StructureSlot[];
  /** A list or vector before its slots are filled: the names that tag it, and else `nil`. */
  readonly template: readonly Value[];
}

/** A `defstruct` that has been run. */
export interface StructureDefinition extends StructureShape {
  readonly type: LispStructureType | undefined;
  /** For each slot, a function that evaluates its initform. */
  readonly initials: readonly Procedure[];
  /** The constructor that takes keywords, which `#S` needs. */
  readonly constructorName: Sym | undefined;
}

export const structures = perWorld(() => new Map<Value, StructureDefinition>());

import { Fault, wrongType } from '../../core/fault';
import { builtin } from '../../core/library/builtin';
import { PURE, means } from '../../core/library/library';
import { after, apply, type Answer } from '../../core/machine/request';
import { LispObject, VOID, valueList, type Value } from '../../core/values/data';
import { Procedure, type Code } from '../../core/values/procedure';
import { Structure, StructureType } from '../../core/values/structure';
import { perWorld } from '../../core/world';
import { sym } from './symbols';

/** Something that a structure type can say about itself, such as `prop:procedure`. */
export class StructProperty extends LispObject {
  constructor(readonly name: string) {
    super();
  }

  get noun(): string {
    return 'structure type property';
  }
}

/** The index of a field that holds a function, or a function that takes the structure first. */
export const PROCEDURE_PROPERTY = new StructProperty('procedure');
/** A function of the structure, a port and a mode. */
export const WRITE_PROPERTY = new StructProperty('custom-write');
/** A list of three functions: one that compares, and two that hash. */
export const EQUALITY_PROPERTY = new StructProperty('equal+hash');

export interface StructOptions {
  readonly parent?: StructType;
  /** `record` and `structure` are Scheme's `define-record-type` and `define-structure`. */
  readonly kind?: 'opaque' | 'transparent' | 'prefab' | 'record' | 'structure';
  /** The indices, among its own fields, of those that can be changed. */
  readonly mutable?: readonly number[];
  /** What the constructor calls with the fields and the type's name, to check or change them. */
  readonly guard?: Value;
  readonly properties?: ReadonlyMap<StructProperty, Value>;
  /** The values of its last fields, which the constructor does not take. */
  readonly automatic?: readonly Value[];
}

export type Struct = Structure<StructType>;

/** A type of Racket's `struct`, or a Scheme record type. */
export class StructType extends StructureType {
  declare readonly parent: StructType | undefined;
  readonly kind: NonNullable<StructOptions['kind']>;
  /** This type and its ancestors, the eldest first. */
  readonly lineage: readonly StructType[];
  /** Where its own fields start among the slots. */
  readonly offset: number;

  constructor(
    name: string,
    readonly ownFields: readonly string[],
    readonly options: StructOptions = {},
  ) {
    const { parent } = options;
    super(name, [...(parent?.fields ?? []), ...ownFields], parent);
    this.kind = options.kind ?? 'opaque';
    this.lineage = [...(parent?.lineage ?? []), this];
    this.offset = parent?.fields.length ?? 0;
  }

  /** Whether the printer and `equal?` may look at its own fields. */
  get isOpen(): boolean {
    return this.kind === 'transparent' || this.kind === 'prefab';
  }

  /** How many of its own fields the constructor takes. */
  get ownArguments(): number {
    return this.ownFields.length - (this.options.automatic?.length ?? 0);
  }

  /** Whether a value is a structure of this type or of a subtype. */
  has(value: Value): value is Struct {
    return isStruct(value) && value.type.lineage[this.lineage.length - 1] === this;
  }

  /** The type, among this one and its ancestors, that last gave a property a value. */
  holderOf(property: StructProperty): StructType | undefined {
    return this.lineage.findLast(({ options }) => options.properties?.has(property));
  }

  property(property: StructProperty): Value | undefined {
    return this.holderOf(property)?.options.properties?.get(property);
  }

  /** An instance with all its slots, the inherited ones first. No guard is asked. */
  make(slots: Value[]): Struct {
    return new Structure(this, slots);
  }
}

const prefabTypes = perWorld(() => new Map<StructType | undefined, Map<string, StructType>>());

/** The one prefab type of this shape. What its fields are called makes no difference. */
export function prefabType(
  name: string,
  fields: readonly string[],
  parent?: StructType,
  mutable: readonly number[] = [],
): StructType {
  const siblings = prefabTypes().get(parent) ?? new Map<string, StructType>();
  const key = JSON.stringify([name, fields.length, mutable]);
  const type =
    siblings.get(key) ?? new StructType(name, fields, { kind: 'prefab', parent, mutable });
  prefabTypes().set(parent, siblings.set(key, type));
  return type;
}

export const isStruct = (value: Value): value is Struct =>
  value instanceof Structure && value.type instanceof StructType;

/** The expected type that a fault names, as in "expected a posn structure". */
export function asInstance(type: StructType, value: Value): Struct {
  if (type.has(value)) return value;
  const noun = type.kind === 'record' ? 'record' : 'structure';
  throw wrongType(`${type.name} ${noun}`, value, sym(`${type.name}?`));
}

const argumentCount = ({ lineage }: StructType): number =>
  lineage.reduce((count, { ownArguments }) => count + ownArguments, 0);

function assemble(type: StructType, args: readonly Value[]): Struct {
  let taken = 0;
  return type.make(
    type.lineage.flatMap(({ ownArguments, options }) => [
      ...args.slice(taken, (taken += ownArguments)),
      ...(options.automatic ?? []),
    ]),
  );
}

/** Asks the guards, from that of `level` up to the eldest, and then makes the instance. */
function guarded(type: StructType, level: StructType | undefined, args: readonly Value[]): Answer {
  if (!level) return assemble(type, args);
  const { guard } = level.options;
  if (guard === undefined) return guarded(type, level.parent, args);
  const count = argumentCount(level);
  return after(apply(guard, [...args.slice(0, count), sym(type.name)]), (result) => {
    const checked = valueList(result);
    if (checked.length !== count)
      throw new Fault({ id: 'value-count', expected: count, given: checked.length });
    return guarded(type, level.parent, [...checked, ...args.slice(count)]);
  });
}

/** A built-in that takes exactly `count` arguments, as one array. */
export function fixedArity(
  name: string,
  count: number,
  make: (args: Value[]) => Answer,
  pure: boolean,
): Procedure {
  const traits = pure ? PURE : {};
  if (count === 0) return builtin(name, '', () => make([]), traits);
  if (count === 1) return builtin(name, 'a', (a) => make([a]), traits);
  if (count === 2) return builtin(name, 'a b', (a, b) => make([a, b]), traits);
  if (count === 3) return builtin(name, 'a b c', (a, b, c) => make([a, b, c]), traits);
  const procedure = builtin(name, '&rest fields', make, traits);
  // The code of a built-in reads its arity from this object at each call.
  Object.assign(procedure.info, { min: count, max: count });
  return procedure;
}

export function constructorOf(type: StructType, name: string): Procedure {
  const count = argumentCount(type);
  const hasGuard = type.lineage.some(({ options }) => options.guard !== undefined);
  if (!hasGuard && count === type.fields.length)
    return fixedArity(name, count, (args) => new Structure(type, args), true);
  return fixedArity(name, count, (args) => guarded(type, type, args), !hasGuard);
}

export const predicateOf = (type: StructType, name: string): Procedure =>
  builtin(name, 'value', (value) => type.has(value), PURE);

/** `index` counts the type's own fields. */
export function accessorOf(type: StructType, index: number, name: string): Procedure {
  const slot = type.offset + index;
  const read = (value: Value): Value => asInstance(type, value).slots[slot] as Value;
  const { code, info } = builtin(name, 'structure', read, means('field'));
  // The usual call skips the wrapper that all built-ins share, which JavaScript cannot inline.
  const direct: Code = (depth, count, value) =>
    count === 1 && value instanceof Structure && value.type === type
      ? value.slots[slot]
      : code(depth, count, value);
  return new Procedure(direct, info);
}

export const mutatorOf = (type: StructType, index: number, name: string): Procedure =>
  builtin(name, 'structure value', (structure, value) => {
    asInstance(type, structure).set(type.offset + index, value);
    return VOID;
  });

const applicable = new WeakMap<Struct, Procedure>();

/** The function that calling a structure with `prop:procedure` stands for. */
export function asProcedure(value: Value): Procedure | undefined {
  if (value instanceof Procedure) return value;
  if (!isStruct(value)) return undefined;
  const holder = value.type.holderOf(PROCEDURE_PROPERTY);
  const target = holder?.property(PROCEDURE_PROPERTY);
  if (!holder || target === undefined) return undefined;
  if (typeof target === 'number') return asProcedure(value.slots[holder.offset + target] as Value);
  const method = asProcedure(target);
  if (!method) return undefined;
  let procedure = applicable.get(value);
  if (!procedure) {
    procedure = builtin(value.type.name, '&rest arguments', (args) =>
      apply(method, [value, ...args]),
    );
    const { min, max, keys } = method.info;
    // Keywords travel as one more argument, so the counting is left to the method.
    if (keys) procedure = new Procedure(procedure.code, { ...procedure.info });
    Object.assign(procedure.info, { min: Math.max(min - 1, 0), max: max - 1, keys });
    applicable.set(value, procedure);
  }
  return procedure;
}

export const isProcedure = (value: Value): boolean => asProcedure(value) !== undefined;

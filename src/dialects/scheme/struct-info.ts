import type { Value } from '../../core/values/data';
import type { Meaning, Scope } from './expander/scope';
import type { Syntax } from './expander/syntax';
import type { Template } from './expander/template';
import type { Layer } from './layer';
import { accessorOf, constructorOf, predicateOf, type StructType } from './structures';

/** What the name of a structure type tells a macro, such as `match`, `struct-copy` or `struct-out`. */
export interface StructInfo {
  readonly name: string;
  readonly parent: StructInfo | undefined;
  /** The names of its own fields. */
  readonly fields: readonly string[];
  /** Expressions that mean the same wherever they are put. */
  readonly type: Template;
  readonly construct: Template;
  readonly predicate: Template;
  /** For all its fields, the inherited ones first. */
  readonly accessors: readonly Template[];
  /** How many of its own fields the constructor does not take. */
  readonly automatic: number;
  /** Every name that its definition binds, which is what `struct-out` exports. */
  readonly identifiers: readonly Syntax[];
}

/** By the meaning of the type's name, or for a built-in type by its value, the constructor. */
const known = new WeakMap<object, StructInfo>();
const builtIn = new Map<StructType, StructInfo>();

const keyOf = (meaning: Meaning): object =>
  meaning.kind === 'constant' && typeof meaning.value === 'object'
    ? (meaning.value ?? meaning)
    : meaning.kind === 'global'
      ? meaning.cell
      : meaning;

export function attachStructInfo(meaning: Meaning, info: StructInfo): void {
  known.set(keyOf(meaning), info);
}

export function structInfoOf(identifier: Syntax | undefined, scope: Scope): StructInfo | undefined {
  const meaning = scope.meaningOf(identifier);
  return meaning && known.get(keyOf(meaning));
}

/**
 * Gives a layer the names of a built-in type, such as `exn:fail`: its constructor under both its
 * names, predicate and accessors. Programs can extend and match it. Register a parent first.
 */
export function registerStruct(layer: Layer, type: StructType, description: string): void {
  const { name, ownFields } = type;
  const add = (each: string, parameters: string, text: string, value: Value): Value => {
    layer.bind({ name: each, parameters, description: text }, { kind: 'constant', value });
    return value;
  };
  const construct = constructorOf(type, name);
  for (const each of [name, `make-${name}`])
    add(each, type.fields.join(' '), description, construct);
  add(`struct:${name}`, '', `The structure type ${name}.`, type);
  const test = `${name}?`;
  const predicate = add(test, 'value', `Whether it is of type ${name}.`, predicateOf(type, test));
  const accessors = ownFields.map((field, index) => {
    const reader = `${name}-${field}`;
    return add(reader, name, `Its ${field} field.`, accessorOf(type, index, reader));
  });
  const parent = type.parent && builtIn.get(type.parent);
  const info: StructInfo = {
    name,
    parent,
    fields: ownFields,
    type,
    construct,
    predicate,
    accessors: [...(parent?.accessors ?? []), ...accessors],
    automatic: 0,
    identifiers: [],
  };
  builtIn.set(type, info);
  known.set(construct, info);
}

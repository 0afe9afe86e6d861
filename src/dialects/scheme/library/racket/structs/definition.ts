import { badSyntax, unsupported } from '../../../../../core/fault';
import type { Body } from '../../../expander/body';
import { expand } from '../../../expander/expand';
import { Scope } from '../../../expander/scope';
import { Mark, Syntax } from '../../../expander/syntax';
import { fill, type Template } from '../../../expander/template';
import { racket } from '../../../registry';
import { attachStructInfo, structInfoOf, type StructInfo } from '../../../struct-info';
import { identifierLike } from '../../shared/structs/names';
import { parseFields, parseOptions, type Field, type Options } from './options';

const { definer, macro } = racket;

const quoted = (name: string): Template => ['quote', name];

function typeTemplate(
  name: string,
  parent: Template,
  fields: readonly Field[],
  options: Options,
): Template {
  return [
    '%make-struct-type',
    options.reflectionName ?? quoted(name),
    parent,
    [
      'quote',
      fields.map((field) => [field.name, field.mutable || options.mutable, field.automatic]),
    ],
    options.inspector,
    options.guard,
    options.automaticValue,
    ...options.properties.flat(),
  ];
}

/** A scope in which `struct-field-index` knows these fields. */
function withFieldIndices(outer: Scope, like: Syntax, fields: readonly Field[]): Scope {
  const scope = new Scope(outer);
  const name = 'struct-field-index';
  const transform = (form: Syntax): Syntax => {
    const wanted = form.parts(name)[1]?.symbol?.name;
    const index = fields.findIndex((field) => field.name === wanted);
    if (index < 0) throw form.misfit(name, "the name of one of the structure's fields");
    return new Syntax(index);
  };
  scope.bindings.set(identifierLike(like, name).name(name), { kind: 'macro', name, transform });
  return scope;
}

/** Binds the names of a structure type. `struct` and `define-struct` differ only in their heads. */
export function defineStruct(
  operator: string,
  body: Body,
  identifier: Syntax,
  parentName: Syntax | undefined,
  [fieldList, ...rest]: readonly Syntax[],
): void {
  identifier.name(operator, "a name for the structure's type");
  const name = identifier.symbol?.name ?? '';
  const { scope } = body;
  const parent = structInfoOf(parentName, scope);
  if (parentName && !parent)
    throw parentName.misfit(operator, 'the name of a structure type to extend');
  const fields = parseFields(operator, fieldList);
  const options = parseOptions(operator, rest);
  const inner = withFieldIndices(scope, identifier, fields);
  const home = new Mark(scope);
  const identifiers: Syntax[] = [];
  /** Gives a reference to the new name that no later binding can capture. */
  const define = (target: Syntax | string, value: Template): Syntax => {
    const bound = typeof target === 'string' ? identifierLike(identifier, target) : target;
    identifiers.push(bound);
    body.define(operator, bound, () => expand(fill(value, new Mark(racket.scope)), inner));
    return new Syntax(bound.datum, undefined, home.over(bound.context));
  };

  const type = define(
    `struct:${name}`,
    typeTemplate(name, parent?.type ?? options.parent, fields, options),
  );
  const extra =
    options.extraConstructor ??
    (operator === 'struct' ? undefined : identifierLike(identifier, `make-${name}`));
  const maker = options.constructorName ?? extra ?? identifier;
  const construct = define(maker, [
    '%struct-constructor',
    type,
    ['quote', options.constructorName ?? identifier],
  ]);
  if (maker.symbol !== identifier.symbol) {
    if (options.constructorName) {
      scope.bindings.set(identifier.name(operator), { kind: 'auxiliary', name });
      identifiers.push(identifier);
    } else define(identifier, construct);
  }
  const predicate = define(`${name}?`, ['%struct-predicate', type, quoted(`${name}?`)]);
  const accessors = fields.map((field, index) => {
    const reader = `${name}-${field.name}`;
    const accessor = define(reader, ['%struct-accessor', type, index, quoted(reader)]);
    if (field.mutable || options.mutable)
      define(`set-${reader}!`, ['%struct-mutator', type, index, quoted(`set-${reader}!`)]);
    return accessor;
  });

  const meaning = scope.meaningOf(identifier);
  if (!meaning) return;
  attachStructInfo(meaning, {
    name,
    parent,
    fields: fields.map((field) => field.name),
    type,
    construct,
    predicate,
    accessors: [...(parent?.accessors ?? []), ...accessors],
    automatic: fields.filter(({ automatic }) => automatic).length,
    identifiers,
  });
}

definer(
  'struct',
  'name (field ...) option ...',
  'Defines a type of structure, with its constructor, predicate and accessors.',
  ([name, ...rest], body) => {
    if (!name) throw badSyntax('struct', 'a name and a list of fields');
    const parent = rest[0]?.symbol ? rest.shift() : undefined;
    defineStruct('struct', body, name, parent, rest);
    return undefined;
  },
);

definer(
  'define-struct',
  'name (field ...) option ...',
  'Like struct, with a constructor whose name starts with make-.',
  ([head, ...rest], body) => {
    if (!head) throw badSyntax('define-struct', 'a name and a list of fields');
    const [name = head, parent, extra] = head.split().parts;
    if (extra) throw head.misfit('define-struct', 'a name, or a name and the type that it extends');
    defineStruct('define-struct', body, name, parent, rest);
    return undefined;
  },
);

const lineageOf = (info: StructInfo | undefined): StructInfo[] =>
  info ? [...lineageOf(info.parent), info] : [];

/** Where a field that a type declares itself stands among all its fields. */
export function slotOf(operator: string, info: StructInfo, field: Syntax): number {
  const index = info.fields.indexOf(field.symbol?.name ?? '');
  if (index < 0) throw field.misfit(operator, `the name of a field of ${info.name}`);
  return info.accessors.length - info.fields.length + index;
}

macro(
  'struct-copy',
  'type structure [field value] ...',
  'A new structure like the given one, with other values in some fields.',
  (form, scope) => {
    const [, name, original, ...changes] = form.parts('struct-copy');
    const info = structInfoOf(name, scope);
    if (!info || !original)
      throw badSyntax('struct-copy', 'the name of a structure type, and a structure');
    if (lineageOf(info).some(({ automatic }) => automatic > 0))
      throw unsupported('`struct-copy` of a structure with #:auto fields');
    const args = info.accessors.map((accessor): Template => [accessor, 'original']);
    const bindings = changes.map((change) => {
      const parts = change.parts('struct-copy', 'a field and its value in brackets');
      const owner = parts.length === 4 ? structInfoOf(parts[2], scope) : info;
      const [field] = parts;
      if (!field || !owner || !lineageOf(info).includes(owner) || ![2, 4].includes(parts.length))
        throw change.misfit('struct-copy', 'a field and its value in brackets');
      const slot = slotOf('struct-copy', owner, field);
      args[slot] = `field${slot}`;
      return [`field${slot}`, parts.at(-1) as Syntax];
    });
    const check = ['%check-instance', quoted('struct-copy'), info.type, original];
    return ['let', [['original', check], ...bindings], [info.construct, ...args]];
  },
);

import { refused, wrongType } from '../../../../core/fault';
import { builtin } from '../../../../core/library/builtin';
import { apply, call } from '../../../../core/machine/request';
import type { Task } from '../../../../core/machine/task';
import { MISSING, Sym, type Value } from '../../../../core/values/data';
import { toArray } from '../../../../core/values/lists';
import type { Procedure } from '../../../../core/values/procedure';
import { Structure } from '../../../../core/values/structure';
import { derived, type Code } from '../../expander/code';
import type { Form } from '../../expander/form';
import { parseLambdaList, type Parameter } from '../../expander/lambda-list';
import { checkUnlocked, definitionsOf } from '../../globals';
import { LispClass } from '../../objects/class';
import { classes, nameClass, standardClass } from '../../objects/classes';
import { Constantly, hiddenLambda, initialCode, reportCode } from '../../objects/code';
import { Method, fixedShape } from '../../objects/method';
import { defineFunction, standardGeneric } from '../../objects/standard-generics';
import {
  LispStructureType,
  structures,
  type StructureDefinition,
} from '../../objects/structure-type';
import { currentNesting } from '../../printer/nesting';
import { readerHooks } from '../../reader/hooks';
import { fn, task } from '../../registry';
import { designatedString } from '../../strings';
import { KEYWORD, SetfName, sym, temporary } from '../../symbols';
import { StructureDescription } from './description';
import {
  construct,
  copier,
  copyStructure,
  keywordConstructor,
  reader,
  tester,
  writer,
} from './functions';

/** Code for a function that takes a way to build and the initforms, and gives the constructor. */
function positionalConstructor({ slots }: StructureDescription, name: Sym, parameters: Form): Code {
  const [build, initial] = [temporary('BUILD'), temporary('INITIAL')];
  const list = parseLambdaList('defstruct', parameters, false);
  const positionOf = ({ value }: Form): number =>
    slots.findIndex((slot) => value instanceof Sym && slot.name.name === value.name);
  const withDefault = ({ target, initial: given, supplied }: Parameter, head: Code): Code => {
    const position = positionOf(target);
    const fallback = given ?? (position < 0 ? null : ['funcall', initial, position]);
    return supplied ? [head, fallback, supplied] : [head, fallback];
  };
  const { required, optional, rest, keys, auxiliary } = list;
  const lambdaList: Code[] = [
    ...required,
    '&optional',
    ...optional.map((each) => withDefault(each, each.target)),
    ...(rest ? ['&rest', rest] : []),
    ...(keys ? ['&key', ...keys.map((key) => withDefault(key, [key.keyword, key.target]))] : []),
    ...(list.allowsOtherKeys ? ['&allow-other-keys'] : []),
    '&aux',
    ...auxiliary.map((each) => withDefault(each, each.target)),
  ];
  const others = [...optional, ...(keys ?? []), ...auxiliary].flatMap(({ target, supplied }) =>
    supplied ? [target, supplied] : [target],
  );
  const variables = [...required, ...(rest ? [rest] : []), ...others];
  const values = slots.map(
    (_, position) => variables.find((each) => positionOf(each) === position)?.value ?? MISSING,
  );
  const constructor = hiddenLambda(name, lambdaList, [['funcall', build, ...values]]);
  return hiddenLambda(null, [build, initial], [constructor]);
}

derived(
  'defstruct',
  'name &rest slots',
  'Defines a type of record, with a constructor, accessors, a predicate and a copier.',
  (parts) => {
    const description = new StructureDescription(parts);
    const initials = description.initforms.map((form) => (form ? initialCode(form) : null));
    const [printer] =
      description.option('print-function') ?? description.option('print-object') ?? [];
    const makers = description.constructors.map(({ name, parameters }) =>
      parameters ? positionalConstructor(description, name, parameters) : null,
    );
    return [
      '%defstruct',
      description,
      ['list', ...initials],
      printer ? reportCode(printer) : null,
      ...makers,
    ];
  },
);

/** A structure that is defined again with the same slots keeps its type, and so its instances. */
function typeFor({ name, parent, slots }: StructureDescription): LispStructureType {
  const names = slots.map((slot) => slot.name);
  const old = structures().get(name)?.type;
  const isSame =
    old?.slotNames.length === names.length &&
    old.slotNames.every((slot, index) => slot === names[index]);
  if (isSame && old.parent === parent?.type && classes().named.get(name) === old.owner) return old;
  const owner = new LispClass(name, {
    kind: 'structure',
    superclasses: [parent?.type?.owner ?? standardClass('structure-object')],
    slots: names.slice(parent?.slots.length).map((slot) => ({ name: slot, initargs: [] })),
  });
  return new LispStructureType(nameClass(name, owner), name, names, parent?.type);
}

function defineFunctions(description: StructureDescription, definition: StructureDefinition): void {
  const { copier: copierName, predicate, tagIndex } = description;
  if (copierName) defineFunction(copierName, copier(copierName, definition));
  if (predicate) defineFunction(predicate, tester(predicate, definition, tagIndex));
  for (const slot of definition.slots) {
    const name = slot.accessors.at(-1) as Sym;
    // An included structure's accessor of the same name serves both.
    if (slot.accessors.indexOf(name) < slot.accessors.length - 1) continue;
    defineFunction(name, reader(name, definition, slot));
    if (!slot.readOnly) defineFunction(SetfName.of(name), writer(name, definition, slot));
  }
}

/** `maker` is the function of `positionalConstructor`, or `nil` for one that takes keywords. */
function* makeConstructor(name: Sym, definition: StructureDefinition, maker: Value): Task {
  if (maker === null) return keywordConstructor(name, definition);
  const operator = name.name.toLowerCase();
  const build = builtin(operator, '&rest values', (values) =>
    construct(definition, values, operator),
  );
  const initial = builtin('%initial', 'position', (position) =>
    call(definition.initials[position as number] as Value),
  );
  return yield call(maker, build, initial);
}

function addPrinter(type: LispStructureType, printer: Value, takesDepth: boolean): void {
  const body = builtin('print-object', 'structure stream', (structure, stream) =>
    apply(printer, takesDepth ? [structure, stream, currentNesting().depth] : [structure, stream]),
  );
  const specializers = [type.owner, standardClass('t')];
  const method = new Method({ qualifiers: [], specializers, shape: fixedShape(2), body });
  standardGeneric('print-object').addMethod(method);
}

task(
  '%defstruct',
  'description initials printer &rest makers',
  'Defines a structure.',
  function* (given, initforms, printer, makers) {
    if (!(given instanceof StructureDescription)) throw wrongType('structure description', given);
    const { name, parent, representation, slots, template, documentation, constructors } = given;
    checkUnlocked(name);
    const type = representation ? undefined : typeFor(given);
    const initials = toArray(initforms).map(
      (initial, position) =>
        (initial ?? parent?.initials[position] ?? new Constantly(null)) as Procedure,
    );
    const constructorName = constructors.find(({ parameters }) => !parameters)?.name;
    const definition = {
      name,
      parent,
      representation,
      slots,
      template,
      type,
      initials,
      constructorName,
    };
    structures().set(name, definition);
    defineFunctions(given, definition);
    for (const [index, each] of constructors.entries()) {
      defineFunction(
        each.name,
        yield* makeConstructor(each.name, definition, makers[index] ?? null),
      );
    }
    if (type && printer !== null)
      addPrinter(type, printer, given.option('print-function') !== undefined);
    if (documentation !== undefined) {
      for (const kind of ['structure', 'type'])
        definitionsOf(name).documentation.set(kind, documentation);
    }
    return name;
  },
);

fn('copy-structure', 'structure', 'A new structure that holds the same values.', (structure) => {
  if (structure instanceof Structure) return copyStructure(structure as Structure);
  throw wrongType('structure', structure, sym('structure-object'));
});

readerHooks.structure = function* (name, contents) {
  const { type, constructorName } = structures().get(name) ?? {};
  if (!type) throw refused('{} is not the name of a structure', [name], 'reader-error');
  if (!constructorName)
    throw refused(
      'the structure {} has no constructor that takes keywords',
      [name],
      'reader-error',
    );
  const args = contents.map((item, index) =>
    index % 2 === 0 ? KEYWORD.intern(designatedString(item)) : item,
  );
  return yield apply(constructorName, args);
};

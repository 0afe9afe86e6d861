import { refused, wrongType } from '../../../../core/fault';
import { builtin } from '../../../../core/library/builtin';
import { PURE } from '../../../../core/library/library';
import { call } from '../../../../core/machine/request';
import { mapTask, type Task } from '../../../../core/machine/task';
import { assign } from '../../../../core/meter';
import type { Sym, Value } from '../../../../core/values/data';
import type { Procedure } from '../../../../core/values/procedure';
import { perWorld } from '../../../../core/world';
import { checkUnlocked, definitionsOf } from '../../globals';
import { LispClass, type SlotDefinition } from '../../objects/class';
import { classOf } from '../../objects/class-of';
import {
  asClass,
  classes,
  defineClass,
  findClass,
  nameClass,
  standardClass,
  superclassNamed,
} from '../../objects/classes';
import { Method, fixedShape } from '../../objects/method';
import { setSlotValue, slotValue } from '../../objects/slots';
import { STANDARD_CLASSES } from '../../objects/standard-classes';
import { ensureGeneric, generic } from '../../objects/standard-generics';
import { extensions, fn, task } from '../../registry';
import { asSymbol, fromSymbol } from '../../symbols';
import { ClassDescription, type SlotDescription } from './defclass';

function superclassesOf({ name, superclasses, operator }: ClassDescription): LispClass[] {
  const isCondition = operator === 'define-condition';
  if (superclasses.length === 0)
    return [standardClass(isCondition ? 'condition' : 'standard-object')];
  if (superclasses.includes(name)) throw refused('the class {} cannot inherit from itself', [name]);
  const kinds = isCondition ? ['condition'] : ['standard', 'forward'];
  return superclasses.map((each) => {
    const type = isCondition ? asClass(each) : superclassNamed(each);
    if (kinds.includes(type.kind)) return type;
    throw refused(`${operator} cannot make {} inherit from {}, which is a ${type.kind} class`, [
      name,
      each,
    ]);
  });
}

function* slotDefinition(
  owner: Sym,
  { name, initargs, isShared }: SlotDescription,
  initial?: Procedure,
): Task<SlotDefinition> {
  if (!isShared) return { name, initargs, initial };
  const shared = findClass(owner)?.definition.slots?.find((slot) => slot.name === name)?.shared;
  return { name, initargs, initial, shared: shared ?? [initial && (yield call(initial))] };
}

/** The methods that each class's definition added, which go when it is defined again. */
const accessorMethods = perWorld(() => new Map<LispClass, Method[]>());

function defineAccessors(type: LispClass, slots: readonly SlotDescription[]): void {
  for (const method of accessorMethods().get(type) ?? []) method.generic?.removeMethod(method);
  const add = (name: Sym, specializers: LispClass[], body: Procedure): Method => {
    const shape = fixedShape(specializers.length);
    const method = new Method({ qualifiers: [], specializers, shape, body });
    return ensureGeneric(name, shape).addMethod(method);
  };
  const methods = slots.flatMap(({ name, readers, writers }) => {
    const read = builtin('%reader', 'object', (object) => slotValue(object, name));
    const write = builtin('%writer', 'value object', (value, object) =>
      setSlotValue(value, object, name),
    );
    return [
      ...readers.map((each) => add(each, [type], read)),
      ...writers.map((each) => add(each, [standardClass('t'), type], write)),
    ];
  });
  accessorMethods().set(type, methods);
}

task(
  '%defclass',
  'description &rest computed',
  'Defines a class or a type of condition.',
  function* (description, computed) {
    if (!(description instanceof ClassDescription))
      throw wrongType('class description', description);
    const { name, operator, documentation } = description;
    const valueAt = (position = -1): Value | undefined => computed[position];
    checkUnlocked(name);
    const superclasses = superclassesOf(description);
    const slots = yield* mapTask(description.slots, (slot) =>
      slotDefinition(name, slot, valueAt(slot.initial) as Procedure | undefined),
    );
    const defaults = new Map(
      [...description.defaults].map(([initarg, at]) => [initarg, valueAt(at) as Procedure]),
    );
    const kind = operator === 'defclass' ? 'standard' : 'condition';
    const report = valueAt(description.report);
    const type = defineClass(name, { kind, superclasses, slots, defaults, report });
    defineAccessors(type, description.slots);
    if (documentation !== undefined) definitionsOf(name).documentation.set('type', documentation);
    return kind === 'standard' ? type : name;
  },
);

for (const [name, { prefix }] of STANDARD_CLASSES) {
  if (prefix === 'sb-ext:') extensions.add(name);
}

fn('class-of', 'object', 'The class that an object is directly an instance of.', classOf, PURE);

fn(
  'find-class',
  'name &optional errorp environment',
  'The class of that name.',
  (name, mustExist) =>
    mustExist === null ? (findClass(asSymbol(name)) ?? null) : asClass(fromSymbol(asSymbol(name))),
);

fn(
  '(setf find-class)',
  'class name &optional errorp environment',
  'Gives a class a name, or with nil takes the name away.',
  (type, name) => {
    if (type instanceof LispClass) return nameClass(asSymbol(name), type);
    if (type !== null) throw wrongType('class', type);
    checkUnlocked(asSymbol(name));
    classes().named.delete(asSymbol(name));
    classes().epoch++;
    return null;
  },
);

generic('class-name', 'class', 'The name of a class.', { class: (type) => asClass(type).name });

fn('(setf class-name)', 'name class', 'Changes the name that a class shows.', (name, type) => {
  if (!(type instanceof LispClass)) throw wrongType('class', type);
  checkUnlocked(asSymbol(type.name));
  assign(type, 'name', name);
  return name;
});

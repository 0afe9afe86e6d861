/** The functions that a `defstruct` defines. */
import { outOfRange, refused, wrongType } from '../../../../core/fault';
import { builtin } from '../../../../core/library/builtin';
import { PURE, means } from '../../../../core/library/library';
import { call, type Answer } from '../../../../core/machine/request';
import { perform, type Task } from '../../../../core/machine/task';
import { Cons, MISSING, Vector, type Sym, type Value } from '../../../../core/values/data';
import { listFrom } from '../../../../core/values/lists';
import { Procedure, type Code } from '../../../../core/values/procedure';
import { Structure } from '../../../../core/values/structure';
import { Constantly } from '../../objects/code';
import { checkPaired, strangeKeys } from '../../objects/initialization';
import type {
  LispStructureType,
  StructureDefinition,
  StructureSlot,
} from '../../objects/structure-type';
import { asList, sequenceItems } from '../../sequences';
import { KEYWORD, T, sym, truthValue } from '../../symbols';
import { typeMismatch } from '../../types/mismatch';
import { quickTypep, typep, withTypep } from '../../types/typep';

const nameOf = ({ name }: Sym): string => name.toLowerCase();

const isOfType = (value: Value, type: LispStructureType): value is Structure =>
  value instanceof Structure && (value as Structure).type.inherits(type);

function asStructure(value: Value, type: LispStructureType): Structure {
  if (isOfType(value, type)) return value;
  throw wrongType(`${type.name} structure`, value, type.symbol);
}

function cellAt(list: Value, index: number): Cons | null {
  let rest = asList(list);
  for (let count = 0; count < index && rest; count++) rest = asList(rest.cdr);
  return rest;
}

function vectorWith(value: Value, index: number): Vector {
  if (!(value instanceof Vector)) throw wrongType('vector', value, sym('simple-vector'));
  if (index >= value.items.length) throw outOfRange(index, value.items.length, value);
  return value;
}

export function reader(
  name: Sym,
  { type, representation }: StructureDefinition,
  { index }: StructureSlot,
): Procedure {
  const read = (object: Value): Value => {
    if (type) return asStructure(object, type).slots[index] as Value;
    if (representation === 'list') return cellAt(object, index)?.car ?? null;
    return vectorWith(object, index).items[index] as Value;
  };
  const general = builtin(nameOf(name), 'structure', read, means('field'));
  const code: Code = (depth, count, object) =>
    count === 1 && object instanceof Structure && object.type === type
      ? object.slots[index]
      : general.code(depth, count, object);
  return new Procedure(code, general.info);
}

export function writer(
  name: Sym,
  { type, representation }: StructureDefinition,
  slot: StructureSlot,
): Procedure {
  const { index } = slot;
  const write = (value: Value, object: Value): Value => {
    if (type) asStructure(object, type).set(index, value);
    else if (representation === 'vector') vectorWith(object, index).set(index, value);
    else {
      const cell = cellAt(object, index);
      if (!cell) throw outOfRange(index, sequenceItems(object).length, object);
      cell.setCar(value);
    }
    return value;
  };
  const operator = `(setf ${nameOf(name)})`;
  const checkAndWrite = (value: Value, object: Value): Answer => {
    const next = (holds: boolean): Value => {
      if (holds) return write(value, object);
      throw typeMismatch(value, slot.type);
    };
    return withTypep(value, slot.type, next, operator);
  };
  return builtin(operator, 'value structure', slot.type === T ? write : checkAndWrite);
}

export function tester(
  name: Sym,
  { type, representation, template }: StructureDefinition,
  tagIndex = 0,
): Procedure {
  const tagOf = (object: Value): Value | undefined => {
    if (representation === 'vector')
      return object instanceof Vector ? object.items[tagIndex] : undefined;
    let rest = object;
    for (let count = 0; count < tagIndex && rest instanceof Cons; count++) rest = rest.cdr;
    return rest instanceof Cons ? rest.car : undefined;
  };
  const test = (object: Value): Value =>
    truthValue(type ? isOfType(object, type) : tagOf(object) === template[tagIndex]);
  return builtin(nameOf(name), 'object', test, PURE);
}

export const copyStructure = ({ type, slots }: Structure): Structure =>
  new Structure(type, [...slots]);

export const copier = (name: Sym, { type, representation }: StructureDefinition): Procedure =>
  builtin(nameOf(name), 'structure', (object) => {
    if (type) return copyStructure(asStructure(object, type));
    const items = sequenceItems(object);
    return representation === 'list' ? listFrom(items) : new Vector(items);
  });

function assemble(
  { type, representation, template, slots }: StructureDefinition,
  values: Value[],
): Value {
  if (type) return new Structure(type, values);
  const items = [...template];
  slots.forEach(({ index }, position) => (items[index] = values[position] as Value));
  return representation === 'list' ? listFrom(items) : new Vector(items);
}

function* complete(definition: StructureDefinition, values: Value[]): Task {
  for (const [position, { type }] of definition.slots.entries()) {
    if (values[position] === MISSING)
      values[position] = yield call(definition.initials[position] as Value);
    const value = values[position] as Value;
    if (type !== T && !(yield* typep(value, type))) throw typeMismatch(value, type);
  }
  return assemble(definition, values);
}

/** An instance with a value for each slot. Where that is `MISSING`, the initform gives it. */
export function construct(
  definition: StructureDefinition,
  values: Value[],
  operator: string,
): Answer {
  const { slots, initials } = definition;
  for (let position = 0; position < slots.length; position++) {
    const initial = initials[position];
    if (values[position] === MISSING && initial instanceof Constantly)
      values[position] = initial.value;
    const value = values[position] as Value;
    const { type } = slots[position] as StructureSlot;
    const isReady = value !== MISSING && (type === T || quickTypep(value, type));
    if (!isReady) return perform(complete(definition, values), operator);
  }
  return assemble(definition, values);
}

export function keywordConstructor(name: Sym, definition: StructureDefinition): Procedure {
  const { slots } = definition;
  const keys: Value[] = slots.map((slot) => KEYWORD.intern(slot.name.name));
  const blank: Value[] = slots.map(() => MISSING);
  const operator = nameOf(name);
  const { code, info } = builtin(operator, '&rest slots', (args) => {
    checkPaired(args);
    const values = blank.slice();
    let areKnown = true;
    for (let index = args.length - 2; index >= 0; index -= 2) {
      const position = keys.indexOf(args[index] as Value);
      if (position < 0) areKnown = false;
      else values[position] = args[index + 1] as Value;
    }
    const stranger = areKnown ? undefined : strangeKeys(args, new Set(keys))[0];
    if (stranger !== undefined)
      throw refused('{} is not one of its keywords', [stranger], 'program-error');
    return construct(definition, values, operator);
  });
  return new Procedure(code, { ...info, keys: slots.map((slot) => nameOf(slot.name)) });
}

import { limitReached, type Fault } from '../../../core/fault';
import { call } from '../../../core/machine/request';
import { deep, mapTask, type Task } from '../../../core/machine/task';
import { Cons, Sym, type Value } from '../../../core/values/data';
import { list, toArray } from '../../../core/values/lists';
import { perWorld } from '../../../core/world';
import { conditionFault } from '../conditions/portrait';
import { upgradeElementType, type ElementType } from '../element-types';
import { libraryName } from '../globals';
import { LispClass } from '../objects/class';
import { findClass, standardClass } from '../objects/classes';
import { T, sym } from '../symbols';
import { arrayType, standardType, vectorType, type Parameter } from './standard-types';
import { ANYTHING, type Type } from './type';

/** The macro functions of `deftype`. */
export const typeExpanders = perWorld(() => new Map<Value, Value>());

/** It keeps a type small enough to walk by recursion, and ends a `deftype` that uses itself. */
const MAX_DEPTH = 200;

/** A specifier that does not start with a name that `deftype` defined. */
export function* expandType(specifier: Value): Task {
  let current = specifier;
  for (let count = 0; count < MAX_DEPTH; count++) {
    const expander = typeExpanders().get(current instanceof Cons ? current.car : current);
    if (expander === undefined) {
      return current instanceof LispClass && current.kind === 'built-in' ? current.name : current;
    }
    current = yield call(expander, current instanceof Cons ? current : list(current), null);
  }
  throw limitReached('nesting', MAX_DEPTH);
}

const unknownType = (specifier: Value): Fault =>
  conditionFault('{} is not a known type', [specifier], {
    type: 'simple-error',
    report: { text: 'unknown type specifier: {}', values: [specifier] },
  });

function* elementType(parameter: Parameter): Task<ElementType | undefined> {
  return parameter === undefined ? undefined : upgradeElementType(yield* expandType(parameter));
}

const isRequired = (parameter: Parameter): boolean =>
  parameter !== undefined && !(parameter instanceof Sym && parameter.name.startsWith('&'));

export function* parseType(written: Value, depth = 0): Task<Type> {
  if (depth > MAX_DEPTH) throw limitReached('nesting', MAX_DEPTH);
  const specifier = yield* expandType(written);
  if (specifier instanceof LispClass) return { kind: 'class', type: specifier };
  const isCompound = specifier instanceof Cons;
  const [head = null, ...given] = isCompound ? toArray(specifier) : [specifier];
  const name = head instanceof Sym ? (libraryName(head) ?? '') : head === null ? 'nil' : '';
  const parameters = given.map((each) => (each === sym('*') ? undefined : each));
  const [first, second] = parameters;
  const inner = (part: Value = T): Task<Type> => deep(parseType(part, depth + 1));
  const takes = (least: number, most = least): boolean =>
    given.length >= least && given.length <= most;

  if ((name === 'and' || name === 'or') && isCompound)
    return { kind: name, parts: yield* mapTask(given, inner) };
  if (name === 'not' && takes(1)) return { kind: name, part: yield* inner(first) };
  if ((name === 'member' && isCompound) || (name === 'eql' && takes(1)))
    return { kind: 'member', items: given };
  if (name === 'satisfies' && takes(1) && first instanceof Sym) return { kind: name, name: first };
  if (name === 'cons' && takes(0, 2))
    return { kind: name, car: yield* inner(first), cdr: yield* inner(second) };
  if (name === 'complex' && takes(0, 1)) return { kind: name, part: yield* inner(first) };
  if (name === 'vector' && takes(0, 2)) return vectorType(false, yield* elementType(first), second);
  if ((name === 'array' || name === 'simple-array') && takes(0, 2)) {
    return arrayType(name !== 'array', yield* elementType(first), second);
  }
  // A function does not know the types of its parameters, so only its being one can be checked.
  if (name === 'function') return { kind: 'class', type: standardClass(name) };
  if (name === 'values' && isCompound) return isRequired(first) ? yield* inner(first) : ANYTHING;
  const standard = standardType(name);
  if (standard && takes(0, standard.length)) return standard(...parameters);
  const type = specifier instanceof Sym ? findClass(specifier) : undefined;
  if (type) return { kind: 'class', type };
  throw unknownType(specifier);
}

import { refused, unsupported, wrongType } from '../../../core/fault';
import { makeBuiltin, type Implementation } from '../../../core/library/builtin';
import { parseParameters, type Arguments } from '../../../core/library/parameters';
import { apply, type Answer } from '../../../core/machine/request';
import type { Sym, Value } from '../../../core/values/data';
import { Procedure } from '../../../core/values/procedure';
import { perWorld } from '../../../core/world';
import { checkUnlocked, definitionsOf, functionNameValue, libraryName } from '../globals';
import { library } from '../registry';
import { sym } from '../symbols';
import { standardClass } from './classes';
import { GenericFunction } from './generic';
import { Method, type ParameterShape } from './method';

interface Entry {
  readonly parameters: string;
  /** Each method with the names of its first specializers; the others are `t`. */
  readonly methods: readonly (readonly [specializers: string, body: Implementation])[];
}

const entries = new Map<string, Entry>();
const made = perWorld(() => new Map<string, GenericFunction>());

/**
 * A generic function of the standard, with its own methods by their specializers. The library's
 * functions hold no state, so the one that a program sees passes each call to the world's own.
 */
export function generic<Parameters extends string>(
  name: string,
  parameters: Parameters,
  description: string,
  methods: Record<string, (...args: Arguments<Parameters>) => Answer>,
): void {
  entries.set(name, { parameters, methods: Object.entries(methods) as [string, Implementation][] });
  const forward = (...given: unknown[]): Answer => {
    const args: Value[] = [];
    for (const each of given as (Value | Value[] | undefined)[]) {
      if (Array.isArray(each)) return apply(standardGeneric(name), args.concat(each));
      if (each !== undefined) args.push(each);
    }
    return apply(standardGeneric(name), args);
  };
  library.fn(name, parameters, description, forward);
}

export function standardGeneric(name: string): GenericFunction {
  const known = made().get(name);
  if (known) return known;
  const entry = entries.get(name);
  if (!entry) throw new Error(`there is no standard generic function ${name}`);
  const { required, positional, rest } = parseParameters(entry.parameters);
  const shape = { required, optional: positional - required, isOpen: rest };
  const fresh = new GenericFunction(sym(name), { ...shape, allowsOtherKeys: rest });
  for (const [names, implementation] of entry.methods) {
    const specializers = Array.from({ length: required }, (_, position) =>
      standardClass(names.split(' ')[position] ?? 't'),
    );
    const body = makeBuiltin(`%${name}`, entry.parameters, implementation);
    fresh.addMethod(new Method({ qualifiers: [], specializers, shape, body, isStandard: true }));
  }
  made().set(name, fresh);
  return fresh;
}

/** Whether the program may have changed what a standard generic function does. */
export const isCustomised = (name: string): boolean =>
  made()
    .get(name)
    ?.methods.some((method) => !method.isStandard) ?? false;

/** The name of the standard generic function that a function of the library stands for. */
export function standardGenericName(procedure: Procedure): string | undefined {
  const { name = '' } = procedure.info;
  return entries.has(name) && library.get(name) === procedure ? name : undefined;
}

function genericOf(value: Value | undefined): GenericFunction | undefined {
  if (value instanceof GenericFunction) return value;
  const name = value instanceof Procedure ? standardGenericName(value) : undefined;
  return name === undefined ? undefined : standardGeneric(name);
}

export function asGeneric(value: Value): GenericFunction {
  const found = genericOf(value);
  if (found) return found;
  throw wrongType('generic function', value, sym('generic-function'));
}

/** These are generic in the standard, and ordinary functions here. */
const CLOSED_GENERICS = ['documentation', '(setf documentation)', '(setf class-name)'];

/** The generic function of that name. If there is none, it is defined with `shape`. */
export function ensureGeneric(name: Sym, shape: ParameterShape): GenericFunction {
  const definitions = definitionsOf(name);
  const found = genericOf(definitions.function.definition);
  if (found) return found;
  const standardName = libraryName(name) ?? '';
  if (CLOSED_GENERICS.includes(standardName)) throw unsupported(`methods on \`${standardName}\``);
  checkUnlocked(name);
  const isTaken = definitions.function.value !== undefined || definitions.macro;
  if (isTaken && libraryName(name) === undefined) {
    throw refused(
      '{} already names an ordinary function or a macro',
      [functionNameValue(name)],
      'program-error',
    );
  }
  const fresh = new GenericFunction(name, shape);
  defineFunction(name, fresh);
  return fresh;
}

export function defineFunction(name: Sym, procedure: Value): void {
  checkUnlocked(name);
  const definitions = definitionsOf(name);
  definitions.macro = undefined;
  definitions.function.declared = true;
  definitions.function.set(procedure);
}

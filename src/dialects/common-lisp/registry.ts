import type { BuiltinEntry, Truth } from '../../core/dialect';
import type { Node } from '../../core/ir';
import { Library } from '../../core/library/library';
import { indexPrelude } from '../../core/library/prelude';
import type { Task } from '../../core/machine/task';
import type { Cons, Value } from '../../core/values/data';
import type { Environment } from './expander/environment';
import type { Form } from './expander/form';
import { T } from './symbols';

export const truth: Truth = { yes: T, no: null, falsy: [null] };

/** Names are given in lower case. A setf function is named "(setf car)" and takes the value first. */
export const library = new Library(truth);
export const { fn, predicate, task, alias } = library;

export const prelude = indexPrelude(
  Object.values(
    import.meta.glob<string>('./library/**/*.lisp', {
      query: '?raw',
      import: 'default',
      eager: true,
    }),
  ),
);

export type SpecialForm = (
  parts: Form[],
  environment: Environment,
  whole: Form,
) => Task<Node> | Node;
export type MacroFunction = (form: Cons, environment: Environment) => Task | Value;

export const specialForms = new Map<string, BuiltinEntry & { expand: SpecialForm }>();
export const macros = new Map<string, BuiltinEntry & { expand: MacroFunction }>();
export const variables = new Map<
  string,
  BuiltinEntry & { initial: () => Value; constant: boolean }
>();

function register<Entry extends BuiltinEntry>(table: Map<string, Entry>, entry: Entry): void {
  if (table.has(entry.name)) throw new Error(`${entry.name} is defined twice`);
  table.set(entry.name, entry);
}

/**
 * A form that goes straight to IR. The standard's commonest macros do too, so that the tutor sees
 * their shape; a macro of the same name then serves `macroexpand` alone.
 */
export function special(
  name: string,
  parameters: string,
  description: string,
  expand: SpecialForm,
): void {
  register(specialForms, { name, parameters, description, expand });
}

/** A macro that is too big or too common to be compiled from Lisp in each world that uses it. */
export function macro(
  name: string,
  parameters: string,
  description: string,
  expand: MacroFunction,
): void {
  register(macros, { name, parameters, description, expand });
}

/** A special variable. Each world makes its own first value when it first needs it. */
export function variable(name: string, description: string, initial: () => Value): void {
  register(variables, { name, parameters: '', description, initial, constant: false });
}

export function constant(name: string, description: string, value: Value): void {
  register(variables, { name, parameters: '', description, initial: () => value, constant: true });
}

/** Names outside the standard that a program sees without a prefix. It may define them anew. */
export const extensions = new Set<string>();

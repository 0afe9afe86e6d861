import { evaluate } from '../../core/compiler';
import { wrongType } from '../../core/fault';
import { builtin } from '../../core/library/builtin';
import { lazyProcedure, type PreludeEntry } from '../../core/library/prelude';
import { binding } from '../../core/machine/extent';
import { isTask, perform, type Task } from '../../core/machine/task';
import { InputPort } from '../../core/text/ports';
import { Cons, type Value } from '../../core/values/data';
import type { Procedure, Signature } from '../../core/values/procedure';
import { Environment } from './expander/environment';
import { Form } from './expander/form';
import { expandFunction, expandMacroFunction } from './expander/lambda';
import { specialCell } from './globals';
import { packages } from './packages';
import { readLibraryForm } from './reader/read';
import { library, macros, prelude, type MacroFunction } from './registry';

/** Reads, expands and compiles a `defun` or `defmacro` of the library. */
function* loadEntry(entry: PreludeEntry): Task {
  const reading = readLibraryForm(new InputPort(entry.text));
  const definition = yield* binding([[specialCell('*package*'), packages().system]], reading);
  const expand = entry.definer === 'defmacro' ? expandMacroFunction : expandFunction;
  return yield evaluate(yield* expand(new Form(definition).parts().slice(1), new Environment()));
}

function signatureOf({ name, parameters }: PreludeEntry): Signature {
  const words = parameters
    .replace(/\([^()]*(\([^()]*\)[^()]*)*\)/g, 'x')
    .split(' ')
    .filter(Boolean);
  const marker = words.findIndex((word) => word.startsWith('&'));
  const isOpen = words.includes('&rest') || words.includes('&key');
  const max = isOpen ? Infinity : words.filter((word) => !word.startsWith('&')).length;
  return { name, min: marker < 0 ? words.length : marker, max };
}

export function builtinFunction(name: string): Value | undefined {
  const entry = prelude.get(name);
  return entry?.definer === 'defun'
    ? lazyProcedure(signatureOf(entry), () => loadEntry(entry))
    : library.get(name);
}

/** The expander runs these within its own task, so that a bad form spoils only its own node. */
export const nativeMacros = new WeakMap<Procedure, MacroFunction>();

/** A macro function takes the form and an environment. */
export function builtinMacro(name: string): Procedure | undefined {
  const entry = prelude.get(name);
  if (entry?.definer === 'defmacro')
    return lazyProcedure({ name, min: 2, max: 2 }, () => loadEntry(entry));
  const native = macros.get(name);
  if (!native) return undefined;
  const expander = builtin(name, 'form environment', (form, environment) => {
    if (!(form instanceof Cons)) throw wrongType('list', form);
    const expansion = native.expand(form, Environment.from(environment));
    return isTask(expansion) ? perform(expansion, name) : expansion;
  });
  nativeMacros.set(expander, native.expand);
  return expander;
}

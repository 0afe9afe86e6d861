import { isTask, type Task } from '../../../core/machine/task';
import { elementSpans } from '../../../core/source';
import { Cons, Sym, type Value } from '../../../core/values/data';
import { macro } from '../registry';
import { T, isKeyword, sym } from '../symbols';
import type { Environment } from './environment';
import { Form, exactExpansions } from './form';

/**
 * An expansion in the making. An array is a list, a string is one of the library's symbols, and a
 * `Form` is a piece of the macro's call, which keeps its span even if it is an atom.
 */
export type Code = Value | Form | string | Code[];

/** It recurs on arrays, so code that nests as deeply as a user likes is built a level at a time. */
export function build(code: Code): Value {
  if (typeof code === 'string') return sym(code);
  if (code instanceof Form) return code.value;
  if (!Array.isArray(code)) return code;
  return code.reduceRight<Value>((rest, item) => {
    const cell = new Cons(build(item), rest);
    if (item instanceof Form && item.span) elementSpans.set(cell, item.span);
    return cell;
  }, null);
}

export const quoted = (datum: Code): Code => ['quote', datum];

/** One form that evaluates all of these. */
export const progn = (forms: readonly Code[]): Code =>
  forms.length > 1 ? ['progn', ...forms] : (forms[0] ?? null);

/** Binds in turn, with no `let*` if there is nothing to bind. */
export const binding = (bindings: Code[], body: readonly Code[]): Code =>
  bindings.length > 0 ? ['let*', bindings, ...body] : progn(body);

/** Whether a form plainly has one value for ever, so that it needs no temporary. */
export function isLiteral({ value }: Form): boolean {
  if (value instanceof Cons) return value.car === sym('quote');
  return !(value instanceof Sym) || value === T || isKeyword(value);
}

/** The parts of a form, two by two. `operator` reports an odd one out as lacking `expected`. */
export function pairsOf(operator: string, expected: string, parts: Form[]): [Form, Form][] {
  const last = parts.at(-1);
  if (last && parts.length % 2 === 1) throw last.misfit(operator, expected);
  return parts.flatMap((part, index): [Form, Form][] =>
    index % 2 === 0 ? [[part, parts[index + 1] as Form]] : [],
  );
}

function finishExpansion(code: Code): Value {
  const expansion = build(code);
  if (expansion instanceof Cons) exactExpansions.add(expansion);
  return expansion;
}

function* finishLater(task: Task<Code>): Task {
  return finishExpansion(yield* task);
}

/** A macro that gets the parts of its call as forms, and gives `Code`. */
export function derived(
  name: string,
  parameters: string,
  description: string,
  expand: (parts: Form[], environment: Environment) => Code | Task<Code>,
): void {
  macro(name, parameters, description, (form, environment) => {
    const code = expand(new Form(form).parts(name).slice(1), environment);
    return !Array.isArray(code) && isTask<Code>(code) ? finishLater(code) : finishExpansion(code);
  });
}

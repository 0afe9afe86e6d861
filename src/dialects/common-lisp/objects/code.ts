/** What the expansions of the defining macros and of the handlers have in common. */
import { wrongCount } from '../../../core/compiler/runtime';
import { listSpans } from '../../../core/source';
import { Cons, Sym, type Value } from '../../../core/values/data';
import { Procedure } from '../../../core/values/procedure';
import { build, isLiteral, quoted, type Code } from '../expander/code';
import type { Form } from '../expander/form';
import { isKeyword, sym } from '../symbols';

/** Makes new code stand where the learner's form did. */
export function inPlaceOf({ span }: Form, code: Code): Value {
  const built = build(code);
  if (span && built instanceof Cons) listSpans.set(built, span);
  return built;
}

/** A function that the learner does not see as one, such as the clause of a handler. */
export const hiddenLambda = (name: Code, parameters: Code, body: readonly Code[]): Code => [
  '%hidden-lambda',
  name,
  parameters,
  ...body,
];

export const thunkOf = (body: readonly Code[]): Code => hiddenLambda(null, null, body);

/** The function of an initform that is a constant, so that its value needs no call. */
export class Constantly extends Procedure {
  constructor(readonly value: Value) {
    const info = { name: undefined, min: 0, max: 0 };
    super((_depth, count) => (count === 0 ? value : wrongCount(info, count)), info);
  }
}

/** Code for a function that evaluates an initform. */
export function initialCode(form: Form): Code {
  if (!isLiteral(form)) return thunkOf([form]);
  if (!(form.value instanceof Cons)) return new Constantly(form.value);
  const [, datum, extra] = form.parts('quote');
  return datum && !extra ? new Constantly(datum.value) : thunkOf([form]);
}

/** Code for the function that an option names, or that it spells out as a lambda. */
export const optionFunction = (form: Form): Code =>
  form.startsWith(sym('function')) ? form : ['function', form];

/** The same for a `:report`, which may be a string. A name need not be defined until it is used. */
export function reportCode(form: Form): Code {
  if (form.value instanceof Cons) return optionFunction(form);
  return form.value instanceof Sym ? quoted(form) : form;
}

/** The name in lower case of a keyword that starts an option, or else nothing. */
export const optionName = (form: Form | undefined): string =>
  form && form.value instanceof Sym && isKeyword(form.value) ? form.value.name.toLowerCase() : '';

import * as ir from '../../../core/build';
import { badSyntax } from '../../../core/fault';
import { Label, Variable, type Lambda } from '../../../core/ir';
import type { Task } from '../../../core/machine/task';
import type { Sym, Value } from '../../../core/values/data';
import { Procedure } from '../../../core/values/procedure';
import { parseFunctionName } from '../globals';
import { library } from '../registry';
import { SetfName, fromSymbol } from '../symbols';
import { Binder, parseBody } from './binder';
import type { Environment } from './environment';
import type { Form } from './form';
import { parseLambdaList } from './lambda-list';
import { ParameterBinder } from './parameters';

/** What `describe`, `documentation` and their like can say of a function beyond its IR. */
export interface Written {
  readonly name: Sym | undefined;
  readonly parameters: Value;
  readonly body: readonly Form[];
  readonly documentation: string | undefined;
}

const written = new WeakMap<Lambda, Written>();

export const sourceOf = (definition: Value | undefined): Written | undefined =>
  definition instanceof Procedure && definition.info.lambda
    ? written.get(definition.info.lambda)
    : undefined;

function note(lambda: Lambda, parameters: Form, body: readonly Form[], name?: Sym): Lambda {
  const { documentation } = parseBody(body, true);
  written.set(lambda, { name, parameters: parameters.value, body, documentation });
  return lambda;
}

/** Splits `name parameters body…`, as it stands in `defun`, `defmacro` and `flet`. */
export function parseDefinition(
  operator: string,
  parts: readonly Form[],
): { name: Sym; parameters: Form; body: Form[] } {
  const [head, parameters, ...body] = parts;
  if (!head || !parameters) throw badSyntax(operator, 'a name and then a list of parameters');
  const name = parseFunctionName(head.value);
  if (!name) throw head.misfit(operator, 'a name, before the list of parameters');
  return { name, parameters, body };
}

/** Puts what `binder` goes on to collect inside a block with the function's name. */
function openBlock(binder: Binder, name: Sym | undefined): void {
  if (!name) return;
  const label = new Label();
  binder.environment = binder.environment.with(
    'block',
    fromSymbol(name instanceof SetfName ? name.base : name),
    label,
  );
  binder.wrap((inner) => ir.block(label, inner));
}

export function* expandLambda(
  operator: string,
  parameters: Form,
  body: readonly Form[],
  environment: Environment,
  name?: Sym,
): Task<Lambda> {
  const list = parseLambdaList(operator, parameters, false);
  const binder = new Binder(operator, environment, parseBody(body, true));
  const others = new ParameterBinder(operator, binder, false);
  const required = list.required.map((form) => binder.declare(form));
  const optional: Variable[] = [];
  for (const parameter of list.optional) {
    const variable = new Variable();
    optional.push(variable);
    yield* others.optional(parameter, () => ir.local(variable));
  }
  const rest = new Variable();
  yield* others.tail(list, () => ir.local(rest));
  openBlock(binder, name);
  const lambda: Lambda = {
    kind: 'lambda',
    name: name?.name.toLowerCase(),
    required,
    optional,
    rest: list.rest || list.keys ? rest : undefined,
    body: yield* binder.close(),
  };
  return note(lambda, parameters, body, name);
}

/** The function of `name parameters body…`. */
export function expandFunction(
  parts: readonly Form[],
  environment: Environment,
  operator = 'defun',
): Task<Lambda> {
  const { name, parameters, body } = parseDefinition(operator, parts);
  return expandLambda(operator, parameters, body, environment, name);
}

/** The macro function of `name pattern body…`, which takes a form and an environment. */
export function* expandMacroFunction(
  parts: readonly Form[],
  environment: Environment,
  operator = 'defmacro',
): Task<Lambda> {
  const { name, parameters, body } = parseDefinition(operator, parts);
  const list = parseLambdaList(operator, parameters, true);
  const binder = new Binder(operator, environment, parseBody(body, true));
  const [form, surroundings] = [new Variable(), new Variable()];
  const pattern = new ParameterBinder(name.name.toLowerCase(), binder, true, form);
  if (list.whole) yield* pattern.target(list.whole, ir.local(form));
  if (list.environment) binder.bind(list.environment, ir.local(surroundings));
  yield* pattern.destructure(
    list,
    parameters,
    ir.callBuiltin(library.procedure('cdr'), ir.local(form)),
  );
  openBlock(binder, name);
  const expander = ir.thunk(yield* binder.close(), [form, surroundings]);
  return note({ ...expander, name: name.name.toLowerCase() }, parameters, body);
}

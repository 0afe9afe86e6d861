import { badSyntax } from '../../../../core/fault';
import type { Lambda } from '../../../../core/ir';
import { apply, call } from '../../../../core/machine/request';
import type { Task } from '../../../../core/machine/task';
import { Sym, valueList, type Value } from '../../../../core/values/data';
import { toArray } from '../../../../core/values/lists';
import { withTransfer } from '../../conditions/restarts';
import { withHandlers, type Handler } from '../../conditions/signal';
import { derived, progn, quoted, type Code } from '../../expander/code';
import { expandLambda } from '../../expander/lambda';
import { hiddenLambda, thunkOf } from '../../objects/code';
import { fn, special } from '../../registry';
import { keyword, temporary } from '../../symbols';

special(
  '%hidden-lambda',
  'name parameters &body body',
  'Makes a function that stands for a part of another form. Its name, if any, is for messages.',
  function* ([label, parameters, ...body], environment): Task<Lambda> {
    if (!label || !parameters) throw badSyntax('lambda', 'a list of parameters');
    const name = label.value instanceof Sym ? label.value.name.toLowerCase() : undefined;
    const lambda = yield* expandLambda(name ?? 'lambda', parameters, body, environment);
    return { ...lambda, name, hidden: true };
  },
);

const handlersOf = (
  types: Value,
  functions: readonly Value[],
  handle: (handler: Value) => Handler['handle'],
): Handler[] =>
  toArray(types).map((type, index) => ({ type, handle: handle(functions[index] as Value) }));

derived(
  'handler-bind',
  'bindings &body forms',
  'Evaluates forms with functions that are called where a condition is signalled.',
  ([bindings, ...body]) => {
    const expected = 'a list of bindings, each with a type of condition and a function';
    if (!bindings) throw badSyntax('handler-bind', expected);
    const pairs = bindings.parts('handler-bind', expected).map((binding) => {
      const [type, handler, extra] = binding.parts('handler-bind', expected);
      if (!type || !handler || extra) throw binding.misfit('handler-bind', expected);
      return { type: type.value, handler };
    });
    const types = pairs.map(({ type }) => type);
    return ['%handler-bind', thunkOf(body), quoted(types), ...pairs.map(({ handler }) => handler)];
  },
);

fn(
  '%handler-bind',
  'body types &rest handlers',
  'Calls a function with handlers in force.',
  (body, types, handlers) =>
    withHandlers(
      handlersOf(types, handlers, (handler) => (condition) => call(handler, condition)),
      call(body),
    ),
);

derived(
  'handler-case',
  'form &rest clauses',
  'Evaluates a form, or leaves it for the first clause that fits a condition it signals.',
  ([form, ...clauses]) => {
    if (!form) throw badSyntax('handler-case', 'a form');
    const expected = 'a clause with a type of condition and then a list of at most one variable';
    const types: Code[] = [];
    const handlers: Code[] = [];
    let otherwise: Code = null;
    for (const clause of clauses) {
      const [type, parameters, ...body] = clause.parts('handler-case', expected);
      if (!type || !parameters) throw clause.misfit('handler-case', expected);
      if (type.value === keyword('no-error')) {
        otherwise = hiddenLambda('handler-case', parameters, body);
        continue;
      }
      const [variable, extra] = parameters.parts('handler-case', expected);
      if (extra) throw parameters.misfit('handler-case', expected);
      types.push(type.value);
      handlers.push(hiddenLambda('handler-case', [variable ?? temporary('CONDITION')], body));
    }
    return ['%handler-case', thunkOf([form]), otherwise, quoted(types), ...handlers];
  },
);

fn(
  '%handler-case',
  'body otherwise types &rest clauses',
  'Calls a function, or unwinds and calls a clause.',
  (body, otherwise, types, clauses) =>
    withTransfer(
      (leave) =>
        withHandlers(
          handlersOf(
            types,
            clauses,
            (clause) => (condition) => leave(() => call(clause, condition)),
          ),
          call(body),
        ),
      (results) => (otherwise === null ? results : apply(otherwise, valueList(results))),
    ),
);

derived(
  'ignore-errors',
  '&body forms',
  'Evaluates forms, or gives nil and the condition if they signal an error.',
  (body) => {
    const condition = temporary('CONDITION');
    return ['handler-case', progn(body), ['error', [condition], ['values', null, condition]]];
  },
);

import * as ir from '../../../core/build';
import { evaluate } from '../../../core/compiler';
import { badSyntax } from '../../../core/fault';
import { Variable, type Binding, type Node } from '../../../core/ir';
import { mapTask, type Task } from '../../../core/machine/task';
import { Cons } from '../../../core/values/data';
import type { Procedure } from '../../../core/values/procedure';
import { checkUnlocked } from '../globals';
import { special } from '../registry';
import { standardRoles } from '../symbols';
import { Binder, parseBody } from './binder';
import type { Environment } from './environment';
import { expand, expandFunctionReference } from './expand';
import { Form, checkDistinct } from './form';
import { expandFunction, expandLambda, expandMacroFunction, parseDefinition } from './lambda';
import { ParameterBinder } from './parameters';

export const expandBody = (
  operator: string,
  body: readonly Form[],
  environment: Environment,
): Task<Node> => new Binder(operator, environment, parseBody(body)).close();

function clausesOf(operator: string, clauses: Form | undefined, what: string): Form[] {
  if (!clauses) throw badSyntax(operator, `a list of ${what}`);
  return clauses.parts(operator, `a list of ${what}`);
}

function parseBindings(
  operator: string,
  bindings: Form | undefined,
): { name: Form; initial: Form }[] {
  return clausesOf(operator, bindings, 'bindings').map((binding) => {
    const [name, initial = new Form(null), extra] =
      binding.value instanceof Cons ? binding.parts(operator) : [binding];
    if (!name || extra) throw binding.misfit(operator, 'a binding of one name and one value');
    return { name, initial };
  });
}

special(
  'let',
  'bindings &body body',
  'Gives names to values, all at once, for the body.',
  function* ([bindings, ...body], environment) {
    const binder = new Binder('let', environment, parseBody(body));
    const parsed = parseBindings('let', bindings);
    checkDistinct(
      'let',
      'variable',
      parsed.map(({ name }) => name),
    );
    const bound = yield* mapTask(parsed, function* ({ name, initial }): Task<Binding> {
      return { value: yield* expand(initial, environment), variable: binder.declare(name) };
    });
    return ir.bind(bound, yield* binder.close());
  },
);

special(
  'let*',
  'bindings &body body',
  'Gives names to values in turn, each seeing those before it.',
  function* ([bindings, ...body], environment) {
    const binder = new Binder('let*', environment, parseBody(body));
    for (const { name, initial } of parseBindings('let*', bindings))
      binder.bind(name, yield* expand(initial, binder.environment));
    return yield* binder.close();
  },
);

special(
  'multiple-value-bind',
  'names form &body body',
  'Gives names to the several values of a form.',
  function* ([names, form, ...body], environment) {
    if (!names || !form) throw badSyntax('multiple-value-bind', 'a list of names and a form');
    const binder = new Binder('multiple-value-bind', environment, parseBody(body));
    const variables = clausesOf('multiple-value-bind', names, 'names').map((name) =>
      binder.declare(name),
    );
    return {
      kind: 'receive',
      variables,
      strict: false,
      value: yield* expand(form, environment),
      body: yield* binder.close(),
    };
  },
);

special(
  'destructuring-bind',
  'pattern form &body body',
  'Takes a list apart by a pattern of names.',
  function* ([pattern, form, ...body], environment) {
    if (!pattern || !form) throw badSyntax('destructuring-bind', 'a pattern and a form');
    const binder = new Binder('destructuring-bind', environment, parseBody(body));
    yield* new ParameterBinder('destructuring-bind', binder, true).target(
      pattern,
      yield* expand(form, environment),
    );
    return yield* binder.close();
  },
);

special(
  'lambda',
  'parameters &body body',
  'Makes a function with no name.',
  ([parameters, ...body], environment) => {
    if (!parameters) throw badSyntax('lambda', 'a list of parameters');
    return expandLambda('lambda', parameters, body, environment);
  },
);

special(
  '%named-lambda',
  'name parameters &body body',
  'Makes a function with a name and a block.',
  (parts, environment) => expandFunction(parts, environment),
);

special(
  '%macro-lambda',
  'name pattern &body body',
  'Makes a function of a form and an environment, as defmacro does.',
  (parts, environment) => expandMacroFunction(parts, environment),
);

special(
  'function',
  'name',
  "The function that a name stands for, also written #'name.",
  ([name, extra], environment) => {
    if (!name || extra) throw badSyntax('function', 'one name');
    return expandFunctionReference(name, environment);
  },
);

function* expandLocalFunctions(
  operator: 'flet' | 'labels',
  [clauses, ...body]: Form[],
  outer: Environment,
): Task<Node> {
  let inner = outer;
  const definitions = clausesOf(operator, clauses, 'function definitions').map((clause) => {
    const parts = clause.parts(operator, 'a name, a list of parameters and a body');
    const { name } = parseDefinition(operator, parts);
    if (standardRoles.get(name)?.includes('f')) checkUnlocked(name);
    const variable = new Variable(name, parts[0]?.span);
    inner = inner.with('function', name, { kind: 'lexical', variable });
    return { parts, variable, span: clause.span };
  });
  const bindings = yield* mapTask(
    definitions,
    function* ({ parts, variable, span }): Task<Binding> {
      const lambda = yield* expandFunction(parts, operator === 'labels' ? inner : outer, operator);
      return { variable, value: ir.from(span && { span, operator }, lambda) };
    },
  );
  return { kind: 'letrec', bindings, body: yield* expandBody(operator, body, inner) };
}

special(
  'flet',
  'definitions &body body',
  'Defines local functions that cannot call themselves.',
  (parts, environment) => expandLocalFunctions('flet', parts, environment),
);

special(
  'labels',
  'definitions &body body',
  'Defines local functions that can call themselves and each other.',
  (parts, environment) => expandLocalFunctions('labels', parts, environment),
);

export function* withLocalMacros(clauses: Form | undefined, outer: Environment): Task<Environment> {
  let inner = outer;
  for (const clause of clausesOf('macrolet', clauses, 'macro definitions')) {
    const parts = clause.parts('macrolet');
    const expander = (yield evaluate(
      yield* expandMacroFunction(parts, outer.macrosOnly(), 'macrolet'),
    )) as Procedure;
    inner = inner.with('function', parseDefinition('macrolet', parts).name, {
      kind: 'macro',
      expander,
    });
  }
  return inner;
}

export const withSymbolMacros = (clauses: Form | undefined, outer: Environment): Environment =>
  parseBindings('symbol-macrolet', clauses).reduce(
    (inner, { name, initial }) =>
      inner.with('variable', name.name('symbol-macrolet'), {
        kind: 'macro',
        expansion: initial.value,
      }),
    outer,
  );

special(
  'macrolet',
  'definitions &body body',
  'Defines local macros.',
  function* ([clauses, ...body], environment) {
    return yield* expandBody('macrolet', body, yield* withLocalMacros(clauses, environment));
  },
);

special(
  'symbol-macrolet',
  'bindings &body body',
  'Makes names stand for forms within the body.',
  ([clauses, ...body], environment) =>
    expandBody('symbol-macrolet', body, withSymbolMacros(clauses, environment)),
);

special(
  'locally',
  '&body body',
  'Evaluates a body that may start with declarations.',
  (body, environment) => expandBody('locally', body, environment),
);

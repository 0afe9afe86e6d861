import * as ir from '../../../../../core/build';
import { badSyntax } from '../../../../../core/fault';
import type { Binding, Node } from '../../../../../core/ir';
import { mapTask, type Task } from '../../../../../core/machine/task';
import { expandBody } from '../../../expander/body';
import { expand, expandAll, expandNamed, originOf } from '../../../expander/expand';
import { expandLambda } from '../../../expander/lambda';
import { callInOrder, inOrder } from '../../../expander/order';
import { Scope, type SpecialForm } from '../../../expander/scope';
import type { Syntax } from '../../../expander/syntax';
import { shared } from '../../../registry';

const { special, macro } = shared;

export function parseBindings(
  operator: string,
  bindings: Syntax | undefined,
): { target: Syntax; initial: Syntax }[] {
  if (!bindings) throw badSyntax(operator, 'a list of bindings');
  const expected = 'a binding in brackets, with one name and one value';
  return bindings.parts(operator, 'a list of bindings').map((binding) => {
    const [target, initial, extra] = binding.parts(operator, expected);
    if (!target || !initial || extra) throw binding.misfit(operator, expected);
    return { target, initial };
  });
}

function* expandNamedLet(
  name: Syntax,
  [list, ...body]: Syntax[],
  outer: Scope,
  whole: Syntax,
): Task<Node> {
  const bindings = parseBindings('let', list);
  const args = yield* expandAll(
    bindings.map(({ initial }) => initial),
    outer,
  );
  const scope = new Scope(outer);
  const variable = scope.declare('let', name);
  const formals = { parts: bindings.map(({ target }) => target), end: undefined };
  const value = ir.from(
    originOf(whole, outer),
    yield* expandLambda('let', formals, body, scope, name.symbol?.name),
  );
  return {
    kind: 'letrec',
    bindings: [{ variable, value }],
    body: callInOrder(ir.local(variable), args, whole, outer),
  };
}

special(
  'let',
  '([name value] ...) body ...',
  'Gives names to values for the body; with a name first, makes a loop.',
  function* ([first, ...body], outer, whole) {
    if (first?.symbol) return yield* expandNamedLet(first, body, outer, whole);
    const scope = new Scope(outer);
    const bindings = yield* mapTask(
      parseBindings('let', first),
      function* ({ target, initial }): Task<Binding> {
        return {
          value: yield* expandNamed(target, initial, outer),
          variable: scope.declare('let', target),
        };
      },
    );
    return ir.bind(inOrder(bindings, whole, outer), yield* expandBody('let', body, scope));
  },
);

special(
  'let*',
  '([name value] ...) body ...',
  'Gives names to values in turn, each seeing those before it.',
  function* ([list, ...body], outer) {
    let scope = outer;
    const bindings = yield* mapTask(
      parseBindings('let*', list),
      function* ({ target, initial }): Task<Binding> {
        const value = yield* expandNamed(target, initial, scope);
        scope = new Scope(scope);
        return { value, variable: scope.declare('let*', target) };
      },
    );
    return bindings.reduceRight(
      (inner, binding) => ir.bind([binding], inner),
      yield* expandBody('let*', body, scope),
    );
  },
);

for (const operator of ['letrec', 'letrec*']) {
  special(
    operator,
    '([name value] ...) body ...',
    'Gives names to values that can refer to each other.',
    function* ([list, ...body], outer) {
      const scope = new Scope(outer);
      const declared = parseBindings(operator, list).map((binding) => ({
        ...binding,
        variable: scope.declare(operator, binding.target),
      }));
      const bindings = yield* mapTask(
        declared,
        function* ({ target, initial, variable }): Task<Binding> {
          return { variable, value: yield* expandNamed(target, initial, scope) };
        },
      );
      return { kind: 'letrec', bindings, body: yield* expandBody(operator, body, scope) };
    },
  );
}

const expandLetValues = (operator: string, inTurn: boolean): SpecialForm =>
  function* ([list, ...body], outer, whole) {
    let scope = new Scope(outer);
    const receivers = yield* mapTask(
      parseBindings(operator, list),
      function* ({ target, initial }) {
        const value = yield* expand(initial, inTurn ? scope : outer);
        const { parts, end } = target.split();
        if (inTurn) scope = new Scope(scope);
        return {
          value,
          variables: parts.map((part) => scope.declare(operator, part)),
          rest: end && scope.declare(operator, end),
        };
      },
    );
    const inner = yield* expandBody(operator, body, scope);
    return (inTurn ? receivers : inOrder(receivers, whole, outer)).reduceRight<Node>(
      (node, receiver) => ({ kind: 'receive', strict: true, ...receiver, body: node }),
      inner,
    );
  };

special(
  'let-values',
  '([(name ...) value] ...) body ...',
  'Gives names to the several values of expressions.',
  expandLetValues('let-values', false),
);
special(
  'let*-values',
  '([(name ...) value] ...) body ...',
  'Like let-values, with each binding seeing those before it.',
  expandLetValues('let*-values', true),
);

macro(
  'do',
  '([name initial step] ...) (test result ...) body ...',
  'Loops, stepping variables until a test is true.',
  (form) => {
    const [, list, ending, ...body] = form.parts('do');
    const [test, ...results] = ending?.parts('do', 'a test and its results in brackets') ?? [];
    if (!list || !test) throw badSyntax('do', 'a list of variables, and then a test in brackets');
    const variables = list.parts('do', 'a list of variables').map((clause) => {
      const [name, initial, step, extra] = clause.parts(
        'do',
        'a variable, its first value and its step in brackets',
      );
      if (!name || !initial || extra)
        throw clause.misfit('do', 'a variable, its first value and its step');
      return { name, initial, step: step ?? name };
    });
    const again = ['begin', ...body, ['repeat', ...variables.map(({ step }) => step)]];
    const turn = [
      'if',
      test,
      results.length > 0 ? ['begin', ...results] : ['if', false, false],
      again,
    ];
    return ['let', 'repeat', variables.map(({ name, initial }) => [name, initial]), turn];
  },
);

import * as ir from '../../../../../core/build';
import { badSyntax } from '../../../../../core/fault';
import { Variable, type Node } from '../../../../../core/ir';
import { finished, isTask, type Task } from '../../../../../core/machine/task';
import { Cons, VOID } from '../../../../../core/values/data';
import { listFrom } from '../../../../../core/values/lists';
import { expand, expandNamed, resolve } from '../../../expander/expand';
import { expandLambda } from '../../../expander/lambda';
import type { SpecialForm } from '../../../expander/scope';
import { Mark, Syntax } from '../../../expander/syntax';
import { fill } from '../../../expander/template';
import { takesAssignment } from '../../../expander/transformers';
import { currentLanguage } from '../../../language';
import { shared } from '../../../registry';

const { special, definer } = shared;

const lambda: SpecialForm = ([formals, ...body], scope) => {
  if (!formals) throw badSyntax('lambda', 'a list of parameters');
  return expandLambda('lambda', formals.split(), body, scope);
};

special('lambda', 'parameters body ...', 'Makes a function with no name.', lambda);
special('λ', 'parameters body ...', 'Another way to write lambda.', lambda);

definer(
  'define',
  'name value',
  'Gives a name to a value, or with (name parameter ...) to a function.',
  ([first, ...rest], body) => {
    if (!first) throw badSyntax('define', 'a name and a value');
    let target = first;
    let forms = rest;
    // In (define ((f a) b) …), f gives a function of b.
    while (target.head?.head) {
      const { parts, end } = target.split();
      forms = [
        fill(
          ['lambda', new Syntax(listFrom(parts.slice(1), end ?? null)), ...forms],
          new Mark(shared.scope),
        ),
      ];
      target = target.head;
    }
    const {
      parts: [name = target, ...parts],
      end,
    } = target.split();
    const [value, extra] = forms;
    body.define('define', name, () => {
      if (target.datum instanceof Cons)
        return expandLambda('define', { parts, end }, forms, body.scope, name.symbol?.name);
      if (!value && currentLanguage().family === 'mit') return finished(ir.constant(VOID));
      if (!value || extra) throw badSyntax('define', 'one value after the name');
      return expandNamed(name, value, body.scope);
    });
    return undefined;
  },
);

definer(
  'define-values',
  '(name ...) expression',
  'Gives names to the several values of an expression.',
  ([formals, value, extra], body) => {
    if (!formals || !value || extra)
      throw badSyntax('define-values', 'a list of names and an expression');
    const { parts, end } = formals.split();
    const holder = fill('all', new Mark(shared.scope));
    body.define('define-values', holder, function* (): Task<Node> {
      const variables = parts.map(() => new Variable());
      const rest = end && new Variable();
      const all = ir.callBuiltin(
        shared.procedure('list'),
        ...[...variables, ...(rest ? [rest] : [])].map(ir.local),
      );
      return {
        kind: 'receive',
        variables,
        rest,
        strict: true,
        value: yield* expand(value, body.scope),
        body: all,
      };
    });
    for (const [index, name] of [...parts, ...(end ? [end] : [])].entries()) {
      body.define('define-values', name, () =>
        expand(fill(['list-ref', holder, index], new Mark(shared.scope)), body.scope),
      );
    }
    return undefined;
  },
);

special(
  'set!',
  'name value',
  'Changes the value of a variable.',
  function* ([target, form, extra], scope, whole) {
    if (!target || !form || extra) throw badSyntax('set!', 'a name and a value');
    target.name('set!', "a variable's name");
    const meaning = resolve(target, scope);
    if (meaning.kind === 'macro' && takesAssignment(meaning)) {
      const result = meaning.transform(whole, scope);
      return yield* expand(isTask(result) ? yield* result : result, scope);
    }
    const value = yield* expand(form, scope);
    if (meaning.kind === 'local')
      return ir.sequence([ir.setLocal(meaning.variable, value), ir.constant(VOID)]);
    if (meaning.kind !== 'global')
      throw target.misfit('set!', 'a variable of your own, which a built-in is not');
    if (
      scope.home?.closed &&
      scope.home.imports.get(target.symbol?.name ?? '')?.() === meaning &&
      scope.homeOf(target) === scope.home
    )
      throw target.misfit('set!', 'a variable of this module, not one that it requires');
    // Reading the variable first raises the error if it has not been defined.
    return ir.sequence([
      ir.global(meaning.cell),
      ir.setGlobal(meaning.cell, value),
      ir.constant(VOID),
    ]);
  },
);

import * as ir from '../../../core/build';
import { Variable, type Lambda, type Node } from '../../../core/ir';
import type { Task } from '../../../core/machine/task';
import { MISSING } from '../../../core/values/data';
import { shared } from '../registry';
import { expandBody } from './body';
import { expand } from './expand';
import { Scope } from './scope';
import type { Syntax } from './syntax';

/** A parameter list as `Syntax.split` gives it: the end is the rest parameter. */
export type Formals = ReturnType<Syntax['split']>;

export function* expandLambda(
  operator: string,
  formals: Formals,
  body: readonly Syntax[],
  outer: Scope,
  name?: string,
): Task<Lambda> {
  const scope = new Scope(outer);
  const required: Variable[] = [];
  const optional: Variable[] = [];
  const defaults: { variable: Variable; value: Node }[] = [];
  for (const part of formals.parts) {
    if (part.symbol && optional.length === 0) {
      required.push(scope.declare(operator, part));
      continue;
    }
    const [identifier, initial, extra] = part.parts(operator, "a parameter's name");
    if (!identifier || !initial || extra)
      throw part.misfit(operator, "a parameter's name, or a name and its default");
    const argument = new Variable();
    const isMissing = ir.callBuiltin(
      shared.procedure('eq?'),
      ir.local(argument),
      ir.constant(MISSING),
    );
    const value = ir.branch(isMissing, yield* expand(initial, scope), ir.local(argument));
    optional.push(argument);
    defaults.push({ variable: scope.declare(operator, identifier), value });
  }
  const rest = formals.end && scope.declare(operator, formals.end);
  const inner = yield* expandBody(operator, body, scope);
  return {
    kind: 'lambda',
    name,
    required,
    optional,
    rest,
    body: defaults.reduceRight((node, each) => ir.bind([each], node), inner),
  };
}

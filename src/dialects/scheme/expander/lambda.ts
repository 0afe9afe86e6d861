import * as ir from '../../../core/build';
import { Variable, type Binding, type Lambda, type Node } from '../../../core/ir';
import { builtin } from '../../../core/library/builtin';
import { PURE } from '../../../core/library/library';
import type { Task } from '../../../core/machine/task';
import { MISSING, Marker, Sym, type Value } from '../../../core/values/data';
import { listFrom, toArray } from '../../../core/values/lists';
import type { Procedure } from '../../../core/values/procedure';
import { CaseProcedure } from '../case-procedure';
import { KeywordProcedure } from '../keywords';
import { currentLanguage } from '../language';
import { shared } from '../registry';
import { isKeyword } from '../symbols';
import { expandBody } from './body';
import { expandNamed } from './expand';
import { Scope } from './scope';
import type { Syntax } from './syntax';

/** A parameter list as `Syntax.split` gives it: the end is the rest parameter. */
export type Formals = ReturnType<Syntax['split']>;

const namesOf = (keys: Value): string[] => toArray(keys).map((key) => (key as Sym).name);

const withKeywords = builtin(
  '%with-keywords',
  'function keys required',
  (plain, keys, required) =>
    new KeywordProcedure(plain as Procedure, namesOf(keys), namesOf(required)),
  PURE,
);

export const withCases = builtin(
  '%with-cases',
  '&rest clauses',
  (clauses) =>
    new CaseProcedure((clauses[0] as Procedure | undefined)?.info.name, clauses as Procedure[]),
  PURE,
);

/** The built-ins whose results take their name from the function that they are given. */
export const wrappers = new Set<Value>([withKeywords, withCases]);

/** Gives a name to the function that a node makes, if it makes one that has none. */
export function named(node: Node, name: string | undefined): Node {
  if (node.kind === 'lambda') return node.name === undefined ? { ...node, name } : node;
  // Racket names a function that is the result of such a form, too.
  if (currentLanguage().family === 'racket') {
    if (node.kind === 'let' || node.kind === 'letrec' || node.kind === 'receive')
      return { ...node, body: named(node.body, name) };
    if (node.kind === 'sequence') return { ...node, result: named(node.result, name) };
    if (node.kind === 'if')
      return { ...node, then: named(node.then, name), otherwise: named(node.otherwise, name) };
  }
  if (node.kind !== 'call' || node.callee.kind !== 'constant') return node;
  const isFunction = wrappers.has(node.callee.value);
  return isFunction ? { ...node, args: node.args.map((part) => named(part, name)) } : node;
}

/** Whether a parameter is MIT Scheme's `#!optional` or `#!rest`. */
const isMarker = ({ datum }: Syntax, word: string): boolean =>
  (datum instanceof Marker || datum instanceof Sym) &&
  (datum.name === `#!${word}` || (datum instanceof Marker && datum.name === word));

export const isMissing = (value: Node): Node =>
  ir.callBuiltin(shared.procedure('eq?'), value, ir.constant(MISSING));

/** Gives a `lambda` node, or with keyword parameters a call that wraps one. */
export function* expandLambda(
  operator: string,
  formals: Formals,
  body: readonly Syntax[],
  outer: Scope,
  name?: string,
): Task<Node> {
  const scope = new Scope(outer);
  const required: Variable[] = [];
  const optional: Variable[] = [];
  const keyed = new Map<Value, Variable>();
  const requiredKeys: Value[] = [];
  const defaults: Binding[] = [];
  let { end } = formals;
  let afterMarker = false;

  function* defaulted(part: Syntax): Task<Variable> {
    const [identifier, initial, extra] = part.parts(operator, "a parameter's name");
    if (!identifier || !initial || extra)
      throw part.misfit(operator, "a parameter's name, or a name and its default");
    const argument = new Variable();
    const fallback = yield* expandNamed(identifier, initial, scope);
    const value = ir.branch(isMissing(ir.local(argument)), fallback, ir.local(argument));
    defaults.push({ variable: scope.declare(operator, identifier), value });
    return argument;
  }

  const pending = formals.parts.toReversed();
  for (let part = pending.pop(); part; part = pending.pop()) {
    if (isMarker(part, 'optional')) afterMarker = true;
    else if (isMarker(part, 'rest') && pending.length === 1) end = pending.pop();
    else if (isKeyword(part.datum)) {
      const parameter = pending.pop();
      if (!parameter) throw part.misfit(operator, 'a parameter after each keyword');
      if (keyed.has(part.datum)) throw part.misfit(operator, 'each keyword only once');
      if (parameter.symbol) requiredKeys.push(part.datum);
      keyed.set(
        part.datum,
        parameter.symbol ? scope.declare(operator, parameter) : yield* defaulted(parameter),
      );
    } else if (afterMarker) optional.push(scope.declare(operator, part));
    else if (!part.symbol) optional.push(yield* defaulted(part));
    else if (optional.length === 0) required.push(scope.declare(operator, part));
    else throw part.misfit(operator, 'a default for each parameter after one that has a default');
  }
  const rest = end && scope.declare(operator, end);
  const inner = yield* expandBody(operator, body, scope);
  const lambda: Lambda = {
    kind: 'lambda',
    name,
    required,
    optional: [...optional, ...keyed.values()],
    rest,
    body: defaults.reduceRight((node, each) => ir.bind([each], node), inner),
  };
  if (keyed.size === 0) return lambda;
  const keys = ir.constant(listFrom([...keyed.keys()]));
  return ir.callBuiltin(withKeywords, lambda, keys, ir.constant(listFrom(requiredKeys)));
}

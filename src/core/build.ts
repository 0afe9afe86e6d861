/** Shorthands with which expanders make IR. Import the module whole, as `ir`. */
import { Fault } from './fault';
import { Variable, type Binding, type Label, type Lambda, type Node, type Origin } from './ir';
import type { Global } from './machine/global';
import type { Value } from './values/data';
import type { Procedure } from './values/procedure';

export const constant = (value: Value): Node => ({ kind: 'constant', value });
export const local = (variable: Variable): Node => ({ kind: 'local', variable });
export const global = (cell: Global): Node => ({ kind: 'global', global: cell });
export const setLocal = (variable: Variable, value: Node): Node => ({
  kind: 'set-local',
  variable,
  value,
});
export const setGlobal = (cell: Global, value: Node): Node => ({
  kind: 'set-global',
  global: cell,
  value,
  defines: false,
});
export const define = (cell: Global, value: Node): Node => ({
  kind: 'set-global',
  global: cell,
  value,
  defines: true,
});
export const branch = (test: Node, then: Node, otherwise: Node): Node => ({
  kind: 'if',
  test,
  then,
  otherwise,
});
export const call = (callee: Node, args: readonly Node[]): Node => ({ kind: 'call', callee, args });
export const callBuiltin = (builtin: Procedure, ...args: Node[]): Node =>
  call(constant(builtin), args);
export const loop = (body: Node): Node => ({ kind: 'loop', body });

export const bind = (bindings: readonly Binding[], body: Node): Node =>
  bindings.length === 0 ? body : { kind: 'let', bindings, body };

/** Evaluates `value` once; each call of `read` gives a node that stands for the result. */
export function once(value: Node, body: (read: () => Node) => Node): Node {
  const variable = new Variable();
  return bind(
    [{ variable, value }],
    body(() => local(variable)),
  );
}

/** The value of `first` if that is true, and else the value of `second`. */
export const either = (first: Node, second: Node): Node =>
  once(first, (read) => branch(read(), read(), second));

/** The nodes in order. With none, its value is `empty`. */
export function sequence(nodes: readonly Node[], empty: Value = null): Node {
  const result = nodes.at(-1) ?? constant(empty);
  return nodes.length > 1 ? { kind: 'sequence', effects: nodes.slice(0, -1), result } : result;
}

/** Call it after `body` is made: a block that nothing leaves is just its body. */
export const block = (label: Label, body: Node): Node =>
  label.used ? { kind: 'block', label, body } : body;

export function exit(label: Label, value: Node): Node {
  label.used = true;
  return { kind: 'exit', label, value };
}

/** A function that the learner did not write and does not see. */
export const thunk = (body: Node, required: readonly Variable[] = []): Lambda => ({
  kind: 'lambda',
  required,
  optional: [],
  body,
  hidden: true,
});

/** Marks a node as what the learner's form became, unless it already is one of their forms. */
export function from<N extends Node>(origin: Origin | undefined, node: N): N {
  if (origin) node.origin ??= origin;
  return node;
}

/** The node for a form whose expansion threw. A limit is thrown on, since it ends the run. */
export function invalid(thrown: unknown, origin?: Origin): Node {
  if (!(thrown instanceof Fault) || thrown.problem.id === 'limit') throw thrown;
  thrown.span ??= origin?.span;
  return from(origin, { kind: 'invalid', fault: thrown });
}

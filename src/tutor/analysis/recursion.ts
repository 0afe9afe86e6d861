import { childrenOf, type Call, type Node, type Variable } from '../../core/ir';
import { accessorPath } from '../../core/operations';
import { builtinOf, descendants, type Definition, type Program } from './program';

/** The calls of any of `callees` that run as part of `node`. */
export function callsOf(program: Program, callees: readonly Definition[], node: Node): Call[] {
  return descendants(node, false).filter((inner): inner is Call => {
    const callee = inner.kind === 'call' && program.definitionOf(inner.callee);
    return callee !== undefined && callee !== false && callees.includes(callee);
  });
}

export const selfCalls = (program: Program, definition: Definition): Call[] =>
  callsOf(program, [definition], definition.lambda.body);

/** Whether a test is a constant, such as `t`, and if so which way it goes. */
export function constantTest(test: Node, falsy: readonly unknown[]): boolean | undefined {
  return test.kind === 'constant' ? !falsy.includes(test.value) : undefined;
}

/**
 * The functions that cannot return: on every path through each, another of them is called. A
 * function with a `return` or a deliberate error in it is never counted.
 */
export function endlessFunctions(program: Program, falsy: readonly unknown[]): Definition[] {
  const leavesEarly = (node: Node): boolean =>
    node.kind === 'exit' ||
    node.kind === 'invalid' ||
    (node.kind === 'call' && builtinOf(node)?.operation === 'raise');
  const endless = new Set(
    program.definitions.filter(({ lambda }) => !descendants(lambda.body).some(leavesEarly)),
  );
  const mustCall = (node: Node): boolean => {
    if (node.kind === 'lambda') return false;
    if (node.kind === 'if') {
      const way = constantTest(node.test, falsy);
      return (
        mustCall(node.test) ||
        ((way === false || mustCall(node.then)) && (way === true || mustCall(node.otherwise)))
      );
    }
    const callee = node.kind === 'call' && program.definitionOf(node.callee);
    return (callee && endless.has(callee)) || childrenOf(node).some(mustCall);
  };
  for (let size = -1; size !== endless.size;) {
    size = endless.size;
    for (const definition of endless)
      if (!mustCall(definition.lambda.body)) endless.delete(definition);
  }
  return [...endless];
}

/** Those of `among` that `start` leads to by calls that stay among them. It is one if it recurs. */
export function calleesWithin(
  program: Program,
  start: Definition,
  among: readonly Definition[],
): Definition[] {
  const reached = new Set<Definition>();
  const pending = [start];
  for (let next = pending.pop(); next; next = pending.pop()) {
    for (const call of callsOf(program, among, next.lambda.body)) {
      const callee = program.definitionOf(call.callee) as Definition;
      if (!reached.has(callee)) pending.push(callee);
      reached.add(callee);
    }
  }
  return [...reached];
}

/** A part of a list that a variable holds. The path reads as in `cadr`, and is empty for the whole. */
export interface Part {
  readonly variable: Variable;
  readonly path: string;
}

export function partOf(program: Program, written: Node): Part | undefined {
  const node = program.resolve(written);
  if (node.kind === 'local')
    return program.isAssigned(node.variable) ? undefined : { variable: node.variable, path: '' };
  const path =
    node.kind === 'call' && node.args.length === 1 && accessorPath(builtinOf(node)?.operation);
  const inner = path && node.args[0] && partOf(program, node.args[0]);
  return inner ? { variable: inner.variable, path: path + inner.path } : undefined;
}

/** The variables that a node's value is computed from, looking through local names. */
export function inputsOf(program: Program, root: Node): Set<Variable> {
  const inputs = new Set<Variable>();
  const pending = [root];
  for (let next = pending.pop(); next; next = pending.pop()) {
    for (const node of descendants(next)) {
      if (node.kind !== 'local' || inputs.has(node.variable)) continue;
      inputs.add(node.variable);
      const value = program.valueOf(node.variable);
      if (value) pending.push(value);
    }
  }
  return inputs;
}

/** The tests that choose the way from a function's start to a node, and all that runs on that way. */
export function wayTo(program: Program, node: Node, body: Node): { tests: Node[]; before: Node[] } {
  const tests: Node[] = [];
  const before: Node[] = [];
  for (let inner = node; inner !== body;) {
    const outer = program.parentOf(inner) ?? body;
    const siblings = childrenOf(outer);
    if (outer.kind === 'if' && inner !== outer.test) tests.push(outer.test);
    if (outer.kind === 'if') before.push(...(inner === outer.test ? [] : [outer.test]));
    else
      before.push(
        ...(outer.kind === 'loop' ? siblings : siblings.slice(0, siblings.indexOf(inner))),
      );
    inner = outer;
  }
  return { tests, before };
}

import {
  childrenOf,
  parametersOf,
  type Call,
  type Lambda,
  type Node,
  type Variable,
} from '../../core/ir';
import type { Global } from '../../core/machine/global';
import type { Span } from '../../core/source';
import { Procedure, type ProcedureInfo } from '../../core/values/procedure';

/** What a name refers to. */
export type Binding = Variable | Global;

/** A function that the learner wrote and named, and whose name is never given another value. */
export interface Definition {
  readonly name: string;
  readonly binding: Binding;
  readonly lambda: Lambda;
  readonly span: Span;
}

export const bindingOf = (node: Node): Binding | undefined =>
  node.kind === 'local' ? node.variable : node.kind === 'global' ? node.global : undefined;

/** What is known of the built-in that a call names. */
export function builtinOf({ callee }: Call): ProcedureInfo | undefined {
  return callee.kind === 'constant' && callee.value instanceof Procedure
    ? callee.value.info
    : undefined;
}

/** A node and all below it, in the order of evaluation. Without `lambdas`, only what runs with it. */
export function descendants(root: Node, lambdas = true): Node[] {
  const found: Node[] = [];
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    found.push(node);
    if (lambdas || node.kind !== 'lambda')
      for (const child of childrenOf(node).toReversed()) pending.push(child);
  }
  return found;
}

/** A program's IR, with the lookups that the mistakes share. */
export class Program {
  readonly nodes: readonly Node[];
  readonly definitions: Definition[] = [];
  private readonly parents = new Map<Node, Node>();
  /** Every value that a name is given, in any way but as a parameter. */
  private readonly values = new Map<Binding, Node[]>();
  private readonly assigned = new Set<Binding>();
  private readonly byBinding = new Map<Binding, Definition>();

  constructor(readonly roots: readonly Node[]) {
    this.nodes = [...new Set(roots.flatMap((root) => descendants(root)))];
    const note = (binding: Binding | undefined, value: Node): void => {
      if (binding) this.values.set(binding, [...(this.values.get(binding) ?? []).slice(-1), value]);
    };
    for (const node of this.nodes) {
      for (const child of childrenOf(node)) this.parents.set(child, node);
      if (node.kind === 'let' || node.kind === 'letrec')
        node.bindings.forEach(({ variable, value }) => note(variable, value));
      if (node.kind === 'set-global') note(node.global, node.value);
      if (node.kind === 'set-global' && !node.defines) this.assigned.add(node.global);
      if (node.kind === 'set-local') this.assigned.add(node.variable);
    }
    for (const binding of this.values.keys()) {
      const lambda = this.valueOf(binding);
      if (lambda?.kind !== 'lambda' || lambda.name === undefined || !lambda.origin || lambda.hidden)
        continue;
      if ('span' in binding && !binding.name) continue;
      const definition = { name: lambda.name, binding, lambda, span: lambda.origin.span };
      this.definitions.push(definition);
      this.byBinding.set(binding, definition);
    }
  }

  /** The one expression that a name always stands for, if there is one. */
  valueOf(binding: Binding): Node | undefined {
    const values = this.values.get(binding);
    return values?.length === 1 && !this.assigned.has(binding) ? values[0] : undefined;
  }

  isGivenValue(binding: Binding): boolean {
    return this.values.has(binding);
  }

  isAssigned(binding: Binding): boolean {
    return this.assigned.has(binding);
  }

  /** The learner's function that a node names. */
  definitionOf(node: Node): Definition | undefined {
    const binding = bindingOf(node);
    return binding && this.byBinding.get(binding);
  }

  /** Looks through local names to the expression that they stand for. */
  resolve(node: Node): Node {
    const seen = new Set<Node>();
    let current = node;
    while (current.kind === 'local' && !seen.has(current)) {
      seen.add(current);
      current = this.valueOf(current.variable) ?? current;
    }
    return current;
  }

  parentOf(node: Node): Node | undefined {
    return this.parents.get(node);
  }

  /** The nodes around one, innermost first. */
  ancestorsOf(node: Node): Node[] {
    const ancestors: Node[] = [];
    for (let outer = this.parents.get(node); outer; outer = this.parents.get(outer))
      ancestors.push(outer);
    return ancestors;
  }

  spanOf(node: Node): Span | undefined {
    return [node, ...this.ancestorsOf(node)].find(({ origin }) => origin)?.origin?.span;
  }

  variablesInSight(node: Node): Variable[] {
    return this.ancestorsOf(node).flatMap((outer, index, ancestors) => {
      const isInBody = 'body' in outer && outer.body === (ancestors[index - 1] ?? node);
      if (outer.kind === 'lambda') return parametersOf(outer);
      if (outer.kind === 'receive' && isInBody) return outer.variables;
      if (outer.kind === 'letrec' || (outer.kind === 'let' && isInBody))
        return outer.bindings.flatMap(({ variable }) => variable ?? []);
      return [];
    });
  }

  /** The functions that the program's top-level code may call, directly or not. */
  reachable(): Set<Definition> {
    const reached = new Set<Definition>();
    const named = new Set(this.definitions.map(({ lambda }): Node => lambda));
    const pending = [...this.roots];
    for (let node = pending.pop(); node; node = pending.pop()) {
      const definition = this.definitionOf(node);
      if (definition && !reached.has(definition)) pending.push(definition.lambda.body);
      if (definition) reached.add(definition);
      if (!named.has(node)) for (const child of childrenOf(node)) pending.push(child);
    }
    return reached;
  }
}

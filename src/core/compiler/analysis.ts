import { childrenOf, type Label, type Letrec, type Node, type Variable, parametersOf } from '../ir';

/** What the compiler has to know about a tree before it can write code for any of it. */
export interface Analysis {
  readonly assigned: ReadonlySet<Variable>;
  readonly captured: ReadonlySet<Variable>;
  /** `letrec` variables that may be used before they have a value. */
  readonly early: ReadonlySet<Variable>;
  /** Labels that are exited from inside another function, where a `break` cannot reach. */
  readonly distant: ReadonlySet<Label>;
}

/** Splits bindings so that neighbouring functions, which can be made all at once, stay together. */
function bindingGroups(node: Letrec): Letrec['bindings'][] {
  const groups: Letrec['bindings'][number][][] = [];
  for (const binding of node.bindings) {
    const last = groups.at(-1);
    if (last?.[0]?.value.kind === 'lambda' && binding.value.kind === 'lambda') last.push(binding);
    else groups.push([binding]);
  }
  return groups;
}

function findDistantLabels(root: Node): Set<Label> {
  const distant = new Set<Label>();
  /** Gives the labels outside `node` that it exits to. */
  const visit = (node: Node): Label[] => {
    let free = childrenOf(node).flatMap(visit);
    if (node.kind === 'exit') free.push(node.label);
    if (node.kind === 'block') free = free.filter((label) => label !== node.label);
    // The body of a distant block is compiled as a function too.
    if (node.kind === 'lambda' || (node.kind === 'block' && distant.has(node.label))) {
      free.forEach((label) => distant.add(label));
    }
    return free;
  };
  visit(root);
  return distant;
}

export function analyse(root: Node): Analysis {
  const distant = findDistantLabels(root);
  const assigned = new Set<Variable>();
  const captured = new Set<Variable>();
  const early = new Set<Variable>();
  const unready = new Set<Variable | undefined>();
  const owners = new Map<Variable | undefined, Node>();

  const visitLetrec = (node: Letrec, owner: Node): void => {
    for (const { variable } of node.bindings) {
      owners.set(variable, owner);
      unready.add(variable);
    }
    for (const group of bindingGroups(node)) {
      if (group[0]?.value.kind === 'lambda')
        group.forEach(({ variable }) => unready.delete(variable));
      for (const { variable, value } of group) {
        visit(value, owner);
        unready.delete(variable);
      }
    }
    visit(node.body, owner);
  };

  const visit = (node: Node, outer: Node): void => {
    const isFunction = node.kind === 'lambda' || (node.kind === 'block' && distant.has(node.label));
    const owner = isFunction ? node : outer;
    if (node.kind === 'letrec') {
      visitLetrec(node, owner);
      return;
    }
    if (node.kind === 'local' || node.kind === 'set-local') {
      if (owners.get(node.variable) !== owner) captured.add(node.variable);
      if (unready.has(node.variable)) early.add(node.variable);
      if (node.kind === 'set-local') assigned.add(node.variable);
    }
    if (node.kind === 'lambda')
      parametersOf(node).forEach((variable) => owners.set(variable, owner));
    if (node.kind === 'let') node.bindings.forEach(({ variable }) => owners.set(variable, owner));
    if (node.kind === 'receive')
      [...node.variables, node.rest].forEach((variable) => owners.set(variable, owner));
    for (const child of childrenOf(node)) visit(child, owner);
  };

  visit(root, root);
  return { assigned, captured, early, distant };
}

import type { Node } from '../../core/ir';
import { builtinOf, descendants, type Definition, type Program } from './program';

/** `unknown` may do anything: change data, read input, raise an error on purpose or escape. */
export type Effect = 'output' | 'assignment' | 'unknown';

/** What evaluating a node may do besides giving a value, through the learner's own functions too. */
export function effectsOf(program: Program, root: Node): Set<Effect> {
  const effects = new Set<Effect>();
  const entered = new Set<Definition>();
  const pending = [root];
  for (let next = pending.pop(); next; next = pending.pop()) {
    for (const node of descendants(next, false)) {
      if (node.kind === 'set-local' || node.kind === 'set-global') effects.add('assignment');
      if (node.kind === 'invalid' || (node.kind === 'exit' && next === root))
        effects.add('unknown');
      if (node.kind !== 'call') continue;
      const definition = program.definitionOf(node.callee);
      const builtin = builtinOf(node);
      if (definition) {
        if (!entered.has(definition)) pending.push(definition.lambda.body);
        entered.add(definition);
      } else if (builtin?.operation === 'print') effects.add('output');
      else if (!builtin?.pure) effects.add('unknown');
    }
  }
  return effects;
}

/** Whether a node leaves every variable and all data as they were, and returns. */
export const changesNothing = (program: Program, node: Node): boolean =>
  [...effectsOf(program, node)].every((effect) => effect === 'output');

import type { Node } from '../../../core/ir';
import { currentLanguage } from '../language';
import type { Scope } from './scope';
import type { Syntax } from './syntax';

/** MIT Scheme evaluates operands from right to left. The library's own code keeps the other order. */
const goesBackwards = (form: Syntax, scope: Scope): boolean =>
  currentLanguage().family === 'mit' && !!scope.homeOf(form);

/** A call that `form` stands for, with its operands evaluated in the language's order. */
export function callInOrder(callee: Node, args: readonly Node[], form: Syntax, scope: Scope): Node {
  return { kind: 'call', callee, args, backwards: goesBackwards(form, scope) };
}

/** The bindings of a `let` or its like, in the order in which the language evaluates them. */
export const inOrder = <T>(bindings: T[], form: Syntax, scope: Scope): T[] =>
  goesBackwards(form, scope) ? bindings.toReversed() : bindings;

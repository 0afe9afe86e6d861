/**
 * MIT Scheme evaluates operands from right to left. The IR goes from left to right, so operands are
 * bound beforehand, but only where a program could tell the difference.
 */
import * as ir from '../../../core/build';
import { Variable, childrenOf, type Binding, type Node } from '../../../core/ir';
import { Sym } from '../../../core/values/data';
import { Procedure } from '../../../core/values/procedure';
import { perWorld } from '../../../core/world';
import { currentLanguage } from '../language';
import { subformsOf } from './redefinitions';
import type { Scope } from './scope';
import type { Syntax } from './syntax';

const EFFECT =
  /!$|^(display|write|newline|fresh-line|format|pp|read|call\/cc|call-with-|within-|raise|error|assert|random|eval|load|exit|gen(sym|erate-)|runtime$|real-time$|current-)/;

/** What the text of the program says that it may do. */
const seen = perWorld(() => ({
  /** Some function of its own may have an effect. */
  effects: false,
  changesData: false,
  assigned: new Set<string>(),
}));

const nameOf = (form: Syntax | undefined): string => form?.symbol?.name ?? '';

/** Takes note of the effects that forms mention, before they are expanded. */
export function noteEffects(forms: readonly Syntax[]): void {
  const notes = seen();
  for (const top of forms) {
    // A form such as (display (f x)) has its effect outside every function.
    const outermost = EFFECT.test(nameOf(top.head)) ? top.head : undefined;
    for (const form of subformsOf([top])) {
      const name = nameOf(form);
      if (form !== outermost && EFFECT.test(name)) notes.effects = true;
      if (name.endsWith('!') && name !== 'set!') notes.changesData = true;
      // A macro such as swap! may assign any variable that it is given.
      if (!nameOf(form.head).endsWith('!')) continue;
      const operands = form.split().parts.slice(1, nameOf(form.head) === 'set!' ? 2 : undefined);
      for (const operand of operands) notes.assigned.add(nameOf(operand));
    }
  }
}

const INERT = 0;
const READS = 1;
const ACTS = 2;

/** A large operand is taken to act, so that nested calls are not searched again and again. */
const MAX_INSPECTED = 200;

function ownConduct(node: Node): number {
  const { effects, changesData, assigned } = seen();
  if (node.kind === 'set-local' || node.kind === 'set-global') return ACTS;
  if (node.kind === 'local' || node.kind === 'global') {
    const name = node.kind === 'local' ? node.variable.name : node.global.name;
    return name instanceof Sym && assigned.has(name.name) ? READS : INERT;
  }
  if (node.kind !== 'call') return INERT;
  const callee = node.callee.kind === 'constant' ? node.callee.value : undefined;
  if (callee instanceof Procedure && callee.info.pure) return changesData ? READS : INERT;
  return effects ? ACTS : INERT;
}

function conductOf(operand: Node): number {
  let conduct = INERT;
  const pending = [operand];
  for (let count = 0, node = pending.pop(); node && conduct < ACTS; node = pending.pop()) {
    if (++count > MAX_INSPECTED) return ACTS;
    conduct = Math.max(conduct, ownConduct(node));
    if (node.kind !== 'lambda') for (const child of childrenOf(node)) pending.push(child);
  }
  return conduct;
}

/** The library's own code is written for the order from left to right. */
function goesBackwards(form: Syntax, scope: Scope): boolean {
  return currentLanguage().family === 'mit' && seen().effects && !!scope.homeOf(form);
}

/** The positions of the operands whose order matters, or none if at most one does. */
function sensitive(operands: readonly Node[]): number[] {
  if (operands.length < 2) return [];
  const conducts = operands.map(conductOf);
  const found = conducts.flatMap((conduct, index) => (conduct > INERT ? [index] : []));
  return found.length > 1 && conducts.includes(ACTS) ? found : [];
}

/** A call that `form` stands for, with its operands evaluated in the language's order. */
export function callInOrder(callee: Node, args: readonly Node[], form: Syntax, scope: Scope): Node {
  if (!goesBackwards(form, scope)) return ir.call(callee, args);
  const operands = [callee, ...args];
  const bindings = sensitive(operands)
    .slice(1)
    .reverse()
    .map((index): Binding => {
      const binding = { variable: new Variable(), value: operands[index] as Node };
      operands[index] = ir.local(binding.variable);
      return binding;
    });
  return ir.bind(bindings, ir.call(operands[0] as Node, operands.slice(1)));
}

/** The bindings of a `let` or its like, in the order in which the language evaluates them. */
export const inOrder = <T extends { value: Node }>(
  bindings: T[],
  form: Syntax,
  scope: Scope,
): T[] =>
  goesBackwards(form, scope) && sensitive(bindings.map(({ value }) => value)).length > 0
    ? bindings.toReversed()
    : bindings;

/** What the teaching languages forbid in variables and calls. */
import * as ir from '../../../../core/build';
import { badSyntax } from '../../../../core/fault';
import type { Node } from '../../../../core/ir';
import type { Value } from '../../../../core/values/data';
import { Procedure } from '../../../../core/values/procedure';
import type { Meaning } from '../../expander/scope';
import { LEVELS, currentLanguage } from '../../language';
import { shared, teaching } from '../../registry';

export const isBelow = (level: keyof typeof LEVELS): boolean =>
  (currentLanguage().level ?? Infinity) < LEVELS[level];

/** Whether each name that the learner defined is a function's or a constant's. */
export const definitions = new WeakMap<Meaning, 'function' | 'constant'>();

const isFunction = (meaning: Meaning): boolean =>
  meaning.kind === 'constant'
    ? meaning.value instanceof Procedure
    : definitions.get(meaning) === 'function';

function builtinCalled(node: Node): Procedure | undefined {
  const callee = node.kind === 'call' && node.callee.kind === 'constant' && node.callee.value;
  return callee instanceof Procedure ? callee : undefined;
}

/** Whether a node can give nothing but a boolean, so that it needs no check. */
export function isBoolean(node: Node): boolean {
  if (node.kind === 'constant') return typeof node.value === 'boolean';
  if (node.kind === 'if') return isBoolean(node.then) && isBoolean(node.otherwise);
  return /\?$|^([<>]=?|=|not|if|cond|and|or)$/.test(builtinCalled(node)?.info.name ?? '');
}

const isList = (node: Node): boolean =>
  node.kind === 'constant'
    ? node.value === null
    : /^(cons|list|rest|append|reverse)$/.test(builtinCalled(node)?.info.name ?? '');

const NEED_TWO = new Set(['+', '*', '/', '=', '<', '>', '<=', '>=', 'append']);

const nameOf = (value: Value | undefined): string =>
  (value instanceof Procedure && value.info.name) || '';

teaching.rules = {
  variable(identifier, meaning) {
    if (isBelow('intermediate') && isFunction(meaning))
      throw badSyntax(identifier.symbol?.name ?? '', 'to come straight after an opening bracket');
  },

  call(head, meaning, args) {
    const isVariable =
      meaning && (meaning.kind === 'local' || definitions.get(meaning) === 'constant');
    if (meaning ? isVariable && isBelow('intermediate') : isBelow('intermediate-lambda'))
      throw head.misfit('a call', "a function's name after the opening bracket");
    const name = nameOf(meaning?.kind === 'constant' ? meaning.value : undefined);
    if (args.length < 2 && NEED_TWO.has(name) && isBelow('intermediate'))
      throw badSyntax(name, 'at least two arguments');
    // Where the check cannot fail, the plain built-in is faster, and the tutor knows what it means.
    const last = args.at(-1);
    const isSafe = last && (name === 'cons' ? isList(last) : name === 'not' && isBoolean(last));
    if (!isSafe) return undefined;
    return ir.call(
      ir.from(head.span && { span: head.span }, ir.constant(shared.procedure(name))),
      args,
    );
  },
};

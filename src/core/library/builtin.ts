import { wrongCount } from '../compiler/runtime';
import { asFault } from '../fault';
import { machine } from '../machine/machine';
import { answer, type Answer } from '../machine/request';
import type { Value } from '../values/data';
import { Procedure, gather, type Code, type ProcedureInfo, type Result } from '../values/procedure';
import { pairKeywords, parseParameters, type Arguments, type Keywords } from './parameters';

export type Traits = Pick<ProcedureInfo, 'operation' | 'pure'>;

export type Implementation = (...args: unknown[]) => Answer;

/** How a dialect finds keyword arguments: it gives the positional ones and the named ones. */
export type KeywordRule = (
  args: Value[],
  positional: number,
  info: ProcedureInfo,
) => [Value[], Keywords];

/** Keywords alternate with their values after the positional arguments, as in Common Lisp. */
const trailingPairs: KeywordRule = (args, positional, { keys = [] }) => [
  args.slice(0, positional),
  pairKeywords(args.slice(positional), keys),
];

export function failIn(info: ProcedureInfo, thrown: unknown, operands: readonly Value[]): Result {
  const fault = asFault(thrown);
  // A name that starts with % belongs to the library, and means nothing to a learner.
  if (fault.operator === undefined && !info.name?.startsWith('%')) {
    fault.operator = info.name;
    fault.operands = operands;
  }
  return machine().fail(fault);
}

/** The common case, which makes no array. */
function shortCode(info: ProcedureInfo, implementation: Implementation): Code {
  const { min, max } = info;
  return (depth, count, a, b, c) => {
    if (count < min || count > max) return wrongCount(info, count);
    let given: Answer;
    try {
      given = implementation(a, b, c);
    } catch (thrown) {
      return failIn(info, thrown, [a, b, c].slice(0, count));
    }
    return answer(depth, given);
  };
}

export function makeBuiltin(
  name: string,
  parameters: string,
  implementation: Implementation,
  traits: Traits = {},
  keywordRule = trailingPairs,
): Procedure {
  const { required, positional, rest, keys } = parseParameters(parameters);
  const info = { name, min: required, max: rest || keys ? Infinity : positional, keys, ...traits };
  if (info.max <= 3) return new Procedure(shortCode(info, implementation), info);
  const arrange = (args: Value[]): unknown[] => {
    if (!rest && !keys) return args;
    const [front, last] = keys
      ? keywordRule(args, positional, info)
      : [args.slice(0, positional), args.slice(positional)];
    const arranged: unknown[] = front;
    arranged[positional] = last;
    return arranged;
  };
  const code: Code = (depth, count, ...direct) => {
    if (count < info.min || count > info.max) return wrongCount(info, count);
    const args = gather(count, direct);
    let given: Answer;
    try {
      given = rest && positional === 0 ? implementation(args) : implementation(...arrange(args));
    } catch (thrown) {
      return failIn(info, thrown, args);
    }
    return answer(depth, given);
  };
  return new Procedure(code, info);
}

/** A function that belongs to no library: one that an expansion calls, or that a built-in returns. */
export const builtin = <Parameters extends string>(
  name: string,
  parameters: Parameters,
  implementation: (...args: Arguments<Parameters>) => Answer,
  traits?: Traits,
): Procedure => makeBuiltin(name, parameters, implementation as Implementation, traits);

import type { Activation, Frame } from './machine/frame';
import type { Span } from './source';
import type { Value } from './values/data';
import type { Signature } from './values/procedure';

export type LimitName = 'steps' | 'time' | 'depth' | 'memory' | 'output' | 'nesting';

export type ReadProblem =
  /** `partial` is the top-level form as far as it was read, with spans. */
  | { id: 'unclosed-list'; missing: number; partial: Value }
  | { id: 'unclosed-text'; what: 'string' | 'comment' | 'symbol' }
  | { id: 'unexpected-close'; found: string; expected?: string }
  /** `reason` is a clause such as "a dot needs one value after it". */
  | { id: 'unreadable'; reason: string };

/** What went wrong, as data. The tutor words it, and a dialect makes its own condition of it. */
export type Problem =
  | ReadProblem
  | { id: 'unbound-variable'; name: Value }
  | { id: 'undefined-function'; name: Value }
  | { id: 'used-before-definition'; name: Value }
  | { id: 'not-a-function'; value: Value }
  /** A form starts with something that can never be called, so it is not even evaluated. */
  | { id: 'illegal-call'; head: Value; given: number }
  | { id: 'argument-count'; callee: Signature; given: number }
  | { id: 'value-count'; expected: number; given: number }
  /** `expected` is a noun phrase with no article; `native` is the dialect's name for the type. */
  | { id: 'wrong-type'; expected: string; value: Value; native?: Value }
  | { id: 'index-out-of-range'; index: Value; size: number; container: Value }
  | { id: 'missing-key'; key: Value }
  | { id: 'division-by-zero' }
  | { id: 'circular-list' }
  | { id: 'dead-exit' }
  /** `expected` is a noun phrase with its article, such as "a name and a value". */
  | { id: 'bad-syntax'; expected: string; found?: Value }
  /** Each `{}` in `reason` stands for one of `values`; `native` names the dialect's error type. */
  | { id: 'refused'; reason: string; values: readonly Value[]; native?: string }
  /** The program raised `payload` itself, and nothing handled it. */
  | { id: 'raised'; payload: Value; message: string; native?: string }
  | { id: 'unsupported'; feature: string }
  | { id: 'limit'; limit: LimitName; amount: number }
  | { id: 'internal'; detail: string };

/**
 * A problem and where it happened. Library code throws one with only the problem; the machine
 * fills in the rest. It is not an `Error`, whose stack trace is costly and of no use here.
 */
export class Fault {
  /** The built-in or special form that found the problem. */
  operator: string | undefined;
  /** What the built-in was called with. */
  operands: readonly Value[] | undefined;
  /** The calls that were waiting, innermost first. */
  frames: Frame | undefined;
  /** The call that was about to start when a limit was reached. A tail call has no frame. */
  entering: Activation | undefined;

  constructor(
    readonly problem: Problem,
    public span?: Span,
  ) {}

  /** A program cannot handle a limit or a gap in Conslab, so neither can pass for its own error. */
  get fatal(): boolean {
    const { id } = this.problem;
    return id === 'limit' || id === 'unsupported' || id === 'internal';
  }
}

export const wrongType = (expected: string, value: Value, native?: Value): Fault =>
  new Fault({ id: 'wrong-type', expected, value, native });

export const outOfRange = (index: Value, size: number, container: Value): Fault =>
  new Fault({ id: 'index-out-of-range', index, size, container });

export const refused = (reason: string, values: readonly Value[] = [], native?: string): Fault =>
  new Fault({ id: 'refused', reason, values, native });

export const unsupported = (feature: string): Fault => new Fault({ id: 'unsupported', feature });

export const limitReached = (limit: LimitName, amount: number): Fault =>
  new Fault({ id: 'limit', limit, amount });

export function badSyntax(operator: string, expected: string, found?: Value, span?: Span): Fault {
  const fault = new Fault({ id: 'bad-syntax', expected, found }, span);
  fault.operator = operator;
  return fault;
}

/** Turns whatever JavaScript threw into a fault, so that no stack trace reaches a learner. */
export function asFault(thrown: unknown): Fault {
  if (thrown instanceof Fault) return thrown;
  const detail = thrown instanceof Error ? thrown.message : String(thrown);
  if (/call stack|too much recursion/i.test(detail)) return limitReached('nesting', 0);
  if (/invalid \w+ length|too (big|large)|size exceeded|allocation/i.test(detail)) {
    return limitReached('memory', 0);
  }
  return new Fault({ id: 'internal', detail });
}

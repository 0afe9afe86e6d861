import { Fault, type Problem } from '../../../core/fault';
import type { Answer } from '../../../core/machine/request';
import type { Value } from '../../../core/values/data';
import { listFrom } from '../../../core/values/lists';
import { Str } from '../../../core/values/string';

export type ProblemOf<Id extends Problem['id']> = Extract<Problem, { id: Id }>;

/** The text of a condition as SBCL words it. */
export interface Report {
  /**
   * For each of `values` it has `{}` (as by `prin1`), `{a}` (`princ`), `{q}` (with its
   * package) or `{t}` (with its package, unless it is a standard name).
   */
  readonly text: string;
  readonly values?: readonly Value[];
  /** Its lines start in the column where it starts, and are broken at the margin. */
  readonly isBlock?: boolean;
  /** The parts of the standard that SBCL points to. */
  readonly references?: readonly string[];
}

/** The condition that SBCL signals for a fault. */
export interface Portrait {
  /** One of the standard classes. */
  readonly type: string;
  readonly slots?: Readonly<Record<string, Value | undefined>>;
  /** Without it, the report follows from the type and the slots. */
  readonly report?: Report;
  /** If given, a handler may supply the missing value, and `store-value` keeps it with this. */
  readonly store?: (value: Value) => Answer;
}

/** A condition whose report is also its format control, in case its type has that slot. */
export function simple(type: string, text: string, values: readonly Value[] = []): Portrait {
  const control = new Str(text.replaceAll('~', '~~').replaceAll('{}', '~S'));
  const slots = { 'format-control': control, 'format-arguments': listFrom(values) };
  return { type, slots, report: { text, values } };
}

export class ConditionFault extends Fault {
  constructor(
    reason: string,
    values: readonly Value[],
    readonly portrait: Portrait,
  ) {
    super({ id: 'refused', reason, values, native: portrait.type });
  }
}

/** A refusal that has a reason for the tutor, and says itself what condition a handler gets. */
export const conditionFault = (
  reason: string,
  values: readonly Value[],
  portrait: Portrait,
): Fault => new ConditionFault(reason, values, portrait);

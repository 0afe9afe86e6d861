import { Fault } from '../../../core/fault';
import type { Value } from '../../../core/values/data';

/** The text of a condition as SBCL words it. */
export interface Report {
  /** For each of `values` it has `{}` (as by `prin1`), `{a}` (`princ`) or `{q}` (with its package). */
  readonly text: string;
  readonly values?: readonly Value[];
  /** Its lines start in the column where it starts, and are broken at the margin. */
  readonly isBlock?: boolean;
  /** The part of the standard that SBCL points to. */
  readonly reference?: string;
}

/** The condition that SBCL signals for a fault. */
export interface Portrait {
  /** One of the standard classes. */
  readonly type: string;
  readonly slots?: Readonly<Record<string, Value | undefined>>;
  /** Without it, the report follows from the type and the slots. */
  readonly report?: Report;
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

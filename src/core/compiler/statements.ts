import type { Site } from '../machine/segment';

/**
 * A JavaScript expression that cannot spill. It holds only names that the compiler made: `v1`, `v2`
 * for locals, `k1`, `k2` for constants, and those of the runtime. No text of the learner's does.
 */
export type Expression = string;

/** What is done with a call's result. */
export type Target =
  | { readonly kind: 'return' | 'effect' }
  /** `one` takes a single value, and `all` keeps several as `Values`. */
  | { readonly kind: 'one' | 'all'; readonly name: string };

export interface CallStatement {
  readonly kind: 'call';
  readonly call: Expression;
  readonly target: Target;
  readonly site: Site;
  /** The constant that holds `site`. */
  readonly siteName: string;
  /** When `guard` holds, this is the function calling itself, and so a jump. */
  readonly self?: { readonly guard: Expression; readonly args: readonly Expression[] };
}

export type Statement =
  | CallStatement
  | { readonly kind: 'declare'; readonly name: string; readonly value?: Expression }
  | { readonly kind: 'do' | 'return'; readonly code: Expression }
  | { readonly kind: 'function'; readonly name: string; readonly plan: FunctionPlan }
  | {
      readonly kind: 'if';
      readonly test: Expression;
      readonly then: Statement[];
      readonly otherwise: Statement[];
    }
  | { readonly kind: 'block'; readonly label: string; readonly body: Statement[] }
  | { readonly kind: 'break'; readonly label: string }
  | { readonly kind: 'loop'; readonly body: Statement[] };

export interface FunctionPlan {
  /** Its name in JavaScript. */
  readonly name: string;
  /** The constant that holds its `ProcedureInfo`. */
  readonly info: string;
  readonly required: readonly string[];
  readonly optional: readonly string[];
  readonly rest: string | undefined;
  readonly body: Statement[];
  /** Whether it calls itself in tail position. */
  loops: boolean;
}

export const parameterNames = ({ required, optional, rest }: FunctionPlan): string[] => [
  ...required,
  ...optional,
  ...(rest === undefined ? [] : [rest]),
];

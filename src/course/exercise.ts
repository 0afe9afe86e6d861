import type { DialectId } from '../dialects/ids';
import type { Shape } from './inputs';

export const KINDS = ['write', 'fix', 'predict', 'build'] as const;

export interface ExerciseSummary {
  readonly id: string;
  readonly title: string;
  readonly topic: string;
  readonly topicTitle: string;
  readonly kind: (typeof KINDS)[number];
  /** From 1 to 5. */
  readonly difficulty: number;
  readonly dialects: readonly DialectId[];
}

export interface TestCase {
  readonly call: string;
  /** A datum, or `true` for any true value, or `false` for the dialect's false. */
  readonly expected: string;
}

/** An exercise as a learner sees it, in one dialect. */
export interface ExerciseText extends ExerciseSummary {
  readonly dialect: DialectId;
  /** This and the hints and the explanation are Markdown. */
  readonly statement: string;
  readonly hints: readonly string[];
  readonly explanation: string;
  readonly starter: string;
}

export interface Exercise extends ExerciseText {
  readonly solution: string;
  readonly tests: readonly TestCase[];
  /** How many of the first tests are shown with the statement. */
  readonly examples: number;
  readonly buildsOn: readonly string[];
  readonly inputs?: { readonly function: string; readonly arguments: readonly Shape[] };
  readonly forbidden: readonly string[];
  /** Known wrong answers, with the finding that each must get, or `wrong-result`. */
  readonly wrong: readonly {
    readonly name: string;
    readonly source: string;
    readonly gets: string;
  }[];
}

import type { Span } from '../core/source';
import type { Evidence } from './evidence';

/** A piece of a program. Lines count from 1, and offsets from 0. */
export interface Place {
  readonly line: number;
  readonly endLine: number;
  readonly start: number;
  readonly end: number;
}

/** Something that the tutor says. In its texts, code stands between backticks. */
export interface Advice {
  /** What happened, in one line. */
  readonly title: string;
  /** Why, and then the question that leads on. */
  readonly details: readonly string[];
}

export interface Finding extends Advice, Place {
  readonly id: string;
}

export interface Sighting extends Advice {
  readonly span: Span;
  /** Whether this is why the run failed. */
  readonly explainsFault: boolean;
}

/** A mistake that the tutor can name. The ids are public. */
export interface Mistake {
  readonly id: string;
  /** Its manual entry: the idea behind it, for any program that has it. */
  readonly idea: string;
  find(evidence: Evidence): Promise<Sighting[]> | Sighting[];
}

export const placeOf = ({ source, start, end }: Span): Place => ({
  line: source.lineAt(start),
  endLine: source.lineAt(Math.max(start, end - 1)),
  start,
  end,
});

import type { Cons } from './values/data';

/** A text that Lisp is read from: the learner's program, a REPL entry or a test's call. */
export class Source {
  private lineStarts: number[] | undefined;

  constructor(
    readonly name: string,
    readonly text: string,
  ) {}

  /** The line that holds an offset, counted from 1. */
  lineAt(offset: number): number {
    const starts = this.starts();
    let low = 0;
    let high = starts.length;
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if ((starts[middle] ?? 0) <= offset) low = middle;
      else high = middle;
    }
    return low + 1;
  }

  /** The offset at which the line that holds `offset` begins. */
  lineStartAt(offset: number): number {
    return this.starts()[this.lineAt(offset) - 1] ?? 0;
  }

  private starts(): number[] {
    this.lineStarts ??= [0, ...Array.from(this.text.matchAll(/\n/g), (match) => match.index + 1)];
    return this.lineStarts;
  }
}

export interface Span {
  readonly source: Source;
  readonly start: number;
  readonly end: number;
}

export const spanText = (span: Span): string => span.source.text.slice(span.start, span.end);

export const contains = (outer: Span, inner: Span): boolean =>
  outer.source === inner.source && outer.start <= inner.start && inner.end <= outer.end;

/** Where each list was read, by its first cell. */
export const listSpans = new WeakMap<Cons, Span>();

/** Where each element was read, by the cell that holds it: an atom has no identity to look up. */
export const elementSpans = new WeakMap<Cons, Span>();

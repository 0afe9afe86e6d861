import type { Lambda, Node } from '../ir';
import type { Span } from '../source';
import type { Value } from '../values/data';
import type { Result } from '../values/procedure';

/** Work that waits for a result, moved from the JavaScript stack to the heap. */
export abstract class Frame {
  next: Frame | undefined = undefined;

  /** Its share of the depth limit. */
  get weight(): number {
    return 1;
  }

  /** A continuation may resume a frame more than once. */
  abstract resume(depth: number, result: Result): Result;
}

/** One call of a function that was compiled from Lisp. */
export interface Activation {
  readonly lambda: Lambda;
  readonly args: readonly (Value | undefined)[];
}

export type Resumption = (depth: number, result: Result, frame: SiteFrame) => Result;

/** A place in compiled code at which it can be left and resumed. */
export interface Site {
  readonly span: Span | undefined;
  readonly node: Node;
  /** The learner's function that it lies in. Its arguments come first among the saved values. */
  readonly owner: Lambda | undefined;
  resume: Resumption;
}

/** The first three saved values have fields, since a million frames with arrays are slow to collect. */
export class SiteFrame extends Frame {
  constructor(
    readonly site: Site,
    readonly a?: Value,
    readonly b?: Value,
    readonly c?: Value,
    readonly more?: readonly Value[],
  ) {
    super();
  }

  get saved(): (Value | undefined)[] {
    return [this.a, this.b, this.c, ...(this.more ?? [])];
  }

  override get weight(): number {
    return this.more ? 2 + (this.more.length >> 3) : 1;
  }

  resume(depth: number, result: Result): Result {
    return this.site.resume(depth, result, this);
  }
}

/** The frames that lie in the learner's own code, innermost first. */
export function* learnerFrames(top: Frame | undefined): Generator<SiteFrame, void, undefined> {
  for (let frame = top; frame; frame = frame.next) {
    if (frame instanceof SiteFrame && frame.site.span) yield frame;
  }
}

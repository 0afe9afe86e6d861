import type { Lambda } from '../ir';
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

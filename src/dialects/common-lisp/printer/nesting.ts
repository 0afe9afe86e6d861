import type { Global } from '../../../core/machine/global';
import { OutputPort } from '../../../core/text/ports';
import { LispObject, type Value } from '../../../core/values/data';
import { printCell } from './settings';

const SEEN_ONCE = -1;
const UNNUMBERED = 0;

/** The `#n=` labels. An object is printed twice: first to find what is shared, then in earnest. */
export class Labels {
  searching = true;
  private readonly states = new Map<Value, number>();
  private count = 0;

  /** Labels for objects that are already known to need them. */
  static of(shared: Iterable<Value>): Labels {
    const labels = new Labels();
    for (const value of shared) labels.states.set(value, UNNUMBERED);
    labels.searching = false;
    return labels;
  }

  /** Whether a list must be cut before this tail, because the tail has a label. */
  cutsAt(tail: Value): boolean {
    const state = this.states.get(tail);
    if (this.searching && state === undefined) this.states.set(tail, SEEN_ONCE);
    return state !== undefined && (this.searching || state !== SEEN_ONCE);
  }

  /** Writes an object's label if it has one, and says whether its contents must follow. */
  introduce(value: Value, port: OutputPort): boolean {
    const state = this.states.get(value);
    if (this.searching) {
      this.states.set(value, state === undefined ? SEEN_ONCE : UNNUMBERED);
      return state === undefined;
    }
    if (state === undefined || state === SEEN_ONCE) return true;
    if (state === UNNUMBERED) this.states.set(value, ++this.count);
    port.write(state === UNNUMBERED ? `#${this.count}=` : `#${state}#`);
    return state === UNNUMBERED;
  }
}

/** Keeps the start of what is written, on one line. */
export class Excerpt extends OutputPort {
  private kept = '';

  constructor(readonly maxLength: number) {
    super();
  }

  get isFull(): boolean {
    return this.kept.length > this.maxLength;
  }

  get text(): string {
    const cut = this.kept.slice(0, this.maxLength).replace(/[\ud800-\udbff]$/, '');
    return (this.isFull ? `${cut}…` : this.kept).replace(/\r?\n|\r/g, '↵');
  }

  protected put(text: string): void {
    if (!this.isFull) this.kept += text.slice(0, this.maxLength + 1);
  }
}

/** What a printer that Lisp code starts takes over from the printer that called that code. */
export class Nesting extends LispObject {
  depth = 0;
  /** An enclosing object. It moves at each power of two of the depth, so a cycle comes back to it. */
  landmark: Value = null;
  /** The object whose label has just been dealt with. */
  introduced: Value = null;
  labels: Labels | undefined = undefined;
  /** Present while printing for the tutor. */
  excerpt: Excerpt | undefined = undefined;

  copy(): Nesting {
    return Object.assign(new Nesting(), this);
  }

  get noun(): string {
    return 'printer state';
  }
}

export const nestingCell = (): Global => printCell('nesting');

export function currentNesting(): Nesting {
  const { value } = nestingCell();
  return value instanceof Nesting ? value.copy() : new Nesting();
}

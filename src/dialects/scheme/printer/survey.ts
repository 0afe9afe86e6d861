import type { PrintStyle } from '../../../core/dialect';
import { allocate, spend } from '../../../core/meter';
import { Cons, LispObject, type Value } from '../../../core/values/data';
import type { Language } from '../language';
import { PAIR, appearanceOf } from './appearance';
import type { Appearance, Shape, Writer } from './hooks';

/** Which objects get a `#n=` label. With `cycles`, Racket labels all sharing once it finds one. */
export type Labelling = 'cycles' | 'shared';

const OPEN = 1;
const SHARED = 2;
const CIRCULAR = 4;
const UNQUOTABLE = 8;

const isShape = (appearance: Appearance): appearance is Shape =>
  typeof appearance === 'object' && 'parts' in appearance;

const isQuotable = (appearance: Shape | Writer): boolean =>
  isShape(appearance)
    ? appearance.quotable === true || appearance.maker === undefined
    : appearance.quoting !== 'never';

/** What the printer must know of a value before it starts: what to label and what it can quote. */
export class Survey {
  private readonly flags = new Map<Value, number>();
  private readonly appearances = new Map<Value, Appearance>();
  private labelled: number;

  /** It looks at no more than `limit` compound values, in the order in which they are printed. */
  constructor(
    root: Value,
    private readonly style: PrintStyle,
    private readonly language: Language,
    labelling: Labelling,
    limit: number,
  ) {
    this.labelled = labelling === 'shared' ? SHARED : CIRCULAR;
    if (labelling === 'shared' || limit < Infinity || !this.isPlainTree(root))
      this.walk(root, limit);
  }

  /**
   * Whether nothing needs a label or a maker, found without a table. Brent's method notices that the
   * walk has come round again, which it must if there is a cycle.
   */
  private isPlainTree(root: Value): boolean {
    const pending = [root];
    let landmark: Value = null;
    let count = 0;
    for (let value = pending.pop(); value !== undefined; value = pending.pop()) {
      spend(1);
      if (value === null || typeof value !== 'object') continue;
      const appearance = this.appearanceOf(value);
      if (typeof appearance === 'string') continue;
      if (value === landmark || (this.style === 'repl' && !isQuotable(appearance))) return false;
      if (!isShape(appearance)) continue;
      count++;
      if ((count & (count - 1)) === 0) landmark = value;
      const parts = this.partsOf(value);
      for (let index = parts.length - 1; index >= 0; index--) pending.push(parts[index] as Value);
    }
    return true;
  }

  private walk(root: Value, limit: number): void {
    const pending = [root];
    const leaving = [false];
    for (let value = pending.pop(); value !== undefined; value = pending.pop()) {
      spend(1);
      if (leaving.pop()) this.leave(value);
      else if (this.flags.has(value)) this.meetAgain(value);
      else if (this.flags.size < limit && typeof this.appearanceOf(value) === 'object') {
        allocate(2);
        this.flags.set(value, OPEN);
        pending.push(value);
        leaving.push(true);
        const parts = this.partsOf(value);
        for (let index = Math.min(parts.length, limit) - 1; index >= 0; index--) {
          const part = parts[index] as Value;
          if (!(part instanceof Cons || part instanceof LispObject)) continue;
          pending.push(part);
          leaving.push(false);
        }
      }
    }
  }

  /** A hook is asked once for a compound value, since it may make up the parts that it gives. */
  appearanceOf(value: Value): Appearance {
    const known = typeof value === 'object' ? this.appearances.get(value) : undefined;
    const appearance = known ?? appearanceOf(value, this.style, this.language);
    if (!known && appearance !== PAIR && typeof appearance === 'object')
      this.appearances.set(value, appearance);
    return appearance;
  }

  partsOf(value: Value): readonly Value[] {
    const appearance = this.appearances.get(value);
    if (!appearance) return [(value as Cons).car, (value as Cons).cdr];
    return isShape(appearance) ? appearance.parts : [];
  }

  needsLabel(value: Value): boolean {
    return this.has(value, this.labelled);
  }

  /** Whether Racket's `print` must show it as a call, and not after a quote. */
  needsMaker(value: Value): boolean {
    return this.has(value, UNQUOTABLE);
  }

  private has(value: Value, flag: number): boolean {
    return ((this.flags.get(value) ?? 0) & flag) !== 0;
  }

  private meetAgain(value: Value): void {
    const isCycle = this.has(value, OPEN);
    this.flags.set(value, (this.flags.get(value) ?? 0) | SHARED | (isCycle ? CIRCULAR : 0));
    if (isCycle && this.language.family === 'racket') this.labelled = SHARED;
  }

  private leave(value: Value): void {
    const appearance = this.appearanceOf(value) as Shape | Writer;
    const passesOn = isShape(appearance) && appearance.quotable === true;
    const unquotable =
      this.style === 'repl' &&
      (!isQuotable(appearance) ||
        (passesOn && this.partsOf(value).some((part) => this.needsMaker(part))));
    this.flags.set(value, ((this.flags.get(value) ?? 0) & ~OPEN) | (unquotable ? UNQUOTABLE : 0));
  }
}

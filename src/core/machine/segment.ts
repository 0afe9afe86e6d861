import type { Lambda, Node } from '../ir';
import type { Span } from '../source';
import type { Value } from '../values/data';
import { SPILL, type Result } from '../values/procedure';
import { Frame } from './frame';
import type { Machine } from './machine';

/** It finds the values that were saved in `saved`, from the index `at` on. */
export type Resumption = (
  depth: number,
  result: Result,
  saved: readonly unknown[],
  at: number,
) => Result;

/** A place in compiled code at which it can be left and resumed. */
export interface Site {
  readonly span: Span | undefined;
  readonly node: Node;
  /** The learner's function that it lies in. Its arguments come first among the saved values. */
  readonly owner: Lambda | undefined;
  /** How many values it saves. */
  size: number;
  resume: Resumption;
}

const weightOf = ({ size }: Site): number => 1 + (size >> 3);

/**
 * The frames of compiled calls that spilled together, innermost first: each is its site and then
 * its values. One array is far quicker to collect than an object for each of a million calls.
 */
export class Segment extends Frame {
  constructor(
    private readonly machine: Machine,
    private readonly items: unknown[] = [],
    private readonly start = 0,
    private total = 0,
  ) {
    super();
  }

  override get weight(): number {
    return this.total;
  }

  /** Adds a frame while the spill that made this segment is under way, and gives its weight. */
  add(site: Site, saved: readonly Value[]): number {
    site.size = saved.length;
    this.items.push(site);
    for (let index = 0; index < saved.length; index++) this.items.push(saved[index]);
    this.total += weightOf(site);
    return weightOf(site);
  }

  resume(depth: number, given: Result): Result {
    const { items, machine } = this;
    let result = given;
    let left = this.total;
    for (let at = this.start; at < items.length;) {
      const site = items[at] as Site;
      result = site.resume(depth, result, items, at + 1);
      at += 1 + site.size;
      left -= weightOf(site);
      if (result === SPILL && !machine.values && at < items.length)
        return machine.save(new Segment(machine, items, at, left));
    }
    return result;
  }

  *calls(): Generator<{ site: Site; saved: readonly Value[] }, void, undefined> {
    for (let at = this.start; at < this.items.length;) {
      const site = this.items[at++] as Site;
      yield { site, saved: this.items.slice(at, (at += site.size)) as Value[] };
    }
  }
}

/** The waiting calls that lie in the learner's own code, innermost first. */
export function* learnerFrames(top: Frame | undefined): ReturnType<Segment['calls']> {
  for (let frame = top; frame; frame = frame.next) {
    if (frame instanceof Segment) for (const call of frame.calls()) if (call.site.span) yield call;
  }
}

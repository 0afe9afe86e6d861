import { allocate } from '../../core/meter';
import { LispObject } from '../../core/values/data';
import { Translation } from './regexp-syntax';

/** Racket's regular expression. Making one of a bad pattern is a fault. */
export class Regexp extends LispObject {
  readonly groups: number;
  /** Has the `g` and `d` flags, and names group n `gn`. */
  readonly matcher: RegExp;

  /** The `source` of a byte regexp has one character for each byte. */
  constructor(
    readonly source: string,
    readonly syntax: 'rx' | 'px',
    readonly forBytes = false,
  ) {
    super();
    allocate(10 + source.length);
    const translation = new Translation(source, syntax === 'px');
    this.groups = translation.groups;
    try {
      this.matcher = new RegExp(translation.text, 'dgu');
    } catch {
      throw translation.invalid('it has a count, a group number or a property that cannot be');
    }
  }

  get noun(): string {
    return 'regular expression';
  }
}

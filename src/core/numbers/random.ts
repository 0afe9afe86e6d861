import { allocate } from '../meter';
import { LispObject } from '../values/data';
import { bitLength } from './size';
import { integer, type Integer } from './tower';

const WORDS = 624;
const LAG = 397;

/**
 * A Mersenne Twister, seeded and drawn from as SBCL's is. Its seed never comes from the clock, so
 * every run of a program is the same.
 */
export class RandomState extends LispObject {
  private readonly words = new Uint32Array(WORDS);
  private index = WORDS;

  constructor(seed = 5489) {
    super();
    allocate(WORDS / 8);
    this.seed(seed);
  }

  seed(seed: number): void {
    let word = seed;
    for (let index = 0; index < WORDS; index++) {
      this.words[index] = word;
      word = Math.imul(1812433253, word ^ (word >>> 30)) + index + 1;
    }
    this.index = WORDS;
  }

  copy(): RandomState {
    const copy = new RandomState();
    copy.words.set(this.words);
    copy.index = this.index;
    return copy;
  }

  /** 32 random bits. */
  word(): number {
    if (this.index === WORDS) this.twist();
    let word = this.words[this.index++] ?? 0;
    word ^= word >>> 11;
    word ^= (word << 7) & 0x9d2c5680;
    word ^= (word << 15) & 0xefc60000;
    return (word ^ (word >>> 18)) >>> 0;
  }

  /** A float from 0 up to 1, with as many random bits as its precision holds. */
  fraction(single: boolean): number {
    if (single) return ((this.word() >>> 8) % 2 ** 23) / 2 ** 23;
    return (((this.word() >>> 11) % 2 ** 20) * 2 ** 32 + this.word()) / 2 ** 52;
  }

  /** An integer from 0 up to a positive limit. Drawing again, when it is over, keeps all as likely. */
  below(limit: Integer): Integer {
    if (limit === 1) return 0;
    if (typeof limit === 'number' && limit <= 2 ** 32) {
      const span = 2 ** (32 - Math.clz32(limit - 1));
      for (;;) {
        const drawn = this.word() % span;
        if (drawn < limit) return drawn;
      }
    }
    const bits = bitLength(BigInt(limit) - 1n);
    for (;;) {
      const digits = Array.from({ length: Math.ceil(bits / 32) }, () =>
        this.word().toString(16).padStart(8, '0'),
      );
      const drawn = integer(BigInt.asUintN(bits, BigInt(`0x${digits.join('')}`)));
      if (drawn < limit) return drawn;
    }
  }

  get noun(): string {
    return 'random state';
  }

  private twist(): void {
    const { words } = this;
    for (let index = 0; index < WORDS; index++) {
      const mixed =
        ((words[index] ?? 0) & 0x80000000) | ((words[(index + 1) % WORDS] ?? 0) & 0x7fffffff);
      words[index] =
        (words[(index + LAG) % WORDS] ?? 0) ^ (mixed >>> 1) ^ (mixed & 1 ? 0x9908b0df : 0);
    }
    this.index = 0;
  }
}

import { limitReached } from '../fault';
import { allocate, spend } from '../meter';

/**
 * The longest integer, about two and a half million digits. JavaScript cannot be interrupted inside
 * an operation on bigints, so this is what keeps each one short, printing included.
 */
export const MAX_BITS = 2 ** 23;

const BITS_PER_CELL = 320;
const BITS_PER_STEP = 128;

/** Call it before making an integer whose length the program chooses. */
export function checkBits(bits: number): void {
  if (bits > MAX_BITS) throw limitReached('memory', 0);
}

/** Bounds of 256 bits, 512 bits and so on, each made when a number first passes the one before. */
const bounds: { readonly low: bigint; readonly high: bigint }[] = [];

/** At least an integer's length in bits, and at most twice that. It never reads all the digits. */
export function roughBits(value: bigint): number {
  for (let index = 0, bits = 256; bits <= MAX_BITS; index++, bits *= 2) {
    const bound = (bounds[index] ??= { low: -1n << BigInt(bits), high: 1n << BigInt(bits) });
    if (value < bound.high && value > bound.low) return bits;
  }
  return Infinity;
}

/** Counts the work of going once through an integer. */
export function spendOn(value: bigint): void {
  spend(Math.min(roughBits(value), MAX_BITS) / BITS_PER_STEP);
}

/** Counts the work and the memory of an integer that has just been made. */
export function weighed(value: bigint): bigint {
  const bits = roughBits(value);
  checkBits(bits);
  spend(bits / BITS_PER_STEP);
  allocate(Math.ceil(bits / BITS_PER_CELL));
  return value;
}

export const magnitudeOf = (value: bigint): bigint => (value < 0n ? -value : value);

/** The number of bits in an integer's magnitude. */
export function bitLength(value: bigint): number {
  spendOn(value);
  const digits = magnitudeOf(value).toString(32);
  return digits.length * 5 - (Math.clz32(parseInt(digits.charAt(0), 32)) - 27);
}

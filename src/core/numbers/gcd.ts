import { bitLength, magnitudeOf, spendOn } from './size';

const LARGEST_SMALL = BigInt(Number.MAX_SAFE_INTEGER);

/** So many leading bits leave room for the cofactors to stay exact in a double. */
const LEADING_BITS = 48;

export function smallGcd(first: number, second: number): number {
  let a = Math.abs(first);
  let b = Math.abs(second);
  while (b !== 0) {
    const rest = a % b;
    a = b;
    b = rest;
  }
  return a;
}

/** Lehmer's step: as many of Euclid's steps as the leading bits decide, applied all at once. */
function leap(a: bigint, b: bigint, shift: bigint): [bigint, bigint] {
  let [x, y] = [Number(a >> shift), Number(b >> shift)];
  let [p, q, r, s] = [1, 0, 0, 1];
  while (y + r !== 0 && y + s !== 0) {
    const quotient = Math.floor((x + p) / (y + r));
    if (quotient !== Math.floor((x + q) / (y + s))) break;
    [p, q, r, s] = [r, s, p - quotient * r, q - quotient * s];
    [x, y] = [y, x - quotient * y];
  }
  if (q === 0) return [b, a % b];
  return [a * BigInt(p) + b * BigInt(q), a * BigInt(r) + b * BigInt(s)];
}

function reduceToSmall(larger: bigint, smaller: bigint): [bigint, bigint] {
  let [a, b] = [larger, smaller];
  let length = bitLength(a);
  while (b > LARGEST_SMALL) {
    spendOn(a);
    [a, b] = leap(a, b, BigInt(length - LEADING_BITS));
    // The length mostly falls by little, and then the top of the number tells it.
    const below = Math.max(length - 2 * LEADING_BITS, 0);
    const top = a >> BigInt(below);
    length = top === 0n ? bitLength(a) : below + bitLength(top);
  }
  return [a, b];
}

export function bigGcd(first: bigint, second: bigint): bigint {
  let a = magnitudeOf(first);
  let b = magnitudeOf(second);
  if (a < b) [a, b] = [b, a];
  if (b > LARGEST_SMALL) [a, b] = reduceToSmall(a, b);
  if (b === 0n) return a;
  if (b === 1n) return b;
  return BigInt(smallGcd(Number(b), Number(a % b)));
}

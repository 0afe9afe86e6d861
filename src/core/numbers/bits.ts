import { subtractReals } from './arithmetic';
import { bitLength, checkBits, spendOn } from './size';
import { integer, type Integer } from './tower';

// Integers are taken as two's complement, with as many sign bits as are needed.

type Bitwise = (a: Integer, b: Integer) => Integer;

const isWord = (value: Integer): value is number =>
  typeof value === 'number' && (value | 0) === value;

function wide(value: Integer): bigint {
  if (typeof value === 'bigint') spendOn(value);
  return BigInt(value);
}

export const bitAnd: Bitwise = (a, b) =>
  isWord(a) && isWord(b) ? a & b : integer(wide(a) & wide(b));
export const bitOr: Bitwise = (a, b) =>
  isWord(a) && isWord(b) ? a | b : integer(wide(a) | wide(b));
export const bitXor: Bitwise = (a, b) =>
  isWord(a) && isWord(b) ? a ^ b : integer(wide(a) ^ wide(b));
export const bitNot = (a: Integer): Integer => subtractReals(-1, a) as Integer;

/** The bits that an integer needs beside its sign. */
export function integerLength(value: Integer): number {
  const plain = value < 0 ? bitNot(value) : value;
  return isWord(plain) ? 32 - Math.clz32(plain) : bitLength(BigInt(plain));
}

/** Shifts left, or right when `count` is negative. */
export function shift(value: Integer, count: Integer): Integer {
  if (value === 0) return 0;
  const places = Number(count);
  if (typeof value === 'number' && Math.abs(places) < 64) {
    const shifted = Math.floor(value * 2 ** places);
    if (Number.isSafeInteger(shifted)) return shifted;
  }
  checkBits(places);
  return integer(wide(value) << BigInt(count));
}

/** How many bits differ from the sign bit. */
export function bitCount(value: Integer): number {
  const digits = wide(value < 0 ? bitNot(value) : value).toString(2);
  return digits.replaceAll('0', '').length;
}

export const hasBit = (value: Integer, index: number): boolean =>
  bitAnd(shift(value, -Math.min(index, Number.MAX_SAFE_INTEGER)), 1) === 1;

/** `size` one-bits, the lowest at `position`. */
export const bitMask = (size: number, position = 0): Integer =>
  shift(bitNot(shift(-1, size)), position);

export const bitField = (value: Integer, size: number, position: number): Integer =>
  bitAnd(shift(value, -position), bitMask(size));

/** The bits of `ones` where `mask` has a one, and of `zeros` elsewhere. */
export const bitMerge = (mask: Integer, ones: Integer, zeros: Integer): Integer =>
  bitOr(bitAnd(mask, ones), bitAnd(bitNot(mask), zeros));

/** A number held as the sum of two doubles, which gives it about 106 bits (Dekker, 1971). */
export type Wide = readonly [high: number, low: number];

export const wide = (value: number): Wide => [value, 0];

function normalised(high: number, low: number): Wide {
  const sum = high + low;
  return [sum, low - (sum - high)];
}

export function plus(a: Wide, b: Wide): Wide {
  const sum = a[0] + b[0];
  const part = sum - a[0];
  return normalised(sum, a[0] - (sum - part) + (b[0] - part) + a[1] + b[1]);
}

export const negated = (a: Wide): Wide => [-a[0], -a[1]];

export const minus = (a: Wide, b: Wide): Wide => plus(a, negated(b));

/** The upper 26 bits of a double. The product of two such halves is exact. */
function upperHalf(value: number): number {
  const scaled = value * (2 ** 27 + 1);
  return scaled - (scaled - value);
}

export function times(a: Wide, b: Wide): Wide {
  const product = a[0] * b[0];
  const p = upperHalf(a[0]);
  const q = a[0] - p;
  const r = upperHalf(b[0]);
  const s = b[0] - r;
  const error = p * r - product + p * s + q * r + q * s;
  return normalised(product, error + a[0] * b[1] + a[1] * b[0]);
}

export function over(a: Wide, b: Wide): Wide {
  const first = a[0] / b[0];
  return normalised(first, minus(a, times(wide(first), b))[0] / b[0]);
}

/**
 * Elementary functions of doubles, rounded to the nearest. JavaScript's own miss the last digit for
 * up to one argument in ten, and differently in each browser, and a learner sees that digit.
 * Arguments of extreme size are left to JavaScript.
 */
import { minus, negated, over, plus, times, wide, type Wide } from './double-double';

const ONE = wide(1);
const LN2: Wide = [Math.LN2, 2.3190468138462996e-17];
const HALF_PI_PARTS = [Math.PI / 2, 6.123233995736766e-17, -1.4973849048591698e-33];

const INVERSE_FACTORIALS = [ONE];
for (let n = 1; n <= 23; n++)
  INVERSE_FACTORIALS.push(over(INVERSE_FACTORIALS[n - 1] ?? ONE, wide(n)));

/** The sum of x^i / n!, where n runs from `first` to `last` by `step` and i counts from 0. */
function series(x: Wide, first: number, last: number, step: number): Wide {
  let total = wide(0);
  for (let n = last; n >= first; n -= step)
    total = plus(times(total, x), INVERSE_FACTORIALS[n] ?? ONE);
  return total;
}

const isModerate = (x: number): boolean => Math.abs(x) > 1e-140 && Math.abs(x) < 1e140;

function wideExp(x: Wide): Wide {
  const twos = Math.round(x[0] / Math.LN2);
  const rest = minus(x, times(wide(twos), LN2));
  let result = series([rest[0] / 16, rest[1] / 16], 0, 11, 1);
  for (let count = 0; count < 4; count++) result = times(result, result);
  const scale = 2 ** twos;
  return [result[0] * scale, result[1] * scale];
}

function wideLog(x: number): Wide {
  const d = x - 1;
  if (Math.abs(d) < 1e-6) return plus(wide(d), wide(d * d * (d / 3 - 0.5 - (d * d) / 4)));
  // One step of Newton's method doubles the digits of JavaScript's answer.
  const guess = Math.log(x);
  return plus(wide(guess), minus(times(wide(x), wideExp(wide(-guess))), ONE));
}

export const exp = (x: number): number => (Math.abs(x) < 690 ? wideExp(wide(x))[0] : Math.exp(x));

export const log = (x: number): number => (x > 0 && isModerate(x) ? wideLog(x)[0] : Math.log(x));

export function power(x: number, y: number): number {
  // JavaScript makes NaN of some powers of 1 and -1, where IEEE 754 has 1.
  if (x === 1 || (x === -1 && Math.abs(y) === Infinity)) return 1;
  if (y === 2) return x * x;
  const guess = x ** y;
  const size = Math.abs(guess);
  if (!isModerate(x) || !isModerate(y) || !(size > 1e-290 && size < 1e305)) return guess;
  return Math.sign(guess) * wideExp(times(wide(y), wideLog(Math.abs(x))))[0];
}

export const cosh = (x: number): number => {
  const rising = exp(Math.abs(x));
  return Math.abs(x) > 0.35 && Math.abs(x) < 690 ? rising / 2 + 0.5 / rising : Math.cosh(x);
};

/** The sine of `x` plus so many quarter turns. */
function wideSine(x: number, quarters: number): Wide {
  const turns = Math.round(x / (Math.PI / 2));
  const rest = HALF_PI_PARTS.reduce(
    (left, part) => minus(left, times(wide(turns), wide(part))),
    wide(x),
  );
  const square = negated(times(rest, rest));
  const quadrant = (turns + quarters) & 3;
  const size = quadrant & 1 ? series(square, 0, 22, 2) : times(rest, series(square, 1, 23, 2));
  return quadrant & 2 ? negated(size) : size;
}

const isOrdinaryAngle = (x: number): boolean => Math.abs(x) > 1e-9 && Math.abs(x) < 1e9;

export const sin = (x: number): number => (isOrdinaryAngle(x) ? wideSine(x, 0)[0] : Math.sin(x));
export const cos = (x: number): number => (isOrdinaryAngle(x) ? wideSine(x, 1)[0] : Math.cos(x));
export const tan = (x: number): number =>
  isOrdinaryAngle(x) ? over(wideSine(x, 0), wideSine(x, 1))[0] : Math.tan(x);

/** The angle of a point, by one step of Newton's method from a guess. */
function refineAngle(guess: number, y: Wide, x: Wide): number {
  if (!isModerate(x[0]) || !isModerate(y[0])) return guess;
  const across = minus(times(y, wideSine(guess, 1)), times(x, wideSine(guess, 0)));
  return guess + across[0] / Math.hypot(x[0], y[0]);
}

function wideSqrt(x: Wide): Wide {
  const root = wide(Math.sqrt(x[0]));
  return plus(root, wide(minus(x, times(root, root))[0] / (2 * root[0])));
}

/** The other side of a right triangle whose hypotenuse is 1. */
const otherSide = (x: number): Wide => wideSqrt(times(minus(ONE, wide(x)), plus(ONE, wide(x))));

export const atan2 = (y: number, x: number): number =>
  refineAngle(Math.atan2(y, x), wide(y), wide(x));
export const atan = (x: number): number => atan2(x, 1);
export const asin = (x: number): number => refineAngle(Math.asin(x), wide(x), otherSide(x));
export const acos = (x: number): number => refineAngle(Math.acos(x), otherSide(x), wide(x));

export function hypot(x: number, y: number): number {
  if (!isModerate(x) || !isModerate(y)) return Math.hypot(x, y);
  return wideSqrt(plus(times(wide(x), wide(x)), times(wide(y), wide(y))))[0];
}

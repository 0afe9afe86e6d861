import { PURE, means } from '../../../../core/library/library';
import {
  divideRounding,
  gcd,
  lcm,
  modulo,
  remainder,
  type Rounding,
} from '../../../../core/numbers/division';
import {
  Float,
  asInteger,
  asReal,
  isInteger,
  signOf,
  type Integer,
  type Real,
} from '../../../../core/numbers/tower';
import { Values, type Value } from '../../../../core/values/data';
import { givesSingle, toFloat } from '../../numbers';
import { fn } from '../../registry';

const divide = (number: Value, divisor: Value, rounding: Rounding): [Integer, Real] =>
  divideRounding(asReal(number), asReal(divisor), rounding);

const ROUNDINGS = [
  ['floor', 'down'],
  ['ceiling', 'up'],
  ['truncate', 'towards zero'],
  ['round', 'to the nearest integer'],
] as const;

for (const [rounding, how] of ROUNDINGS) {
  fn(
    rounding,
    'number &optional divisor',
    `The quotient rounded ${how}, and the remainder as a second value.`,
    (number, divisor = 1) => new Values(divide(number, divisor, rounding)),
    PURE,
  );
  fn(
    `f${rounding}`,
    'number &optional divisor',
    `The quotient rounded ${how}, as a float, and the remainder.`,
    (number, divisor = 1) => {
      const [whole, left] = divide(number, divisor, rounding);
      const single = givesSingle(left);
      const sign = signOf(asReal(number)) * signOf(asReal(divisor));
      const keepsMinus = whole === 0 && sign < 0 && left instanceof Float && rounding !== 'round';
      return new Values([keepsMinus ? new Float(-0, single) : toFloat(whole, single), left]);
    },
    PURE,
  );
}

fn(
  'mod',
  'number divisor',
  'The remainder of a division, with the sign of the divisor.',
  (a, b) => (isInteger(a) && isInteger(b) ? modulo(a, b) : divide(a, b, 'floor')[1]),
  means('modulo'),
);
fn(
  'rem',
  'number divisor',
  'The remainder of a division, with the sign of the number.',
  (a, b) => (isInteger(a) && isInteger(b) ? remainder(a, b) : divide(a, b, 'truncate')[1]),
  means('remainder'),
);
fn(
  'gcd',
  '&rest integers',
  'The greatest integer that divides them all.',
  (integers) => integers.map(asInteger).reduce(gcd, 0),
  PURE,
);
fn(
  'lcm',
  '&rest integers',
  'The least integer that they all divide.',
  (integers) => integers.map(asInteger).reduce(lcm, 1),
  PURE,
);

import { PURE } from '../../../../../core/library/library';
import {
  bitAnd,
  bitNot,
  bitOr,
  bitXor,
  integerLength,
  shift,
} from '../../../../../core/numbers/bits';
import { shortcutForTwo } from '../../../../../core/library/common-case';
import { asInteger } from '../../../../../core/numbers/tower';
import type { Value } from '../../../../../core/values/data';
import { shared } from '../../../registry';

const { fn } = shared;

const OPERATIONS = [
  ['bitwise-and', bitAnd, -1, 'all have one'],
  ['bitwise-ior', bitOr, 0, 'any has one'],
  ['bitwise-xor', bitXor, 0, 'an odd number have one'],
] as const;

for (const [name, operate, identity, where] of OPERATIONS) {
  const onTwo = (a: Value, b: Value): Value => operate(asInteger(a), asInteger(b));
  fn(
    name,
    '&rest integers',
    `Combines integers bit by bit, setting a bit where ${where}.`,
    (integers) => integers.reduce(onTwo, identity),
    PURE,
  );
  shortcutForTwo(shared, name, onTwo);
}

fn(
  'bitwise-not',
  'integer',
  'The integer with every bit turned over.',
  (a) => bitNot(asInteger(a)),
  PURE,
);
fn(
  'arithmetic-shift',
  'integer count',
  'Shifts the bits left, or right if the count is negative.',
  (a, count) => shift(asInteger(a), asInteger(count)),
  PURE,
);
fn(
  'integer-length',
  'integer',
  'How many bits an integer needs beside its sign.',
  (a) => integerLength(asInteger(a)),
  PURE,
);

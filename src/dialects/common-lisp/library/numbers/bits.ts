import { wrongType } from '../../../../core/fault';
import { PURE } from '../../../../core/library/library';
import {
  bitAnd,
  bitCount,
  bitField,
  bitMask,
  bitMerge,
  bitNot,
  bitOr,
  bitXor,
  hasBit,
  integerLength,
  shift,
} from '../../../../core/numbers/bits';
import { shortcutForTwo } from '../../../../core/library/common-case';
import { asInteger, asNatural, type Integer } from '../../../../core/numbers/tower';
import { Cons, type Value } from '../../../../core/values/data';
import { constant, fn, library, predicate } from '../../registry';

interface Operation {
  readonly name: string;
  readonly operate: (a: Integer, b: Integer) => Integer;
  /** Where the result has a one. */
  readonly where: string;
  /** The result for no arguments, if its function takes any number of them. */
  readonly identity?: Integer;
}

/** In the order of SBCL's values for the `boole-` constants. The first six have no `log` function. */
const OPERATIONS: readonly Operation[] = [
  { name: 'clr', operate: () => 0, where: 'nowhere' },
  { name: 'set', operate: () => -1, where: 'everywhere' },
  { name: '1', operate: (a) => a, where: 'where the first has one' },
  { name: '2', operate: (_, b) => b, where: 'where the second has one' },
  { name: 'c1', operate: bitNot, where: 'where the first has none' },
  { name: 'c2', operate: (_, b) => bitNot(b), where: 'where the second has none' },
  { name: 'and', operate: bitAnd, where: 'where all have one', identity: -1 },
  { name: 'ior', operate: bitOr, where: 'where any has one', identity: 0 },
  { name: 'xor', operate: bitXor, where: 'where an odd number have one', identity: 0 },
  { name: 'eqv', operate: (a, b) => bitNot(bitXor(a, b)), where: 'where they agree', identity: -1 },
  { name: 'nand', operate: (a, b) => bitNot(bitAnd(a, b)), where: 'unless both have one' },
  { name: 'nor', operate: (a, b) => bitNot(bitOr(a, b)), where: 'where neither has one' },
  {
    name: 'andc1',
    operate: (a, b) => bitAnd(bitNot(a), b),
    where: 'where only the second has one',
  },
  { name: 'andc2', operate: (a, b) => bitAnd(a, bitNot(b)), where: 'where only the first has one' },
  { name: 'orc1', operate: (a, b) => bitOr(bitNot(a), b), where: 'unless only the first has one' },
  { name: 'orc2', operate: (a, b) => bitOr(a, bitNot(b)), where: 'unless only the second has one' },
];

OPERATIONS.forEach(({ name, operate, where, identity }, code) => {
  constant(`boole-${name}`, `Tells boole to set a bit ${where}.`, code);
  if (code < 6) return;
  const description = `Combines integers bit by bit, setting a bit ${where}.`;
  const onTwo = (a: Value, b: Value): Integer => operate(asInteger(a), asInteger(b));
  if (identity === undefined) fn(`log${name}`, 'first second', description, onTwo, PURE);
  else {
    fn(`log${name}`, '&rest integers', description, (all) => all.reduce(onTwo, identity), PURE);
    shortcutForTwo(library, `log${name}`, onTwo);
  }
});

fn(
  'boole',
  'operation first second',
  'Combines two integers bit by bit, as a boole- constant says.',
  (code, a, b) => {
    const operation = typeof code === 'number' ? OPERATIONS[code] : undefined;
    if (!operation) throw wrongType('boole- constant', code);
    return operation.operate(asInteger(a), asInteger(b));
  },
  PURE,
);

fn(
  'lognot',
  'integer',
  'The integer with every bit turned over.',
  (a) => bitNot(asInteger(a)),
  PURE,
);
fn(
  'logcount',
  'integer',
  'How many bits differ from the sign bit.',
  (a) => bitCount(asInteger(a)),
  PURE,
);
fn(
  'integer-length',
  'integer',
  'How many bits an integer needs beside its sign.',
  (a) => integerLength(asInteger(a)),
  PURE,
);
fn(
  'ash',
  'integer count',
  'Shifts the bits left, or right if the count is negative.',
  (a, count) => shift(asInteger(a), asInteger(count)),
  PURE,
);
predicate('logbitp', 'index integer', 'Whether the bit at an index is set.', (index, a) =>
  hasBit(asInteger(a), asNatural(index)),
);
predicate(
  'logtest',
  'first second',
  'Whether some bit is set in both integers.',
  (a, b) => bitAnd(asInteger(a), asInteger(b)) !== 0,
);

/** As in SBCL, a byte specifier is a cons of its size and position. */
function asByte(value: Value): [size: number, position: number] {
  if (value instanceof Cons) return [asNatural(value.car), asNatural(value.cdr)];
  throw wrongType('byte specifier', value);
}

const load = (byte: Value, whole: Value): Integer => bitField(asInteger(whole), ...asByte(byte));
const deposit = (bits: Integer, byte: Value, whole: Value): Integer =>
  bitMerge(bitMask(...asByte(byte)), bits, asInteger(whole));

fn(
  'byte',
  'size position',
  'Names a run of bits by its size and its lowest position.',
  (size, position) => new Cons(asNatural(size), asNatural(position)),
  PURE,
);
fn('byte-size', 'byte', 'How many bits a byte specifier names.', (byte) => asByte(byte)[0], PURE);
fn(
  'byte-position',
  'byte',
  'The lowest position that a byte specifier names.',
  (byte) => asByte(byte)[1],
  PURE,
);
fn('ldb', 'byte integer', 'A run of bits of an integer, shifted down to position 0.', load, PURE);
predicate(
  'ldb-test',
  'byte integer',
  'Whether any bit in a run is set.',
  (byte, whole) => load(byte, whole) !== 0,
);
fn(
  'mask-field',
  'byte integer',
  'A run of bits of an integer, left in their place.',
  (byte, whole) => deposit(asInteger(whole), byte, 0),
  PURE,
);
fn(
  'dpb',
  'bits byte integer',
  'The integer with a run replaced by the lowest of the bits.',
  (bits, byte, whole) => deposit(shift(asInteger(bits), asByte(byte)[1]), byte, whole),
  PURE,
);
fn(
  'deposit-field',
  'bits byte integer',
  'The integer with a run replaced by the same run of the bits.',
  (bits, byte, whole) => deposit(asInteger(bits), byte, whole),
  PURE,
);

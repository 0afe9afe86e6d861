import { refused } from '../../../../core/fault';
import type { Value } from '../../../../core/values/data';
import {
  dimensionsOf,
  elementsOf,
  makeArray,
  setElement,
  totalSize,
  type AnyArray,
} from '../../arrays';
import { BIT_ELEMENT } from '../../element-types';
import { fn } from '../../registry';
import { T, isGiven } from '../../symbols';
import { asBitArray } from './access';

type Gate = (a: number, b: number) => number;

function withSameShape(model: AnyArray, value: Value): AnyArray {
  const array = asBitArray(value);
  if (dimensionsOf(array).join() === dimensionsOf(model).join()) return array;
  throw refused('{} and {} do not have the same dimensions', [model, array]);
}

const bitsOf = (array: AnyArray): number[] => elementsOf(array, 0, totalSize(array)) as number[];

/** The result goes into a new array, into the first if `destination` is `t`, or into that one. */
function combine(gate: Gate, first: Value, second: Value, destination: Value | undefined): Value {
  const left = asBitArray(first);
  const right = bitsOf(withSameShape(left, second));
  const bits = bitsOf(left).map((bit, index) => gate(bit, right[index] ?? 0) & 1);
  if (!isGiven(destination)) return makeArray(dimensionsOf(left), bits, BIT_ELEMENT);
  const target = destination === T ? left : withSameShape(left, destination);
  bits.forEach((bit, index) => setElement(target, index, bit));
  return target;
}

const GATES: [name: string, where: string, gate: Gate][] = [
  ['bit-and', 'both have 1', (a, b) => a & b],
  ['bit-ior', 'either has 1', (a, b) => a | b],
  ['bit-xor', 'the two differ', (a, b) => a ^ b],
  ['bit-eqv', 'the two agree', (a, b) => ~(a ^ b)],
  ['bit-nand', 'either has 0', (a, b) => ~(a & b)],
  ['bit-nor', 'both have 0', (a, b) => ~(a | b)],
  ['bit-andc1', 'only the second has 1', (a, b) => ~a & b],
  ['bit-andc2', 'only the first has 1', (a, b) => a & ~b],
  ['bit-orc1', 'the first has 0 or the second has 1', (a, b) => ~a | b],
  ['bit-orc2', 'the first has 1 or the second has 0', (a, b) => a | ~b],
];

for (const [name, where, gate] of GATES) {
  fn(
    name,
    'bits1 bits2 &optional result',
    `A bit array with 1 wherever ${where}.`,
    (first, second, result) => combine(gate, first, second, result),
  );
}

fn('bit-not', 'bits &optional result', 'A bit array with every bit turned over.', (bits, result) =>
  combine((bit) => ~bit, bits, bits, result),
);

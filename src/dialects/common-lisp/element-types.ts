/** The specialised kinds of array that SBCL has, and which of them serves a type specifier. */
import { wrongType } from '../../core/fault';
import { Complex, Float, isInteger } from '../../core/numbers/tower';
import { Char, Cons, Sym, type Value } from '../../core/values/data';
import { list, toArray } from '../../core/values/lists';
import { COMMON_LISP, sym } from './symbols';

export interface ElementType {
  /** Its specifier as text in lower case: "t", "bit", "(unsigned-byte 8)". */
  readonly name: string;
  /** What a beginner would call an element. */
  readonly noun: string;
  /** What a new array is filled with. */
  readonly zero: Value;
  accepts(value: Value): boolean;
}

interface IntegerType extends ElementType {
  readonly low: bigint;
  readonly high: bigint;
}

export const ANY_ELEMENT: ElementType = { name: 't', noun: 'value', zero: 0, accepts: () => true };

export const CHARACTER_ELEMENT: ElementType = {
  name: 'character',
  noun: 'character',
  zero: Char.of(0),
  accepts: (value) => value instanceof Char,
};

export const BASE_CHAR_ELEMENT: ElementType = {
  name: 'base-char',
  noun: 'ASCII character',
  zero: Char.of(0),
  accepts: (value) => value instanceof Char && value.code < 128,
};

const NO_ELEMENT: ElementType = {
  name: 'nil',
  noun: 'value of the empty type',
  zero: 0,
  accepts: () => false,
};

function integers(name: string, low: bigint, high: bigint): IntegerType {
  const [least, most] = [Number(low), Number(high)];
  const accepts = (value: Value): boolean =>
    typeof value === 'number'
      ? value >= least && value <= most
      : typeof value === 'bigint' && value >= low && value <= high;
  const noun = name === 'bit' ? 'bit (0 or 1)' : `whole number from ${low} to ${high}`;
  return { name, noun, zero: 0, accepts, low, high };
}

const unsigned = (bits: number, name = `(unsigned-byte ${bits})`): IntegerType =>
  integers(name, 0n, (1n << BigInt(bits)) - 1n);

const signed = (bits: number, name = `(signed-byte ${bits})`): IntegerType =>
  integers(name, -(1n << BigInt(bits - 1)), (1n << BigInt(bits - 1)) - 1n);

export const BIT_ELEMENT: IntegerType = unsigned(1, 'bit');
const FIXNUM_ELEMENT = signed(63, 'fixnum');

/** The first that holds a range is the one that serves it. */
const INTEGER_TYPES: readonly IntegerType[] = [
  BIT_ELEMENT,
  ...[2, 4, 7, 8, 15, 16, 31, 32, 62, 63, 64].map((bits) => unsigned(bits)),
  ...[8, 16, 32].map((bits) => signed(bits)),
  FIXNUM_ELEMENT,
  signed(64),
];

function floats(name: string, single: boolean): [real: ElementType, complex: ElementType] {
  const zero = new Float(0, single);
  const accepts = (value: Value): boolean => value instanceof Float && value.single === single;
  return [
    { name, noun: name, zero, accepts },
    {
      name: `(complex ${name})`,
      noun: `complex number of ${name}s`,
      zero: new Complex(zero, zero),
      accepts: (value) => value instanceof Complex && accepts(value.real),
    },
  ];
}

const [SINGLE, COMPLEX_SINGLE] = floats('single-float', true);
const [DOUBLE, COMPLEX_DOUBLE] = floats('double-float', false);

const NAMED_TYPES = new Map<string, ElementType>([
  ['character', CHARACTER_ELEMENT],
  ['extended-char', CHARACTER_ELEMENT],
  ['base-char', BASE_CHAR_ELEMENT],
  ['standard-char', BASE_CHAR_ELEMENT],
  ['bit', BIT_ELEMENT],
  ['fixnum', FIXNUM_ELEMENT],
  ['short-float', SINGLE],
  ['single-float', SINGLE],
  ['double-float', DOUBLE],
  ['long-float', DOUBLE],
]);

/** The standard name at the head of a type specifier, in lower case, and what follows it. */
export function splitSpecifier(specifier: Value): [name: string, parameters: Value[]] {
  const [head, ...parameters] = specifier instanceof Cons ? toArray(specifier) : [specifier];
  const isStandard = head instanceof Sym && head.home === COMMON_LISP;
  return [isStandard ? head.name.toLowerCase() : '', parameters];
}

function integerBound(bound: Value, inwards: bigint): bigint | undefined {
  if (bound instanceof Cons) return isInteger(bound.car) ? BigInt(bound.car) + inwards : undefined;
  return isInteger(bound) ? BigInt(bound) : undefined;
}

function forRange(low: bigint | undefined, high: bigint | undefined): ElementType {
  if (low === undefined || high === undefined) return ANY_ELEMENT;
  return INTEGER_TYPES.find((type) => type.low <= low && type.high >= high) ?? ANY_ELEMENT;
}

/** The element type of the arrays that are made for a specifier in which no `deftype` is left. */
export function upgradeElementType(specifier: Value): ElementType {
  if (specifier === null) return NO_ELEMENT;
  const [name, parameters] = splitSpecifier(specifier);
  const [first = null, second = null] = parameters;
  switch (name) {
    case 'integer':
      return forRange(integerBound(first, 1n), integerBound(second, -1n));
    case 'mod':
      return isInteger(first) ? forRange(0n, BigInt(first) - 1n) : ANY_ELEMENT;
    case 'unsigned-byte':
    case 'signed-byte': {
      if (typeof first !== 'number' || first < 1 || first > 64) return ANY_ELEMENT;
      const { low, high } = name === 'signed-byte' ? signed(first) : unsigned(first);
      return forRange(low, high);
    }
    case 'complex': {
      const part = NAMED_TYPES.get(splitSpecifier(first)[0]);
      return part === SINGLE ? COMPLEX_SINGLE : part === DOUBLE ? COMPLEX_DOUBLE : ANY_ELEMENT;
    }
    case 'eql':
    case 'member': {
      const candidates = [...INTEGER_TYPES, BASE_CHAR_ELEMENT, CHARACTER_ELEMENT, SINGLE, DOUBLE];
      return candidates.find((type) => parameters.every((x) => type.accepts(x))) ?? ANY_ELEMENT;
    }
    default:
      return NAMED_TYPES.get(name) ?? ANY_ELEMENT;
  }
}

/** What `array-element-type` gives. */
export function elementSpecifier({ name }: ElementType): Value {
  if (name === 'nil') return null;
  if (!name.startsWith('(')) return sym(name);
  const [head = '', size = ''] = name.slice(1, -1).split(' ');
  return list(sym(head), head === 'complex' ? sym(size) : Number(size));
}

export const holdsCharacters = (type: ElementType): boolean =>
  type === CHARACTER_ELEMENT || type === BASE_CHAR_ELEMENT;

export function checkElement(type: ElementType, value: Value): Value {
  if (type.accepts(value)) return value;
  throw wrongType(type.noun, value, elementSpecifier(type));
}

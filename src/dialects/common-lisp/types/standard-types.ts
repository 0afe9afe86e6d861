/** The standard's type specifiers that take no other type, by name. */
import { refused, type Fault } from '../../../core/fault';
import { checkBits } from '../../../core/numbers/size';
import { integer, isInteger, isReal } from '../../../core/numbers/tower';
import { Cons, type Value } from '../../../core/values/data';
import { toArray } from '../../../core/values/lists';
import {
  ANY_ELEMENT,
  BASE_CHAR_ELEMENT,
  BIT_ELEMENT,
  CHARACTER_ELEMENT,
  type ElementType,
} from '../element-types';
import { standardClass } from '../objects/classes';
import { T, sym } from '../symbols';
import { ANYTHING, NOTHING, type Bound, type RealKind, type Type } from './type';

/** A parameter that is `*`, or is left out, comes as `undefined`. */
export type Parameter = Value | undefined;

const badParameter = (value: Value, expected: string): Fault =>
  refused(`a type specifier has {} where it needs ${expected}`, [value]);

const union = (...parts: Type[]): Type => ({ kind: 'or', parts });
const characters = (low: number, high: number): Type => ({ kind: 'character', low, high });

function bound(parameter: Parameter): Bound | undefined {
  if (parameter === undefined) return undefined;
  const limit = parameter instanceof Cons && parameter.cdr === null ? parameter.car : parameter;
  if (!isReal(limit)) throw badParameter(parameter, 'a number');
  return { limit, isOpen: parameter instanceof Cons };
}

const reals =
  (...of: RealKind[]) =>
  (low?: Value, high?: Value): Type => ({ kind: 'real', of, low: bound(low), high: bound(high) });

const integers = reals('integer');

function natural(parameter: Value, least: number): number {
  if (isInteger(parameter) && parameter >= least) return Number(parameter);
  throw badParameter(parameter, `a whole number that is at least ${least}`);
}

function powerOfTwo(bits: number): bigint {
  checkBits(bits);
  return 1n << BigInt(bits);
}

function signedByte(bits?: Value): Type {
  if (bits === undefined) return integers();
  const half = powerOfTwo(natural(bits, 1) - 1);
  return integers(integer(-half), integer(half - 1n));
}

const sizeOf = (parameter: Parameter): number | undefined =>
  parameter === undefined || parameter === sym('*') ? undefined : natural(parameter, 0);

const MAX_RANK = 129;

export function arrayType(isSimple: boolean, element?: ElementType, dimensions?: Value): Type {
  if (dimensions === undefined) return { kind: 'array', isSimple, element };
  if (isInteger(dimensions) && natural(dimensions, 0) >= MAX_RANK)
    throw badParameter(dimensions, 'a smaller rank');
  const sizes = isInteger(dimensions)
    ? new Array<Parameter>(Number(dimensions)).fill(undefined)
    : toArray(dimensions);
  return { kind: 'array', isSimple, element, dimensions: sizes.map(sizeOf) };
}

export const vectorType = (isSimple: boolean, element?: ElementType, size?: Value): Type => ({
  kind: 'array',
  isSimple,
  element,
  dimensions: [sizeOf(size)],
});

const vectors =
  (isSimple: boolean, ...elements: ElementType[]) =>
  (size?: Value): Type =>
    union(...elements.map((element) => vectorType(isSimple, element, size)));

const anyCons = (): Type => ({ kind: 'cons', car: ANYTHING, cdr: ANYTHING });
const NULL: Type = { kind: 'member', items: [null] };
const LAST_CODE = 0x10ffff;
const ALL_REALS: RealKind[] = ['integer', 'ratio', 'single', 'double'];

type Maker = (...parameters: Parameter[]) => Type;

let table: ReadonlyMap<string, Maker> | undefined;

/** A maker takes as many parameters as its specifier may have. */
export const standardType = (name: string): Maker | undefined => (table ??= makeTable()).get(name);

const makeTable = (): Map<string, Maker> =>
  new Map(
    Object.entries<Maker>({
      t: () => ANYTHING,
      nil: () => NOTHING,
      null: () => NULL,
      boolean: () => ({ kind: 'member', items: [null, T] }),
      keyword: () => ({ kind: 'keyword' }),
      list: () => union(anyCons(), NULL),
      atom: () => ({ kind: 'not', part: anyCons() }),
      'compiled-function': () => ({ kind: 'class', type: standardClass('function') }),
      number: () => union(reals(...ALL_REALS)(), { kind: 'complex', part: ANYTHING }),
      real: reals(...ALL_REALS),
      rational: reals('integer', 'ratio'),
      ratio: () => reals('ratio')(),
      integer: integers,
      float: reals('single', 'double'),
      'short-float': reals('single'),
      'single-float': reals('single'),
      'double-float': reals('double'),
      'long-float': reals('double'),
      bit: () => integers(0, 1),
      fixnum: () => signedByte(63),
      bignum: () => ({ kind: 'and', parts: [integers(), { kind: 'not', part: signedByte(63) }] }),
      mod: (size) => integers(0, new Cons(size ?? sym('*'), null)),
      'signed-byte': signedByte,
      'unsigned-byte': (bits) =>
        integers(0, bits === undefined ? bits : integer(powerOfTwo(natural(bits, 1)) - 1n)),
      character: () => characters(0, LAST_CODE),
      'base-char': () => characters(0, 127),
      'extended-char': () => characters(128, LAST_CODE),
      'standard-char': () => union(characters(32, 126), characters(10, 10)),
      'simple-vector': vectors(true, ANY_ELEMENT),
      string: vectors(false, CHARACTER_ELEMENT, BASE_CHAR_ELEMENT),
      'simple-string': vectors(true, CHARACTER_ELEMENT, BASE_CHAR_ELEMENT),
      'base-string': vectors(false, BASE_CHAR_ELEMENT),
      'simple-base-string': vectors(true, BASE_CHAR_ELEMENT),
      'bit-vector': vectors(false, BIT_ELEMENT),
      'simple-bit-vector': vectors(true, BIT_ELEMENT),
    }),
  );

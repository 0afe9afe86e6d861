/**
 * Two types cut all values into finitely many regions, within which no value can be told from
 * another. So one is a subtype of the other if that holds for a witness from each region.
 */
import { allocate, spend } from '../../../core/meter';
import { addReals, subtractReals } from '../../../core/numbers/arithmetic';
import { roundReal } from '../../../core/numbers/division';
import {
  Complex,
  Float,
  denominatorOf,
  isReal,
  ratio,
  toDouble,
  toRational,
  type Real,
} from '../../../core/numbers/tower';
import { Char, Cons, Sym, type Value } from '../../../core/values/data';
import { ANY_ELEMENT, BASE_CHAR_ELEMENT, BIT_ELEMENT, CHARACTER_ELEMENT } from '../element-types';
import { classes, standardClass } from '../objects/classes';
import { ancestorsOf } from '../objects/layout';
import { STANDARD_CLASSES } from '../objects/standard-classes';
import { KEYWORD } from '../symbols';
import { ArraySpecimen } from './array-shape';
import { ClassSpecimen, matches, type ArrayType, type Type, type Verdict } from './type';

function leavesOf(type: Type): Type[] {
  if (type.kind === 'and' || type.kind === 'or') return type.parts.flatMap(leavesOf);
  return type.kind === 'not' ? leavesOf(type.part) : [type];
}

function floatsAround(value: number, single: boolean): Float[] {
  const step = Math.max(
    Math.abs(value) * 2 ** (single ? -23 : -52),
    single ? 2 ** -149 : Number.MIN_VALUE,
  );
  const floats = [value - step, value, value + step].map((each) => new Float(each, single));
  return floats.filter((each) => Number.isFinite(each.value));
}

function realWitnesses(limits: readonly Real[]): Real[] {
  const exact = [0, ...limits.map(toRational)];
  const finest = exact.map(denominatorOf).reduce((a, b) => (a > b ? a : b));
  // Less than the distance between any two limits.
  const hair = ratio(1n, 2n * finest * finest + 1n);
  return exact.flatMap((limit) => [
    limit,
    addReals(limit, hair),
    subtractReals(limit, hair),
    ...[-1, 0, 1].map((offset) => addReals(roundReal(limit, 'floor'), offset)),
    ...floatsAround(toDouble(limit), true),
    ...floatsAround(toDouble(limit), false),
  ]);
}

const characterWitnesses = (codes: readonly number[]): Char[] =>
  [0, ...codes]
    .flatMap((code) => [code - 1, code, code + 1])
    .filter((code) => code >= 0 && code <= 0x10ffff)
    .map((code) => Char.of(code));

function dimensionWitnesses(types: readonly ArrayType[]): number[][] {
  const patterns = types.flatMap(({ dimensions }) => (dimensions ? [dimensions] : []));
  const ranks = new Set([1, ...patterns.map(({ length }) => length)]);
  ranks.add([...ranks].reduce((a, b) => Math.max(a, b)) + 1);
  return [...ranks].flatMap((rank) => {
    let found: number[][] = [[]];
    for (let axis = 0; axis < rank; axis++) {
      // No type can name the size -1, which so stands for all the others.
      const sizes = [...new Set([-1, ...patterns.map((each) => each[axis] ?? -1)])];
      allocate(found.length * sizes.length * rank);
      found = found.flatMap((front) => sizes.map((size) => [...front, size]));
    }
    return found;
  });
}

function arrayWitnesses(types: readonly ArrayType[]): Value[] {
  const unnamed = { ...ANY_ELEMENT };
  const usual = [ANY_ELEMENT, BIT_ELEMENT, CHARACTER_ELEMENT, BASE_CHAR_ELEMENT, unnamed];
  const elements = [...new Set([...usual, ...types.flatMap(({ element }) => element ?? [])])];
  return dimensionWitnesses(types).flatMap((dimensions) =>
    elements.flatMap((element) =>
      [true, false].map((isSimple) => new ArraySpecimen({ element, dimensions, isSimple })),
    ),
  );
}

/** The classes whose instances have witnesses of their own. */
const CONCRETE = ['number', 'character', 'symbol', 'list', 'array'];

function classWitnesses(): Value[] {
  const concrete = CONCRETE.map(standardClass);
  return [...[...STANDARD_CLASSES.keys()].map(standardClass), ...classes().named.values()]
    .filter((type) =>
      [...ancestorsOf(type)].every((each) => each.kind !== 'forward' && !concrete.includes(each)),
    )
    .map((type) => new ClassSpecimen(type));
}

/** One witness for each combination of answers that the types give. */
function distinctWitnesses(types: readonly Type[]): Value[] {
  const key = (value: Value): string => types.map((type) => String(matches(type, value))).join();
  return [...new Map(witnesses(types).map((value) => [key(value), value])).values()];
}

function consWitnesses(leaves: readonly Type[]): Value[] {
  const types = leaves.filter((leaf) => leaf.kind === 'cons');
  if (types.length === 0) return [new Cons(null, null)];
  const cdrs = distinctWitnesses(types.map(({ cdr }) => cdr));
  return distinctWitnesses(types.map(({ car }) => car)).flatMap((car) =>
    cdrs.map((cdr) => new Cons(car, cdr)),
  );
}

function witnesses(types: readonly Type[]): Value[] {
  const leaves = types.flatMap(leavesOf);
  const members = leaves.flatMap((leaf) => (leaf.kind === 'member' ? leaf.items : []));
  const parts = leaves.flatMap((leaf) => (leaf.kind === 'complex' ? leavesOf(leaf.part) : []));
  const bounds = [...leaves, ...parts].flatMap((leaf) =>
    leaf.kind === 'real' ? [leaf.low, leaf.high] : [],
  );
  const reals = realWitnesses([
    ...members.filter(isReal),
    ...bounds.flatMap((each) => (each ? [each.limit] : [])),
  ]);
  const codes = leaves.flatMap((leaf) => (leaf.kind === 'character' ? [leaf.low, leaf.high] : []));
  const found = [
    ...members,
    ...reals,
    ...reals.map((part) => new Complex(part, part)),
    ...characterWitnesses([
      ...codes,
      ...members.flatMap((each) => (each instanceof Char ? each.code : [])),
    ]),
    null,
    new Sym('OTHER'),
    new Sym('OTHER', KEYWORD),
    ...consWitnesses(leaves),
    ...arrayWitnesses(leaves.filter((leaf) => leaf.kind === 'array')),
    ...(leaves.some(({ kind }) => kind === 'class')
      ? classWitnesses()
      : [new ClassSpecimen(standardClass('t'))]),
  ];
  spend(found.length * (1 + leaves.length + (members.length >> 2)));
  return found;
}

export function isSubtype(narrow: Type, wide: Type): Verdict {
  let verdict: Verdict = true;
  for (const witness of witnesses([narrow, wide])) {
    const [inside, covered] = [matches(narrow, witness), matches(wide, witness)];
    if (inside === true && covered === false) return false;
    if (inside !== false && covered !== true) verdict = undefined;
  }
  return verdict;
}

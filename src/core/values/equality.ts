import { spend } from '../meter';
import { Complex, Float, Ratio } from '../numbers/tower';
import { Cons, LispObject, type Value } from './data';

/** What counts when an object is compared by its contents. */
export interface Contents {
  /** Two objects can be equal only when this is the same. */
  readonly kind: string | object;
  readonly text?: string;
  readonly parts?: readonly Value[];
  /** For unordered collections: pairs of values that must be equal, or `undefined` if none fit. */
  readonly align?: (other: Value) => (readonly [Value, Value])[] | undefined;
}

/** One of a dialect's notions of sameness. Comparing and hashing both follow from it. */
export interface Equivalence {
  readonly name: string;
  /** Whether cons cells are compared by what they hold. */
  readonly lists: boolean;
  /** An object's contents, or `undefined` when only its identity counts. */
  contents(value: LispObject): Contents | undefined;
  /** A stand-in to compare in an atom's place, such as its upper case. */
  normalise?(value: Value): Value;
}

export function numberContents(value: LispObject): Contents | undefined {
  if (value instanceof Float) {
    const text = Object.is(value.value, -0) ? '-0' : String(value.value);
    return { kind: value.single ? 'single' : 'double', text };
  }
  if (value instanceof Ratio) return { kind: 'ratio', parts: [value.numerator, value.denominator] };
  if (value instanceof Complex) return { kind: 'complex', parts: [value.real, value.imaginary] };
  return undefined;
}

export const IDENTITY: Equivalence = { name: 'eq', lists: false, contents: () => undefined };
export const SAME_ATOM: Equivalence = { name: 'eql', lists: false, contents: numberContents };

/** Identity, but numbers of one type and value are the same: `eql` and `eqv?`. */
export const isSameAtom = (left: Value, right: Value): boolean =>
  left === right ||
  ((left instanceof Float || left instanceof Ratio || left instanceof Complex) &&
    areEquivalent(SAME_ATOM, left, right));

/** Comparisons before cycles are looked for, which ordinary data never pays for. */
const TRUSTED_COMPARISONS = 200_000;

/** Compares without recursion, and ends on circular data. */
export function areEquivalent(rules: Equivalence, first: Value, second: Value): boolean {
  if (first === second) return true;
  const pending = [first, second];
  let assumed: Map<Value, Set<Value>> | undefined;
  for (let count = 0; pending.length > 0; count++) {
    let right = pending.pop() as Value;
    let left = pending.pop() as Value;
    if (rules.normalise) [left, right] = [rules.normalise(left), rules.normalise(right)];
    if (left === right) continue;
    spend(1);
    if (count > TRUSTED_COMPARISONS) {
      assumed ??= new Map();
      const partners = assumed.get(left) ?? new Set();
      if (partners.has(right)) continue;
      assumed.set(left, partners.add(right));
    }
    if (left instanceof Cons) {
      if (!rules.lists || !(right instanceof Cons)) return false;
      pending.push(left.cdr, right.cdr, left.car, right.car);
    } else if (!queueContents(rules, left, right, pending)) return false;
  }
  return true;
}

function queueContents(rules: Equivalence, left: Value, right: Value, pending: Value[]): boolean {
  const ours = left instanceof LispObject && rules.contents(left);
  const theirs = ours && right instanceof LispObject && rules.contents(right);
  if (!ours || !theirs || ours.kind !== theirs.kind || ours.text !== theirs.text) return false;
  if (ours.parts?.length !== theirs.parts?.length) return false;
  ours.parts?.forEach((part, index) => pending.push(part, theirs.parts?.[index] as Value));
  if (!ours.align) return true;
  const pairs = ours.align(right);
  pairs?.forEach((pair) => pending.push(...pair));
  return pairs !== undefined;
}

const identities = new WeakMap<object, number>();
let identityCount = 0;

/** Enough to tell long keys apart, and few enough to end on circular ones. */
const HASHED_PARTS = 2_000;

/** A 30-bit hash on which equivalent values agree. */
export function hashOf(rules: Equivalence, value: Value): number {
  let hash = 17;
  const mix = (code: number): void => {
    hash = Math.imul(hash ^ code, 0x9e3779b1);
    hash ^= hash >>> 15;
  };
  const mixText = (text: string): void => {
    for (let index = 0; index < text.length; index++) mix(text.charCodeAt(index));
  };
  const pending = [value];
  for (let count = 0; count < HASHED_PARTS && pending.length > 0; count++) {
    const next = pending.pop() as Value;
    const part = rules.normalise ? rules.normalise(next) : next;
    const contents = part instanceof LispObject && rules.contents(part);
    if (contents) {
      mixText(contents.text ?? '');
      pending.push(...(contents.parts?.slice(0, HASHED_PARTS) ?? []));
    } else if (part instanceof Cons && rules.lists) {
      mix(1);
      pending.push(part.cdr, part.car);
    } else if (typeof part === 'number') mix(part ^ (part / 2 ** 32));
    else if (typeof part === 'bigint') mix(Number(part % 1_000_000_007n));
    else if (part === null || typeof part === 'boolean') mix(part ? 2 : 3);
    else {
      if (!identities.has(part)) identities.set(part, ++identityCount);
      mix(identities.get(part) ?? 0);
    }
  }
  return hash & 0x3fffffff;
}

import { Sym, Vector, type LispObject, type Value } from '../../core/values/data';
import {
  IDENTITY,
  SAME_ATOM,
  areEquivalent,
  numberContents,
  type Contents,
  type Equivalence,
} from '../../core/values/equality';
import { Procedure } from '../../core/values/procedure';
import { Str } from '../../core/values/string';
import { isStruct } from './structures';

type Class<T> = abstract new (...args: never[]) => T;

const comparers = new Map<unknown, (value: never) => Contents | undefined>();

/** Says what `equal?` and hash tables compare in the objects of exactly this class. */
export function compareBy<T extends LispObject>(
  type: Class<T>,
  contents: (value: T) => Contents | undefined,
): void {
  comparers.set(type, contents);
}

export const EQUAL: Equivalence = {
  name: 'equal',
  lists: true,
  contents(value) {
    if (value instanceof Str) return { kind: 'string', text: value.text };
    if (value instanceof Vector) return { kind: 'vector', parts: value.items };
    const declared = comparers.get(value.constructor)?.(value as never);
    if (declared || !isStruct(value)) return declared ?? numberContents(value);
    const { type, slots } = value;
    return type.lineage.every(({ isOpen }) => isOpen) ? { kind: type, parts: slots } : undefined;
  },
};

/** Unlike a table, `equal?` does not ask a structure that compares itself for its hash code. */
const EQUAL_UNHASHED: Equivalence = {
  ...EQUAL,
  contents(value) {
    const contents = EQUAL.contents(value);
    return contents?.align && isStruct(value)
      ? { kind: contents.kind, align: contents.align }
      : contents;
  },
};

export const isEqual = (left: Value, right: Value): boolean =>
  left === right ||
  (typeof left === 'object' &&
    !(left instanceof Sym) &&
    areEquivalent(EQUAL_UNHASHED, left, right));

/** The rules of a table that finds keys as the function `test` would, if it is a standard one. */
export function rulesOfTest(test: Value): Equivalence | undefined {
  const operation = test instanceof Procedure ? test.info.operation : undefined;
  if (operation === 'same-contents') return EQUAL;
  return operation === 'same-atom' ? SAME_ATOM : operation === 'identical' ? IDENTITY : undefined;
}

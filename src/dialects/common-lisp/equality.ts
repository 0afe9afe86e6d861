import { Complex, Float, toRational } from '../../core/numbers/tower';
import { Char, type Value } from '../../core/values/data';
import {
  SAME_ATOM,
  areEquivalent,
  numberContents,
  type Contents,
  type Equivalence,
} from '../../core/values/equality';
import { HashTable } from '../../core/values/hash-table';
import { Str } from '../../core/values/string';
import { Structure } from '../../core/values/structure';
import { dimensionsOf, elementsOf, isArray, isBitVector, isVector, type AnyArray } from './arrays';
import { downcaseCode, isString, stringText } from './strings';

export const EQL: Equivalence = SAME_ATOM;

export const EQUAL: Equivalence = {
  name: 'equal',
  lists: true,
  contents(value) {
    if (isString(value)) return { kind: 'string', text: stringText(value) };
    if (isBitVector(value)) return { kind: 'bits', parts: elementsOf(value as AnyArray) };
    return numberContents(value);
  },
};

function tableContents(table: HashTable): Contents {
  const align = (other: Value): [Value, Value][] | undefined => {
    const pairs: [Value, Value][] = [];
    for (const [key, value] of table.entries()) {
      const theirs = (other as HashTable).get(key);
      if (theirs === undefined) return undefined;
      pairs.push([value, theirs]);
    }
    return pairs;
  };
  return { kind: table.rules, text: String(table.size), align };
}

function exactly(value: Value): Value {
  if (!(value instanceof Float)) return value;
  return Number.isFinite(value.value) ? toRational(value) : new Float(value.value);
}

export const EQUALP: Equivalence = {
  name: 'equalp',
  lists: true,
  contents(value) {
    if (isArray(value)) {
      const text = isVector(value) ? 'vector' : dimensionsOf(value).join();
      return { kind: 'array', text, parts: elementsOf(value) };
    }
    if (value instanceof Structure) return { kind: (value as Structure).type, parts: value.slots };
    if (value instanceof HashTable) return tableContents(value);
    return numberContents(value);
  },
  normalise(value) {
    if (value instanceof Char) return Char.of(downcaseCode(value.code));
    const isOnRealAxis = value instanceof Complex && exactly(value.imaginary) === 0;
    return exactly(isOnRealAxis ? value.real : value);
  },
};

export function isEqual(left: Value, right: Value): boolean {
  if (left === right) return true;
  if (typeof left !== 'object' || left === null || right === null) return false;
  if (left instanceof Str && right instanceof Str) return left.text === right.text;
  return areEquivalent(EQUAL, left, right);
}

export const isEqualp = (left: Value, right: Value): boolean => areEquivalent(EQUALP, left, right);

/** The conditions that SBCL signals for a value of the wrong type or an index out of range. */
import { Cons, type Value } from '../../../core/values/data';
import { list } from '../../../core/values/lists';
import { COMMON_LISP, T, sym } from '../symbols';
import { typeOf } from '../types/type-of';
import { simple, type Portrait, type ProblemOf, type Report } from './portrait';

export const typeError = (
  datum: Value,
  expected: Value,
  type = 'type-error',
  report?: Report,
): Portrait => ({
  type,
  slots: { datum, 'expected-type': expected },
  report,
});

/** The types for the nouns that are not simply their names. */
const TYPES_BY_NOUN = new Map([
  ['proper list', 'list'],
  ['association list', 'list'],
  ['property list', 'list'],
  ['non-empty list', 'cons'],
  ['real number', 'real'],
  ['rational number', 'rational'],
  ['floating-point number', 'float'],
  ['non-negative integer', 'unsigned-byte'],
]);

const COMPARISONS = new Set([
  '<',
  '>',
  '<=',
  '>=',
  'min',
  'max',
  'plusp',
  'minusp',
  'mod',
  'rem',
  'floor',
  'ceiling',
  'round',
  'truncate',
]);

export function wrongTypePortrait(
  { expected, value, native }: ProblemOf<'wrong-type'>,
  operator = '',
): Portrait {
  if (native instanceof Cons && (operator === 'ecase' || operator === 'ccase')) {
    const { slots } = typeError(value, native);
    return {
      type: 'case-failure',
      slots: { ...slots, name: sym(operator), possibilities: native.cdr },
    };
  }
  if (native !== undefined) return typeError(value, native);
  if (expected === 'number' && COMPARISONS.has(operator)) return typeError(value, sym('real'));
  const name = TYPES_BY_NOUN.get(expected) ?? expected.replaceAll(' ', '-');
  const type = COMMON_LISP.symbols.get(name.toUpperCase());
  let datum = value;
  // SBCL names the end of a dotted list. The bound is for a circular one.
  for (let count = 0; name === 'list' && datum instanceof Cons && count < 1e6; count++)
    datum = datum.cdr;
  if (type) return typeError(datum instanceof Cons || datum === null ? value : datum, type);
  const noun = expected === 'string, symbol or character' ? 'string designator' : expected;
  const text = `{} is not a${/^[aeiou]/.test(noun) ? 'n' : ''} ${noun}.`;
  const { slots, report } = simple('simple-type-error', text, [value]);
  return {
    type: 'simple-type-error',
    slots: { ...slots, datum: value, 'expected-type': T },
    report,
  };
}

export const boundsPortrait = (size: number, start: Value, end: Value): Portrait =>
  typeError(
    new Cons(start, end),
    list(sym('cons'), list(sym('integer'), 0, size)),
    'bounding-indices-bad-error',
    {
      text: `The bounding indices {} and {} are bad for a sequence of length ${size}.`,
      values: [start, end],
      references: [
        'Glossary entry for "bounding index designator"',
        'writeup for Issue SUBSEQ-OUT-OF-BOUNDS:IS-AN-ERROR',
      ],
    },
  );

export function indexPortrait(
  { index, size, container }: ProblemOf<'index-out-of-range'>,
  operator?: string,
): Portrait {
  const expected = list(sym('integer'), 0, list(size));
  if (container === null || container instanceof Cons) {
    const text = `The index {} is too large for a list of length ${size}.`;
    return typeError(index, expected, 'index-too-large-error', { text, values: [index] });
  }
  const type = operator?.includes('elt') ? 'index-too-large-error' : 'invalid-array-index-error';
  return typeError(index, expected, type, {
    text: `Invalid index {} for {}, should be a non-negative integer below ${size}.`,
    values: [index, typeOf(container)],
  });
}

import { wrongType } from '../../../../../core/fault';
import { PURE } from '../../../../../core/library/library';
import { shortcutForTwo } from '../../../../../core/library/common-case';
import { holdsInTurn } from '../../../../../core/numbers/arithmetic';
import { Char, type Value } from '../../../../../core/values/data';
import type { Layer } from '../../../layer';
import { shared } from '../../../registry';
import { asChar } from '../../../strings';

const { fn, predicate } = shared;

predicate('char?', 'value', 'Whether it is a character.', (value) => value instanceof Char);
fn(
  'char->integer',
  'char',
  'The Unicode number of a character.',
  (char) => asChar(char).code,
  PURE,
);
fn(
  'integer->char',
  'code',
  'The character that has a Unicode number.',
  (code) => {
    const isScalar =
      typeof code === 'number' && code >= 0 && code <= 0x10ffff && (code < 0xd800 || code > 0xdfff);
    if (!isScalar) throw wrongType('Unicode code point', code);
    return Char.of(code);
  },
  PURE,
);

/** A character stays as it is when its other case is several characters, as for ß. */
function recase(value: Value, convert: (text: string) => string): Char {
  const char = asChar(value);
  const text = convert(char.text);
  return text.length === char.text.length ? Char.from(text) : char;
}

const upcase = (char: Value): Char => recase(char, (text) => text.toUpperCase());
const downcase = (char: Value): Char => recase(char, (text) => text.toLowerCase());
const foldcase = (char: Value): Char => downcase(upcase(char));

fn('char-upcase', 'char', 'The character in upper case.', upcase, PURE);
fn('char-downcase', 'char', 'The character in lower case.', downcase, PURE);
fn(
  'char-foldcase',
  'char',
  'The character in the case that is used for comparing.',
  foldcase,
  PURE,
);

export function defineCharacterClass(
  layer: Layer,
  name: string,
  kind: string,
  members: RegExp,
): void {
  layer.predicate(name, 'char', `Whether a character is ${kind}.`, (char) =>
    members.test(asChar(char).text),
  );
}

defineCharacterClass(shared, 'char-alphabetic?', 'a letter', /\p{Alphabetic}/u);
defineCharacterClass(shared, 'char-numeric?', 'a digit', /\p{N}/u);
defineCharacterClass(shared, 'char-whitespace?', 'white space', /\p{White_Space}/u);
defineCharacterClass(shared, 'char-upper-case?', 'in upper case', /\p{Uppercase}/u);
defineCharacterClass(shared, 'char-lower-case?', 'in lower case', /\p{Lowercase}/u);

const ORDERINGS = [
  ['=?', 'are all the same', (order: number) => order === 0],
  ['<?', 'are in rising order', (order: number) => order < 0],
  ['>?', 'are in falling order', (order: number) => order > 0],
  ['<=?', 'never go down in order', (order: number) => order <= 0],
  ['>=?', 'never go up in order', (order: number) => order >= 0],
] as const;

/** Defines `prefix=?`, `prefix<?` and the other three. `subject` names what they compare. */
export function defineOrderings<Key>(
  prefix: string,
  subject: string,
  keyOf: (value: Value) => Key,
  compare: (a: Key, b: Key) => number,
): void {
  for (const [suffix, claim, holds] of ORDERINGS) {
    const inOrder = (a: Key, b: Key): boolean => holds(compare(a, b));
    predicate(
      prefix + suffix,
      'first &rest more',
      `Whether the ${subject} ${claim}.`,
      (first, more) => holdsInTurn([first, ...more].map(keyOf), inOrder),
    );
    shortcutForTwo(shared, prefix + suffix, (a, b) => inOrder(keyOf(a), keyOf(b)));
  }
}

const byCode = (a: Char, b: Char): number => a.code - b.code;

defineOrderings('char', 'characters', asChar, byCode);
defineOrderings('char-ci', 'characters, whatever their case,', foldcase, byCode);

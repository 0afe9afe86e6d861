import { wrongType } from '../../../../core/fault';
import { addCommonCase } from '../../../../core/library/common-case';
import { PURE } from '../../../../core/library/library';
import { holdsInTurn } from '../../../../core/numbers/arithmetic';
import { asNatural } from '../../../../core/numbers/tower';
import { Char, Sym, type Value } from '../../../../core/values/data';
import { constant, fn, library, predicate } from '../../registry';
import { asChar, designatedString, downcaseCode, isString, upcaseCode } from '../../strings';
import { sym, truthValue } from '../../symbols';

const CODE_LIMIT = 0x110000;

const DIGIT = /\p{Nd}/u;
const LETTER = /\p{L}/u;

export const isAlphanumeric = (text: string): boolean => LETTER.test(text) || DIGIT.test(text);

/** Unicode lays out the digits of every script in order, in unbroken runs of ten. */
function weightOf({ code, text }: Char): number {
  if (code < 128) return parseInt(text, 36);
  let below = 0;
  while (DIGIT.test(String.fromCodePoint(code - below))) below++;
  return below > 0 ? (below - 1) % 10 : NaN;
}

function asRadix(radix: Value): number {
  if (typeof radix === 'number' && radix >= 2 && radix <= 36) return radix;
  throw wrongType('base from 2 to 36', radix);
}

/** A character, or the only one in a string or in a symbol's name. */
export function designatedCharacter(value: Value): Char {
  if (value instanceof Char) return value;
  const text = isString(value) || value instanceof Sym ? designatedString(value) : '';
  if (text !== '' && Char.from(text).text === text) return Char.from(text);
  throw wrongType('character, or string of one character', value, sym('character'));
}

constant('char-code-limit', 'The number above the largest character code.', CODE_LIMIT);

predicate('characterp', 'object', 'Whether it is a character.', (object) => object instanceof Char);

fn(
  'character',
  'designator',
  'The character that a string or symbol of one letter stands for.',
  designatedCharacter,
  PURE,
);

for (const name of ['char-code', 'char-int']) {
  fn(
    name,
    'character',
    'The number of a character in Unicode.',
    (character) => asChar(character).code,
    PURE,
  );
}

fn(
  'code-char',
  'code',
  'The character with a number in Unicode.',
  (code) => {
    if (typeof code === 'number' && code >= 0 && code < CODE_LIMIT) return Char.of(code);
    throw wrongType('character code', code);
  },
  PURE,
);

fn(
  'char-upcase',
  'character',
  'A character in upper case.',
  (character) => Char.of(upcaseCode(asChar(character).code)),
  PURE,
);

fn(
  'char-downcase',
  'character',
  'A character in lower case.',
  (character) => Char.of(downcaseCode(asChar(character).code)),
  PURE,
);

fn(
  'digit-char-p',
  'character &optional radix',
  'The value of a digit, or nil if the character is none.',
  (character, radix = 10) => {
    const weight = weightOf(asChar(character));
    return weight < asRadix(radix) ? weight : null;
  },
  PURE,
);

fn(
  'digit-char',
  'weight &optional radix',
  'The digit with a value, or nil if there is none.',
  (weight, radix = 10) =>
    asNatural(weight) < asRadix(radix)
      ? Char.from(asNatural(weight).toString(36).toUpperCase())
      : null,
  PURE,
);

const CLASSES: [name: string, kind: string, holds: (character: Char) => boolean][] = [
  ['alpha-char-p', 'a letter', ({ text }) => LETTER.test(text)],
  ['alphanumericp', 'a letter or a digit', ({ text }) => isAlphanumeric(text)],
  ['upper-case-p', 'an upper-case letter', ({ code }) => downcaseCode(code) !== code],
  ['lower-case-p', 'a lower-case letter', ({ code }) => upcaseCode(code) !== code],
  ['both-case-p', 'a letter with two cases', ({ code }) => upcaseCode(code) !== downcaseCode(code)],
  [
    'graphic-char-p',
    'one that takes up a place in print',
    ({ code }) => (code > 31 && code < 127) || code > 159,
  ],
  [
    'standard-char-p',
    'one of the 96 standard ones',
    ({ code }) => (code > 31 && code < 127) || code === 10,
  ],
];

for (const [name, kind, holds] of CLASSES) {
  predicate(name, 'character', `Whether a character is ${kind}.`, (character) =>
    holds(asChar(character)),
  );
}

const inTurn =
  (holds: (a: number, b: number) => boolean) =>
  (codes: number[]): boolean =>
    holdsInTurn(codes, holds);

const ORDERS: [
  exact: string,
  caseless: string,
  how: string,
  holds: (codes: number[]) => boolean,
][] = [
  ['char=', 'char-equal', 'are all the same', inTurn((a, b) => a === b)],
  ['char/=', 'char-not-equal', 'all differ', (codes) => new Set(codes).size === codes.length],
  ['char<', 'char-lessp', 'rise', inTurn((a, b) => a < b)],
  ['char>', 'char-greaterp', 'fall', inTurn((a, b) => a > b)],
  ['char<=', 'char-not-greaterp', 'never fall', inTurn((a, b) => a <= b)],
  ['char>=', 'char-not-lessp', 'never rise', inTurn((a, b) => a >= b)],
];

for (const [exact, caseless, how, holds] of ORDERS) {
  predicate(exact, 'character &rest more', `Whether the characters ${how}.`, (first, more) =>
    holds([first, ...more].map((character) => asChar(character).code)),
  );
  predicate(
    caseless,
    'character &rest more',
    `Whether the characters ${how}, ignoring case.`,
    (first, more) =>
      holds([first, ...more].map((character) => downcaseCode(asChar(character).code))),
  );
}

addCommonCase(library.procedure('char='), (count, a, b) =>
  count === 2 && a instanceof Char && b instanceof Char ? truthValue(a === b) : undefined,
);

/** The teaching languages treat a string as made of strings of one character. */
import { outOfRange, wrongType } from '../../../../core/fault';
import { PURE } from '../../../../core/library/library';
import { asNatural, isReal, toDouble } from '../../../../core/numbers/tower';
import type { Value } from '../../../../core/values/data';
import { listFrom, toArray } from '../../../../core/values/lists';
import { Str } from '../../../../core/values/string';
import { allocate } from '../../../../core/meter';
import { teaching } from '../../registry';
import { asString } from '../../strings';

const { fn, predicate } = teaching;

function asLetter(value: Value): Str {
  if (value instanceof Str && value.length === 1) return value;
  throw wrongType('string of one character', value);
}

fn(
  'explode',
  'string',
  'The characters of a string, as a list of strings.',
  (string) => listFrom(Array.from(asString(string).text, (letter) => new Str(letter))),
  PURE,
);

fn(
  'implode',
  'letters',
  'Joins a list of strings of one character.',
  (letters) =>
    new Str(
      toArray(letters)
        .map((letter) => asLetter(letter).text)
        .join(''),
    ),
  PURE,
);

fn(
  'string-ith',
  'string index',
  'The character at an index, as a string.',
  (value, position) => {
    const [string, index] = [asString(value), asNatural(position)];
    if (index >= string.length) throw outOfRange(index, string.length, string);
    return new Str(string.slice(index, index + 1));
  },
  PURE,
);

fn(
  'replicate',
  'count string',
  'A string repeated some times.',
  (count, string) => {
    const [times, { text }] = [asNatural(count), asString(string)];
    allocate(Math.floor((times * text.length) / 32));
    return new Str(text.repeat(times));
  },
  PURE,
);

fn(
  'int->string',
  'code',
  'The string of the one character that has a code.',
  (value) => {
    const code = asNatural(value);
    if (code > 0x10ffff || (code >= 0xd800 && code < 0xe000))
      throw wrongType("character's code", value);
    return new Str(String.fromCodePoint(code));
  },
  PURE,
);

fn(
  'string->int',
  'letter',
  'The code of a string of one character.',
  (letter) => asLetter(letter).at(0),
  PURE,
);

fn(
  'number->string-digits',
  'number digits',
  'A number as a string, with at most some digits after the point.',
  (number, digits) => {
    if (!isReal(number)) throw wrongType('real number', number);
    const fixed = toDouble(number).toFixed(Math.min(asNatural(digits), 100));
    return new Str(fixed.includes('.') ? fixed.replace(/\.?0+$/, '') : fixed);
  },
  PURE,
);

const KINDS = {
  alphabetic: ['letters', /^\p{Alphabetic}*$/u],
  numeric: ['digits', /^\p{N}*$/u],
  whitespace: ['white space', /^\p{White_Space}*$/u],
  'upper-case': ['upper-case letters', /^\p{Uppercase}*$/u],
  'lower-case': ['lower-case letters', /^\p{Lowercase}*$/u],
} as const;
for (const [kind, [noun, pattern]] of Object.entries(KINDS)) {
  predicate(`string-${kind}?`, 'string', `Whether it holds nothing but ${noun}.`, (string) =>
    pattern.test(asString(string).text),
  );
}

predicate(
  'string-contains?',
  'part string',
  'Whether the first string occurs in the second.',
  (part, string) => asString(string).text.includes(asString(part).text),
);

predicate(
  'string-contains-ci?',
  'part string',
  'Whether the first string occurs in the second, whatever its case.',
  (part, string) => asString(string).text.toLowerCase().includes(asString(part).text.toLowerCase()),
);

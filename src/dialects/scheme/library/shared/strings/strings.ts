import { refused } from '../../../../../core/fault';
import { PURE } from '../../../../../core/library/library';
import { shortcutForTwo } from '../../../../../core/library/common-case';
import { spend } from '../../../../../core/meter';
import { asNatural } from '../../../../../core/numbers/tower';
import { Char, VOID, type Value } from '../../../../../core/values/data';
import { listFrom, toArray } from '../../../../../core/values/lists';
import { Str } from '../../../../../core/values/string';
import { followsRacket } from '../../../numbers';
import { shared } from '../../../registry';
import {
  asChar,
  asIndex,
  asMutableString,
  asRange,
  asString,
  charactersOf,
  compareTexts,
  joined,
  textBetween,
  textOf,
} from '../../../strings';
import { defineOrderings } from '../characters/characters';

const { fn, predicate } = shared;

export const stringOf = (characters: readonly Value[]): Str =>
  joined(characters.map((char) => asChar(char).text));

predicate('string?', 'value', 'Whether it is a string.', (value) => value instanceof Str);
fn(
  'make-string',
  'length &optional char',
  'A new string that repeats one character.',
  (length, char = Char.of(0)) => Str.filled(asNatural(length), asChar(char).text),
  PURE,
);
fn('string', '&rest chars', 'A new string of these characters.', stringOf, PURE);
fn(
  'string-length',
  'string',
  'How many characters a string has.',
  (string) => asString(string).length,
  PURE,
);
fn(
  'string-ref',
  'string index',
  'The character at an index, counting from 0.',
  (value, index) => {
    const string = asString(value);
    return Char.of(string.at(asIndex(index, string.length, string)));
  },
  PURE,
);
fn(
  'substring',
  'string start &optional end',
  'The part of a string from start up to, but not including, end.',
  (string, start, end) => new Str(textBetween(string, start, end)),
  PURE,
);
fn(
  'string-copy',
  'string &optional start end',
  'A new string with the same characters.',
  (string, start, end) => new Str(textBetween(string, start, end)),
  PURE,
);
fn(
  'string-append',
  '&rest strings',
  'A new string of the strings one after another.',
  (strings) => joined(strings.map(textOf)),
  PURE,
);
shortcutForTwo(shared, 'string-append', (a, b) => new Str(asString(a).text + asString(b).text));
fn(
  'string-append*',
  'first &rest more',
  'Like string-append, but the last argument is a list of strings.',
  (first, more) => {
    const parts = [first, ...more];
    return joined([...parts.slice(0, -1), ...toArray(parts.at(-1) ?? null)].map(textOf));
  },
  PURE,
);
fn(
  'string->list',
  'string &optional start end',
  'A list of the characters of a string.',
  (string, start, end) => listFrom(charactersOf(textBetween(string, start, end))),
  PURE,
);
fn(
  'list->string',
  'chars',
  'A new string of the characters in a list.',
  (chars) => stringOf(toArray(chars)),
  PURE,
);

fn(
  'string-set!',
  'string index char',
  'Changes the character at an index.',
  (value, index, char) => {
    const string = asMutableString(value);
    string.set(asIndex(index, string.length, string), asChar(char).code);
    return VOID;
  },
);

fn(
  'string-fill!',
  'string char &optional start end',
  'Changes every character of a string to the same one.',
  (value, char, start, end) => {
    const string = asMutableString(value);
    const { code } = asChar(char);
    const [from, to] = asRange(string, string.length, start, end);
    spend(to - from);
    for (let index = from; index < to; index++) string.set(index, code);
    return VOID;
  },
);

fn(
  'string-copy!',
  'target at source &optional start end',
  'Copies characters into a string, from an index on.',
  (value, at, source, start, end) => {
    const target = asMutableString(value);
    const [offset] = asRange(target, target.length, at);
    const characters = charactersOf(textBetween(source, start, end));
    if (offset + characters.length > target.length)
      throw refused('{} has no room for {} characters from index {}', [
        target,
        characters.length,
        at,
      ]);
    characters.forEach(({ code }, index) => target.set(offset + index, code));
    return followsRacket() ? VOID : offset + characters.length;
  },
);

const folded = (string: Value): string =>
  textOf(string).toUpperCase().toLowerCase().replaceAll('ς', 'σ');

fn(
  'string-upcase',
  'string',
  'The string in upper case.',
  (string) => new Str(textOf(string).toUpperCase()),
  PURE,
);
fn(
  'string-downcase',
  'string',
  'The string in lower case.',
  (string) => new Str(textOf(string).toLowerCase()),
  PURE,
);
fn(
  'string-foldcase',
  'string',
  'The string in the case that is used for comparing.',
  (string) => new Str(folded(string)),
  PURE,
);
fn(
  'string-titlecase',
  'string',
  'The string with a capital at the start of each word.',
  (string) =>
    new Str(
      textOf(string).replace(
        /(\p{Cased})([\p{Cased}\p{Case_Ignorable}]*)/gu,
        (_, first: string, rest: string) => first.toUpperCase() + rest.toLowerCase(),
      ),
    ),
  PURE,
);

defineOrderings('string', 'strings', textOf, compareTexts);
defineOrderings('string-ci', 'strings, whatever their case,', folded, compareTexts);

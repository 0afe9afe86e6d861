import { wrongType } from '../../../../../core/fault';
import { PURE } from '../../../../../core/library/library';
import { mapTask } from '../../../../../core/machine/task';
import { allocate } from '../../../../../core/meter';
import { asNatural } from '../../../../../core/numbers/tower';
import { Char, Vector, type Value } from '../../../../../core/values/data';
import { listFrom } from '../../../../../core/values/lists';
import { Str } from '../../../../../core/values/string';
import { printToString } from '../../../printer/print';
import { mit } from '../../../registry';
import {
  asChar,
  asRange,
  asString,
  characterIndexer,
  charactersOf,
  joined,
  textBetween,
  textOf,
} from '../../../strings';
import { stringOf } from '../../shared/strings/strings';

const { fn, predicate, task } = mit;

task(
  'string',
  '&rest values',
  'A new string of the values as display writes them.',
  function* (items) {
    return joined(yield* mapTask(items, (item) => printToString(item, 'display')));
  },
);

fn(
  'string->vector',
  'string &optional start end',
  'A vector of the characters of a string.',
  (string, start, end) => new Vector(charactersOf(textBetween(string, start, end))),
  PURE,
);
fn(
  'vector->string',
  'vector &optional start end',
  'A new string of the characters in a vector.',
  (vector, start, end) => {
    if (!(vector instanceof Vector)) throw wrongType('vector', vector);
    return stringOf(vector.items.slice(...asRange(vector, vector.items.length, start, end)));
  },
  PURE,
);

predicate(
  'string-null?',
  'string',
  'Whether a string is empty.',
  (string) => asString(string).length === 0,
);
fn(
  'string-head',
  'string end',
  'The part of a string before an index.',
  (string, end) => new Str(textBetween(string, 0, end)),
  PURE,
);
fn(
  'string-tail',
  'string start',
  'The part of a string from an index on.',
  (string, start) => new Str(textBetween(string, start)),
  PURE,
);
fn(
  'string-reverse',
  'string',
  'A new string with the characters in reverse.',
  (string) => stringOf(charactersOf(textOf(string)).reverse()),
  PURE,
);

for (const side of ['left', 'right']) {
  fn(
    `string-pad-${side}`,
    'string length &optional char',
    `The string filled or cut on the ${side} to a length.`,
    (value, length, char = Char.from(' ')) => {
      const [string, wanted] = [asString(value), asNatural(length)];
      const padding = Str.filled(Math.max(wanted - string.length, 0), asChar(char).text).text;
      if (side === 'right') return new Str(string.slice(0, wanted) + padding);
      return new Str(padding + string.slice(Math.max(string.length - wanted, 0)));
    },
    PURE,
  );
}

predicate(
  'string-prefix?',
  'prefix string',
  'Whether the second string starts with the first.',
  (prefix, string) => asString(string).text.startsWith(textOf(prefix)),
);
predicate(
  'string-suffix?',
  'suffix string',
  'Whether the second string ends with the first.',
  (suffix, string) => asString(string).text.endsWith(textOf(suffix)),
);
predicate(
  'substring?',
  'pattern string',
  'Whether the first string occurs in the second.',
  (pattern, string) => textOf(string).includes(textOf(pattern)),
);
predicate(
  'string-lower-case?',
  'string',
  'Whether a string has letters and all are in lower case.',
  (string) => /\p{Lowercase}/u.test(textOf(string)) && !/\p{Uppercase}/u.test(textOf(string)),
);
predicate(
  'string-upper-case?',
  'string',
  'Whether a string has letters and all are in upper case.',
  (string) => /\p{Uppercase}/u.test(textOf(string)) && !/\p{Lowercase}/u.test(textOf(string)),
);

/** The indexes at which a pattern starts, between optional bounds. Occurrences may overlap. */
function* occurrences(
  pattern: Value,
  string: Value,
  start: Value = 0,
  end?: Value,
): Generator<number, void, undefined> {
  const [wanted, text] = [textOf(pattern), textBetween(string, start, end)];
  const indexAt = characterIndexer(text);
  for (
    let at = text.indexOf(wanted);
    at >= 0;
    at = at < text.length ? text.indexOf(wanted, at + 1) : -1
  ) {
    allocate(1 + (wanted.length >> 8));
    yield asNatural(start) + indexAt(at);
  }
}

fn(
  'string-search-forward',
  'pattern string &optional start end',
  'The index at which a pattern first occurs in a string, or #f.',
  (pattern, string, start, end) => occurrences(pattern, string, start, end).next().value ?? false,
  PURE,
);
fn(
  'string-search-backward',
  'pattern string &optional start end',
  'The index at which a pattern last occurs in a string, or #f.',
  (pattern, string, start, end) => [...occurrences(pattern, string, start, end)].at(-1) ?? false,
  PURE,
);
fn(
  'string-search-all',
  'pattern string &optional start end',
  'A list of every index at which a pattern occurs in a string.',
  (pattern, string, start, end) => listFrom([...occurrences(pattern, string, start, end)]),
  PURE,
);

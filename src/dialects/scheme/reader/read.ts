import type { Task } from '../../../core/machine/task';
import { parseRational } from '../../../core/numbers/notation';
import { Float } from '../../../core/numbers/tower';
import type { Source } from '../../../core/source';
import type { InputPort } from '../../../core/text/ports';
import {
  datum,
  readDatum,
  readQuoted,
  skipBlockComment,
  unreadable,
  type Reading,
  type Token,
} from '../../../core/text/reader';
import { Char, Vector, type Value } from '../../../core/values/data';
import { list, toArray } from '../../../core/values/lists';
import { Str } from '../../../core/values/string';
import { keyword, sym } from '../symbols';

const WORD = /[^\s()[\]{}"',;`]*/y;
const CLOSERS = new Map(Object.entries({ '(': ')', '[': ']', '{': '}' }));
const PREFIXES = new Map(
  Object.entries({ "'": 'quote', '`': 'quasiquote', ',': 'unquote', ',@': 'unquote-splicing' }),
);
const ESCAPES = new Map(Object.entries({ n: '\n', t: '\t', r: '\r' }));
const CHARACTER_NAMES = new Map(
  Object.entries({ space: 32, newline: 10, tab: 9, return: 13, nul: 0 }),
);

function readCharacter(port: InputPort): Value {
  const first = port.next();
  const name = first + (/\p{L}/u.test(first) ? port.take(WORD) : '');
  const code = name === first ? first.codePointAt(0) : CHARACTER_NAMES.get(name);
  if (code === undefined) throw unreadable(`there is no character named \`${name}\``);
  return Char.of(code);
}

function readDispatch(port: InputPort): Token {
  const mark = port.take(/[(\\|;:]/y);
  if (mark === '(')
    return { kind: 'open', close: ')', build: (items) => new Vector(toArray(items), true) };
  if (mark === '\\') return datum(readCharacter(port));
  if (mark === '|') return skipBlockComment(port);
  if (mark === ';') return { kind: 'prefix', wrap: () => undefined };
  const word = port.take(WORD);
  if (mark === ':') return datum(keyword(word));
  if (/^(t|true|f|false)$/.test(word)) return datum(word.startsWith('t'));
  throw unreadable(`\`#${word}\` means nothing here`);
}

function unescape(port: InputPort): string {
  const letter = port.next();
  return ESCAPES.get(letter) ?? letter;
}

function readToken(port: InputPort): Token {
  const mark = port.take(/[()[\]{}'`"#]|,@?|;.*/y);
  const close = CLOSERS.get(mark);
  const prefix = PREFIXES.get(mark);
  if (close) return { kind: 'open', close };
  if (prefix) return { kind: 'prefix', wrap: (value) => list(sym(prefix), value) };
  if (mark === '"') return datum(new Str(readQuoted(port, unescape), true));
  if (mark === '#') return readDispatch(port);
  if (mark !== '')
    return mark.startsWith(';') ? { kind: 'nothing' } : { kind: 'close', text: mark };
  const word = port.take(WORD);
  if (word === '.') return { kind: 'dot' };
  return datum(
    parseRational(word) ??
      (/^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/.test(word) ? new Float(Number(word)) : sym(word)),
  );
}

export const readForm = (port: InputPort, source?: Source): Task<Reading> =>
  readDatum(port, readToken, source);

/** Reads the library's own text, which must not depend on the program's language. */
export function* readLibraryForm(port: InputPort): Task {
  const { value, faults } = yield* readForm(port);
  if (faults[0]) throw faults[0];
  return value ?? null;
}

/** Reads a `#lang` line, if the text starts with one after its comments, and gives the name on it. */
export function readLanguageName(port: InputPort): string | undefined {
  return /#lang +(\S+)$/.exec(port.take(/(?:\s|;.*\n)*#lang +\S+/y))?.[1];
}

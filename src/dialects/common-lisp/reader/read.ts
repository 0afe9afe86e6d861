import type { Task } from '../../../core/machine/task';
import type { Source } from '../../../core/source';
import type { InputPort } from '../../../core/text/ports';
import {
  datum,
  readDatum,
  readQuoted,
  skipBlockComment,
  unreadable,
  type ReadTable,
  type Reading,
  type Token,
} from '../../../core/text/reader';
import { Char, Sym, Vector, type Value } from '../../../core/values/data';
import { list, toArray } from '../../../core/values/lists';
import { Str } from '../../../core/values/string';
import { sym } from '../symbols';
import { interpretWord, readWord } from './tokens';

export const CHARACTER_NAMES = new Map(
  Object.entries({
    Space: 32,
    Newline: 10,
    Tab: 9,
    Return: 13,
    Page: 12,
    Backspace: 8,
    Rubout: 127,
    Nul: 0,
  }),
);

function readCharacter(port: InputPort): Value {
  const first = port.next();
  const name = first + port.take(/[^\s()'"`,;]*/y);
  if (name === first) return Char.from(first);
  const named = [...CHARACTER_NAMES].find(([known]) => known.toUpperCase() === name.toUpperCase());
  if (!named) throw unreadable(`there is no character named \`${name}\``);
  return Char.of(named[1]);
}

const wrapIn = (name: string): Token => ({
  kind: 'prefix',
  wrap: (value) => list(sym(name), value),
});

function readDispatch(port: InputPort): Token {
  const character = port.next();
  switch (character) {
    case "'":
      return wrapIn('function');
    case '(':
      return { kind: 'open', close: ')', build: (items) => new Vector(toArray(items)) };
    case '\\':
      return datum(readCharacter(port));
    case ':':
      return datum(new Sym(readWord(port).pieces.join(':')));
    case '|':
      return skipBlockComment(port);
    default:
      throw unreadable(`\`#${character}\` means nothing in Common Lisp`);
  }
}

function standardTable(): ReadTable {
  let backquotes = 0;
  const nested = (name: string, change: number): Token => {
    backquotes += change;
    const wrap = (value: Value): Value => {
      backquotes -= change;
      return list(sym(name), value);
    };
    return { kind: 'prefix', wrap };
  };
  return (port) => {
    const mark = port.take(/[()'`"#]|,[@.]?|;.*/y);
    switch (mark.charAt(0)) {
      case '(':
        return { kind: 'open', close: ')' };
      case ')':
        return { kind: 'close', text: ')' };
      case "'":
        return wrapIn('quote');
      case '`':
        return nested('quasiquote', 1);
      case ',':
        if (backquotes === 0) throw unreadable('a comma can stand only inside a backquote');
        return nested(mark === ',' ? 'unquote' : 'unquote-splicing', -1);
      case '"':
        return datum(new Str(readQuoted(port, () => port.next())));
      case '#':
        return readDispatch(port);
      case ';':
        return { kind: 'nothing' };
    }
    const word = readWord(port);
    return !word.escaped && word.pieces.join(':') === '.'
      ? { kind: 'dot' }
      : datum(interpretWord(word));
  };
}

export const readForm = (port: InputPort, source?: Source): Task<Reading> =>
  readDatum(port, standardTable(), source);

/** Reads the library's own text, which must not depend on how a program has set up the reader. */
export function* readLibraryForm(port: InputPort): Task {
  const { value, faults } = yield* readForm(port);
  if (faults[0]) throw faults[0];
  return value ?? null;
}

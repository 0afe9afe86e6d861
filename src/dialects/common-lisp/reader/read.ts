import type { Fault } from '../../../core/fault';
import { binding } from '../../../core/machine/extent';
import { allValues, apply } from '../../../core/machine/request';
import type { Task } from '../../../core/machine/task';
import type { Source } from '../../../core/source';
import type { InputPort } from '../../../core/text/ports';
import { datum, readDatum, readQuoted, unreadable } from '../../../core/text/reader';
import type { Reading, Token } from '../../../core/text/reader';
import { Char, LispObject, valueList, type Value } from '../../../core/values/data';
import { list } from '../../../core/values/lists';
import { Str } from '../../../core/values/string';
import { perWorld } from '../../../core/world';
import { asBase } from '../printer/settings';
import { endOfFile } from '../streams';
import { sym } from '../symbols';
import type { Placeholder } from './labels';
import { Readtable, currentReadtable, type Meaning } from './readtable';
import { readerCells, readsSingleFloats } from './settings';
import { readSharpsign } from './sharpsign';
import { interpretWord, readWord, type Notation } from './tokens';

export const NOTHING: Token = { kind: 'nothing' };

/** The reading of one form. What it reads inside that form is read by a copy. */
export class Reader extends LispObject {
  labels = new Map<number, Placeholder>();
  backquotes = 0;
  /** Set while skipping a form, as after a `#+` that fails. Then no token means anything. */
  suppress = false;

  constructor(
    readonly port: InputPort,
    public readtable: Readtable,
    public notation: Notation,
    readonly source?: Source,
  ) {
    super();
  }

  /** A reader that follows the program's variables, and that of the reader macro under way. */
  static current(port: InputPort, source?: Source): Reader {
    const cells = readerCells();
    const outer = cells.reader.value;
    const base = asBase(cells.base.get());
    const notation = { base, singleFloats: readsSingleFloats(), keywords: false };
    const readtable = currentReadtable();
    const reader =
      outer instanceof Reader && outer.port === port
        ? outer.with({ readtable, notation })
        : new Reader(port, readtable, notation, source);
    reader.suppress ||= cells.suppress.get() !== null;
    return reader;
  }

  get noun(): string {
    return 'reader';
  }

  with(changes: Partial<Pick<Reader, 'readtable' | 'notation' | 'suppress'>>): Reader {
    const { port, readtable, notation, source } = this;
    return Object.assign(new Reader(port, readtable, notation, source), this, changes);
  }

  /** Reads a form. With `first`, that gives its first token. `closer` is one more closing bracket. */
  read(first?: () => Token, closer?: string): Task<Reading> {
    const { port, backquotes } = this;
    let began: { position: number; length: number; growing: boolean } | undefined;
    const table = (): Token => {
      const { position, text, growing } = port;
      // The engine starts again from the first token when it has had to wait for more text.
      const hasMore = began?.length !== text.length || began.growing !== growing;
      if (!began || (position === began.position && hasMore)) {
        began = { position, length: text.length, growing };
        this.backquotes = backquotes;
        if (first) return first();
      }
      return closer === port.peek() ? { kind: 'close', text: port.next() } : this.token();
    };
    return readDatum(port, table, this.source);
  }

  /** The form that must come next, because of what has just been read. */
  *operand(): Task {
    const { value, faults } = yield* this.with({}).read();
    if (value === undefined) throw this.cutShort();
    if (faults[0]) throw faults[0];
    return value;
  }

  /** A program that stops too soon is unreadable, but data that does is at the end of its file. */
  cutShort(): Fault {
    return this.source ? unreadable('the text ends where a value is needed') : endOfFile(this.port);
  }

  /** The token that a macro character begins, once that character has been read. */
  macro(meaning: Meaning, character: string): Token {
    if (typeof meaning !== 'string') return this.callMacro(meaning, [Char.from(character)]);
    const { port } = this;
    switch (meaning) {
      case '(':
        return { kind: 'open', close: ')' };
      case ')':
        return { kind: 'close', text: character };
      case "'":
        return this.wrapIn('quote');
      case '`':
        return this.wrapIn('quasiquote', 1);
      case ',':
        if (this.backquotes <= 0 && !this.suppress) {
          throw unreadable('a comma can stand only inside a backquote');
        }
        return this.wrapIn(port.take(/[@.]/y) ? 'unquote-splicing' : 'unquote', -1);
      case '"':
        return datum(new Str(readQuoted(port, () => port.next())));
      case '#':
        return this.dispatch(character);
      case ';':
        port.take(/[^\n]*/y);
    }
    return NOTHING;
  }

  wrapIn(name: string, backquotes = 0): Token {
    this.backquotes += backquotes;
    const wrap = (value: Value): Value => {
      this.backquotes -= backquotes;
      return list(sym(name), value);
    };
    return { kind: 'prefix', wrap };
  }

  private token(): Token {
    const { port, readtable } = this;
    const macro = readtable.get(port.peek());
    if (macro) return this.macro(macro.meaning, port.next());
    const word = readWord(port, readtable);
    if (this.suppress) return datum(null);
    const isDot = !word.escaped && word.pieces.length === 1 && word.pieces[0] === '.';
    return isDot ? { kind: 'dot' } : datum(interpretWord(word, this.notation));
  }

  private dispatch(first: string): Token {
    const digits = this.port.take(/\d*/y);
    const count = digits === '' ? undefined : Number(digits);
    const second = this.port.next();
    if (second === '') throw this.cutShort();
    const meaning = this.readtable.get(first)?.dispatch?.get(second.toUpperCase());
    if (typeof meaning === 'string') return readSharpsign(this, meaning, count);
    if (meaning !== undefined) return this.callMacro(meaning, [Char.from(second), count ?? null]);
    if (this.suppress) return NOTHING;
    if (first + second === '#!' && this.port.position === 2) return this.macro(';', ';');
    throw unreadable(`\`${first}${second.trim()}\` means nothing in Common Lisp`);
  }

  private callMacro(callee: Value, args: Value[]): Token {
    const request = allValues(apply(callee, [this.port, ...args]));
    function* run(): Task<Token> {
      const [value] = valueList(yield request);
      return value === undefined ? NOTHING : datum(value);
    }
    return { kind: 'task', task: binding([[readerCells().reader, this]], run()) };
  }
}

export const readForm = (port: InputPort, source?: Source): Task<Reading> =>
  Reader.current(port, source).read();

const standardReadtable = perWorld(() => new Readtable());
const STANDARD_NOTATION: Notation = { base: 10, singleFloats: true, keywords: false };

/** Reads the library's own text, which must not depend on how a program has set up the reader. */
export const readLibraryForm = (port: InputPort): Task =>
  new Reader(port, standardReadtable(), STANDARD_NOTATION).operand();

import { unsupported } from '../../../core/fault';
import type { InputPort } from '../../../core/text/ports';
import { datum, skipBlockComment, unreadable, type Token } from '../../../core/text/reader';
import { Cons, EOF, MISSING, VOID, type Value } from '../../../core/values/data';
import { list } from '../../../core/values/lists';
import { Str } from '../../../core/values/string';
import { Box } from '../boxes';
import { Bytes } from '../bytes';
import type { Language } from '../language';
import { parseNumber } from '../numbers';
import { Regexp } from '../regexps';
import { keyword, sym } from '../symbols';
import { PLAIN, readCharacter, readHereString, readString, readWord } from './atoms';
import { Labels } from './labels';
import { bytevectorLiteral, hashLiteral, latin1, prefabLiteral, vectorLiteral } from './literals';
import { ABBREVIATIONS } from './names';

export interface Notation {
  readonly family: Language['family'];
  /** As in the teaching languages, where `0.1` is one tenth. */
  readonly exactDecimals: boolean;
  /** Strings and vectors in a program's text cannot be changed. */
  readonly immutable: boolean;
}

const CLOSERS = new Map(Object.entries({ '(': ')', '[': ']', '{': '}' }));
const NOTHING: Token = { kind: 'nothing' };
const PUNCTUATION = /[()[\]{}"]|#?(?:['`]|,@?)|#|;[^\r\n]*/y;
/** What follows the first dot of `(a . < . b)`. */
const INFIX = /\s+[^\s()[\]{}"',;`|\\#]+\s+\.(?=[\s([{"'])/y;

/** The ports on which `#!fold-case` is in force. */
const folding = new WeakSet<InputPort>();

const namedConstant = (name: string): Value | undefined =>
  name === 'optional' || name === 'rest'
    ? sym(`#!${name}`)
    : new Map(Object.entries({ eof: EOF, default: MISSING, unspecific: VOID })).get(name);

/** Finds the tokens of one top-level datum. */
export class Tokenizer {
  labels = new Labels();
  /** The operators between two dots that no list has taken yet. */
  readonly infixes = new Set<Value>();
  private lastStart = -1;

  constructor(
    private readonly port: InputPort,
    private readonly notation: Notation,
  ) {}

  readonly next = (): Token => {
    const { port, notation } = this;
    // After waiting for more input, the engine reads the datum again from its start.
    if (port.position <= this.lastStart) {
      this.labels = new Labels();
      this.infixes.clear();
    }
    this.lastStart = port.position;
    const mark = port.take(PUNCTUATION);
    if (mark === '') return this.word();
    const close = CLOSERS.get(mark);
    if (close) return { kind: 'open', close, build: this.moveInfix };
    const prefix = ABBREVIATIONS.get(mark);
    if (prefix) return { kind: 'prefix', wrap: (value) => list(sym(prefix), value) };
    if (mark === '"') return datum(new Str(readString(port, notation.family), notation.immutable));
    if (mark === '#') return this.dispatch();
    return mark.startsWith(';') ? NOTHING : { kind: 'close', text: mark };
  };

  private word(): Token {
    const { port, notation } = this;
    const { text, quoted } = readWord(port, notation.family, folding.has(port));
    if (quoted) return datum(sym(text));
    if (text !== '.') return datum(this.number(text) ?? sym(text));
    const infix = notation.family === 'racket' ? port.take(INFIX) : '';
    if (infix === '') return { kind: 'dot' };
    const name = infix.slice(0, -1).trim();
    const marker = new Box(this.number(name) ?? sym(name));
    this.infixes.add(marker);
    return datum(marker);
  }

  private number(text: string): Value | undefined {
    const isDecimal = /^[+-]?\.?\d/;
    const exact = this.notation.exactDecimals && isDecimal.test(text) && parseNumber(`#e${text}`);
    return exact === false || exact === undefined ? parseNumber(text) : exact;
  }

  /** Moves the cell itself to the front, since its span goes with it. */
  private readonly moveInfix = (items: Value): Value => {
    if (this.infixes.size === 0) return items;
    for (let before = items; before instanceof Cons; before = before.cdr) {
      const cell = before.cdr;
      if (!(cell instanceof Cons) || cell.cdr === null || !this.infixes.delete(cell.car)) continue;
      before.cdr = cell.cdr;
      return Object.assign(cell, { car: (cell.car as Box).value, cdr: items });
    }
    return items;
  };

  /** Reads what follows a `#`. */
  private dispatch(): Token {
    const { port, notation } = this;
    const { family, immutable } = notation;
    const opening = port.take(/(?:\d*|u8|s|hash(?:eqv?)?)[([{]/y);
    if (opening) return this.collection(opening.slice(0, -1), opening.slice(-1));
    const label = port.take(/\d+[=#]/y);
    if (label.endsWith('=')) return this.labels.define(label.slice(0, -1));
    if (label) return this.labels.refer(label.slice(0, -1));
    const quote = port.take(/(?:[rp]x#?)?"/y);
    if (quote === '"') return datum(Bytes.fromLatin1(latin1(readString(port, 'racket')), true));
    if (quote) {
      const forBytes = quote.includes('#');
      const source = readString(port, 'racket');
      const syntax = quote.startsWith('r') ? 'rx' : 'px';
      return datum(new Regexp(forBytes ? latin1(source) : source, syntax, forBytes));
    }
    switch (port.take(/[\\|;:&%!]|<</y)) {
      case '\\':
        return datum(readCharacter(port, family));
      case '|':
        return skipBlockComment(port);
      case ';':
        return { kind: 'prefix', wrap: () => undefined };
      case ':':
        return datum(keyword(readWord(port, family, false).text));
      case '&':
        return { kind: 'prefix', wrap: (value) => new Box(value, immutable) };
      case '%':
        return datum(sym(`#%${readWord(port, family, false).text}`));
      case '<<':
        return datum(new Str(readHereString(port), immutable));
      case '!':
        return this.directive();
      default:
        return datum(this.hashWord(port.take(PLAIN)));
    }
  }

  private collection(word: string, bracket: string): Token {
    const build = (items: Value): Value => {
      if (word === 'u8') return bytevectorLiteral(items);
      if (word === 's') return prefabLiteral(items);
      if (word.startsWith('hash')) return hashLiteral(word, items);
      return vectorLiteral(items, this.notation.immutable, word ? Number(word) : undefined);
    };
    return { kind: 'open', close: CLOSERS.get(bracket) ?? ')', build };
  }

  /** Reads what follows a `#!`. */
  private directive(): Token {
    const { port } = this;
    if (port.take(/[ /].*/y)) return NOTHING;
    const name = port.take(PLAIN);
    if (name === 'fold-case') folding.add(port);
    else if (name === 'no-fold-case') folding.delete(port);
    else return datum(namedConstant(name) ?? this.hashWord(`!${name}`));
    return NOTHING;
  }

  private hashWord(word: string): Value {
    if (/^(t|true|f|false)$/i.test(word)) return /^t/i.test(word);
    const number = parseNumber(`#${word}`);
    if (number !== undefined) return number;
    if (word === 'lang') throw unreadable('`#lang` can stand only once, at the top of a program');
    if (/^(reader|ci|cs|fl\d*|fx\d*|hashalw)$/.test(word))
      throw unsupported(`the notation \`#${word}\``);
    throw unreadable(`\`#${word}\` means nothing here`);
  }
}

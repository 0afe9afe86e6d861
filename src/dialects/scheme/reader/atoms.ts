/** Reads the text of symbols, characters and strings. */
import { Fault } from '../../../core/fault';
import type { InputPort } from '../../../core/text/ports';
import { readQuoted, unreadable } from '../../../core/text/reader';
import { Char } from '../../../core/values/data';
import type { Language } from '../language';
import { CHARACTER_NAMES, STRING_ESCAPES } from './names';

type Family = Language['family'];

/** Up to a delimiter, or to a character that quotes. */
export const PLAIN = /[^\s()[\]{}"',;`|\\]*/y;

const isScalar = (code: number): boolean => code <= 0x10ffff && (code < 0xd800 || code > 0xdfff);

function fromDigits(digits: string, radix: number): string {
  const code = parseInt(digits, radix);
  if (!isScalar(code)) throw unreadable(`there is no character with the code \`${digits}\``);
  return String.fromCodePoint(code);
}

function racketEscape(port: InputPort): string | undefined {
  const pair = port.take(/u[dD][89abAB][\da-fA-F]{2}\\u[dD][c-fC-F][\da-fA-F]{2}/y);
  if (pair) return String.fromCharCode(parseInt(pair.slice(1), 16), parseInt(pair.slice(7), 16));
  const octal = port.take(/[0-3][0-7]{2}|[0-7]{1,2}/y);
  if (octal) return fromDigits(octal, 8);
  const hex = port.take(/x[\da-fA-F]{1,2}|u[\da-fA-F]{1,4}|U[\da-fA-F]{1,8}/y);
  if (hex) return fromDigits(hex.slice(1), 16);
  return port.take(/\r\n?|\n/y) ? '' : undefined;
}

function schemeEscape(port: InputPort): string | undefined {
  const hex = port.take(/x[\da-f]+;/iy);
  if (hex) return fromDigits(hex.slice(1, -1), 16);
  return port.take(/[ \t]*(?:\r\n?|\n)[ \t]*/y) ? '' : undefined;
}

/** Reads what follows a backslash in a string. */
function readEscape(port: InputPort, family: Family): string {
  const coded = family === 'racket' ? racketEscape(port) : schemeEscape(port);
  if (coded !== undefined) return coded;
  const letter = port.next();
  const meaning = letter === '' ? '' : STRING_ESCAPES[family].get(letter);
  if (meaning !== undefined) return meaning;
  throw unreadable(`\`\\${letter}\` is no escape; a backslash itself is written \`\\\\\``);
}

/** Reads a string after its opening quote. It gets to the closing one before it reports a bad escape. */
export function readString(port: InputPort, family: Family): string {
  const faults: Fault[] = [];
  const text = readQuoted(port, () => {
    try {
      return readEscape(port, family);
    } catch (thrown) {
      if (!(thrown instanceof Fault)) throw thrown;
      faults.push(thrown);
      return '';
    }
  });
  if (faults[0]) throw faults[0];
  return text;
}

/** Reads a here string after its `#<<`. */
export function readHereString(port: InputPort): string {
  const terminator = port.take(/[^\r\n]*/y);
  const lines: string[] = [];
  while (port.take(/\r?\n|\r/y)) {
    const line = port.take(/[^\r\n]*/y);
    if (line === terminator) return lines.join('\n');
    lines.push(line);
  }
  throw new Fault({ id: 'unclosed-text', what: 'string' });
}

function readBetweenBars(port: InputPort, family: Family): string {
  for (let text = ''; ; text += readEscape(port, family)) {
    text += port.take(family === 'racket' ? /[^|]*/y : /[^|\\]*/y);
    const stop = port.next();
    if (stop === '|') return text;
    if (stop === '') throw new Fault({ id: 'unclosed-text', what: 'symbol' });
  }
}

/** The name of a symbol or the text of a number. With any part `quoted`, it is a symbol. */
export function readWord(
  port: InputPort,
  family: Family,
  foldsCase: boolean,
): { text: string; quoted: boolean } {
  let text = '';
  for (let quoted = false; ; quoted = true) {
    const plain = port.take(PLAIN);
    text += foldsCase ? plain.toLowerCase() : plain;
    const mark = port.take(/[|\\]/y);
    if (mark === '') return { text, quoted };
    if (mark === '|') text += readBetweenBars(port, family);
    else if (port.peek() === '') throw new Fault({ id: 'unclosed-text', what: 'symbol' });
    else text += port.next();
  }
}

const CODED = {
  racket: /[0-3][0-7]{2}|u[\da-fA-F]{1,4}|U[\da-fA-F]{1,8}/y,
  mit: /x[\da-f]+(?![^\s()[\]";'])/iy,
};

/** Reads a character after its `#\`. */
export function readCharacter(port: InputPort, family: Family): Char {
  const coded = port.take(CODED[family]);
  if (/^\d/.test(coded)) return Char.from(fromDigits(coded, 8));
  if (coded) return Char.from(fromDigits(coded.slice(1), 16));
  const name = port.take(/\p{L}{2,}/uy);
  if (name === '') {
    if (port.peek() === '') throw unreadable('`#\\` needs a character after it');
    return Char.from(port.next());
  }
  const code = CHARACTER_NAMES[family].get(name.toLowerCase());
  if (code === undefined) throw unreadable(`there is no character named \`${name}\``);
  return Char.of(code);
}

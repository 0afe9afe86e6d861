import { Fault, unsupported } from '../../../core/fault';
import { finish, type Task } from '../../../core/machine/task';
import type { Source } from '../../../core/source';
import type { InputPort } from '../../../core/text/ports';
import { readDatum, unreadable, type Reading } from '../../../core/text/reader';
import { EOF, type Value } from '../../../core/values/data';
import { currentLanguage } from '../language';
import { Tokenizer, type Notation } from './tokens';

const LIBRARY_NOTATION: Notation = { family: 'racket', exactDecimals: false, immutable: true };

function notationOf(isProgram: boolean): Notation {
  const { family, level } = currentLanguage();
  return { family, exactDecimals: isProgram && level !== undefined, immutable: isProgram };
}

function lastFault(tokenizer: Tokenizer, value: Value, isProgram: boolean): Fault | undefined {
  const { infixes, labels } = tokenizer;
  if (infixes.size > 0) return unreadable('two dots can stand only once in the middle of a list');
  if (!labels.circular) return undefined;
  if (isProgram) return unsupported("circular data in a program's text");
  return labels.tie(value) ? undefined : unreadable('a label cannot stand for itself alone');
}

function* readIn(notation: Notation, port: InputPort, source?: Source): Task<Reading> {
  const tokenizer = new Tokenizer(port, notation);
  const { value, span, faults } = yield* readDatum(port, tokenizer.next, source);
  const fault = value === undefined ? undefined : lastFault(tokenizer, value, notation.immutable);
  if (fault) fault.span = span;
  return { value, span, faults: fault ? [...faults, fault] : faults };
}

function* readOrFail(notation: Notation, port: InputPort): Task {
  const { value = EOF, faults } = yield* readIn(notation, port);
  if (faults[0]) throw faults[0];
  return value;
}

/** Reads one form of a program in the current language. */
export const readForm = (port: InputPort, source?: Source): Task<Reading> =>
  readIn(notationOf(true), port, source);

/** What `read` does: it gives the end-of-file object at the end, and bad text is a fault. */
export const readValue = (port: InputPort): Task => readOrFail(notationOf(false), port);

/** Reads the library's own text, which must not depend on the program's language. */
export const readLibraryForm = (port: InputPort): Task => readOrFail(LIBRARY_NOTATION, port);

const TEACHING_READERS = new Map(
  Object.entries({
    beginner: 'htdp/bsl',
    'beginner-abbr': 'htdp/bsl+',
    intermediate: 'htdp/isl',
    'intermediate-lambda': 'htdp/isl+',
    advanced: 'htdp/asl',
  }),
);

/** Skips white space, comments and a script's `#!` line. */
function skipPreamble(port: InputPort): void {
  const tokenizer = new Tokenizer(port, LIBRARY_NOTATION);
  for (port.take(/\s*/y); /^(;|#\||#![ /])/.test(upcoming(port)); port.take(/\s*/y))
    tokenizer.next();
}

const upcoming = ({ text, position }: InputPort): string => text.slice(position, position + 3);

function readHeader(port: InputPort): string | undefined {
  skipPreamble(port);
  const line = port.take(/#lang +(?:(?:planet|s-exp|at-exp) +)?[^\s;]+|#!(?:racket|r[567]rs)\S*/y);
  if (line) return line.replace(/^#(lang +|!)/, '').replace(/^planet +neil\/sicp.*/, 'sicp');
  const reader = port.take(/#reader\s*\(lib\s*"[^"]*"\s*"[^"]*"\s*\)/y);
  if (!reader) return undefined;
  const teaching = TEACHING_READERS.get(/"htdp-(.*)-reader\./.exec(reader)?.[1] ?? '');
  if (!teaching) return reader.includes('wxme') ? 'wxme' : /"(.*?)"/.exec(reader)?.[1];
  // DrRacket's settings follow, as one list.
  finish(readLibraryForm(port));
  return teaching;
}

/**
 * Reads what names a program's language, if its text starts with that after any comments: a `#lang`
 * line, or the header that DrRacket saves in a teaching language. Otherwise it reads nothing.
 */
export function readLanguageName(port: InputPort): string | undefined {
  const start = port.position;
  try {
    const name = readHeader(port);
    if (name !== undefined) return name;
  } catch (thrown) {
    // Reading the same text as forms reports this again, with its place.
    if (!(thrown instanceof Fault) || thrown.fatal) throw thrown;
  }
  port.position = start;
  return undefined;
}

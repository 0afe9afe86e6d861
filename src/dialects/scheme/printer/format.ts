import { refused, wrongType } from '../../../core/fault';
import type { Task } from '../../../core/machine/task';
import { isExact, isNumeric } from '../../../core/numbers/tower';
import type { Value } from '../../../core/values/data';
import { Str } from '../../../core/values/string';
import { numberToString } from '../numbers';
import { asChar } from '../strings';
import { printForError, printToString } from './print';

/** A tilde before white space skips it, up to a second line break. */
const DIRECTIVE = /~(\.[asv]|[^\S\r\n]*(?:\r\n?|\n)[^\S\r\n]*|[^\S\r\n]+|[^]|$)/i;

const STYLES = new Map(Object.entries({ a: 'display', s: 'write', v: 'repl' } as const));
const RADIXES = new Map(Object.entries({ b: 2, o: 8, x: 16 }));
const FIXED = new Map(Object.entries({ n: '\n', '%': '\n', '~': '~' }));

const takesArgument = (directive: string): boolean => /^(\.?[asv]|[ecbox])$/.test(directive);

function* formatArgument(directive: string, value: Value): Task<string> {
  const style = STYLES.get(directive);
  if (style) return yield* printToString(value, style);
  if (directive === 'c') return asChar(value).text;
  const radix = RADIXES.get(directive);
  if (!radix) return yield* printForError(value, STYLES.get(directive.slice(1)));
  if (!isNumeric(value) || !isExact(value)) throw wrongType('exact number', value);
  return numberToString(value, radix);
}

function checkDirectives(directives: readonly string[], given: number): void {
  for (const directive of directives) {
    if (takesArgument(directive) || FIXED.has(directive) || /^\s/.test(directive)) continue;
    throw refused('the format string has {}, which is no directive', [new Str(`~${directive}`)]);
  }
  const wanted = directives.filter(takesArgument).length;
  if (wanted !== given) throw refused(`format string requires ${wanted} arguments, given ${given}`);
}

/** Racket's `format`. The whole string is checked before anything is printed. */
export function* formatToString(control: string, args: readonly Value[]): Task<string> {
  // Text and directives alternate.
  const pieces = control
    .split(DIRECTIVE)
    .map((piece, index) => (index % 2 === 1 ? piece.toLowerCase() : piece));
  checkDirectives(
    pieces.filter((_, index) => index % 2 === 1),
    args.length,
  );
  let text = '';
  let used = 0;
  for (const [index, piece] of pieces.entries()) {
    if (index % 2 === 0) text += piece;
    else if (takesArgument(piece)) text += yield* formatArgument(piece, args[used++] as Value);
    else text += FIXED.get(piece) ?? '';
  }
  return text;
}

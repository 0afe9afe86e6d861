import { Fault, limitReached, type ReadProblem } from '../fault';
import { awaitInput } from '../machine/control';
import { deep, type Task } from '../machine/task';
import { elementSpans, listSpans, type Source, type Span } from '../source';
import { Cons, type Value } from '../values/data';
import type { InputPort } from './ports';

/** What a dialect finds next in the text. The engine keeps track of how the pieces nest. */
export type Token =
  | { kind: 'datum'; value: Value }
  /** `build` makes the datum from the list of what stood between the brackets. */
  | { kind: 'open'; close: string; build?: (items: Value) => Value }
  | { kind: 'close'; text: string }
  | { kind: 'dot' }
  /** It applies to the next datum. When `wrap` gives `undefined`, that datum is a comment. */
  | { kind: 'prefix'; wrap: (value: Value) => Value | undefined }
  /** The token is found by running Lisp, or by reading further with `readDatum`. */
  | { kind: 'task'; task: Task<Token> }
  | { kind: 'nothing' };

/** Reads one token at a character that is not white space. It throws a fault at bad text. */
export type ReadTable = (port: InputPort) => Token;

export interface Reading {
  /** What could be read, or `undefined` at the end of the text. */
  readonly value: Value | undefined;
  readonly span: Span | undefined;
  readonly faults: readonly Fault[];
}

export const datum = (value: Value): Token => ({ kind: 'datum', value });

export const unreadable = (reason: string): Fault => new Fault({ id: 'unreadable', reason });

interface OpenList {
  readonly start: number;
  readonly token: Token & { kind: 'open' };
  head: Cons | null;
  last: Cons | null;
  dot: 'none' | 'seen' | 'filled';
}

type Open = OpenList | { readonly start: number; readonly token: Token & { kind: 'prefix' } };

const SPACE = /\s*/y;
const MAX_NESTING = 200_000;

class Reader {
  readonly faults: Fault[] = [];
  value: Value | undefined;
  span: Span | undefined;
  private readonly open: Open[] = [];

  constructor(
    private readonly port: InputPort,
    private readonly table: ReadTable,
    private readonly source: Source | undefined,
  ) {}

  *read(): Task<void> {
    const { port } = this;
    while (this.value === undefined) {
      port.take(SPACE);
      const start = port.position;
      if (start >= port.text.length) return this.finish();
      try {
        let token = this.table(port);
        while (token.kind === 'task') token = yield* deep(token.task);
        this.accept(token, start);
      } catch (thrown) {
        if (!(thrown instanceof Fault) || thrown.problem.id === 'limit') throw thrown;
        port.position = Math.max(port.position, start + 1);
        thrown.span ??= this.spanFrom(start);
        this.faults.push(thrown);
        this.complete(null, start);
      }
    }
  }

  private accept(token: Token, start: number): void {
    const top = this.open.at(-1);
    if (this.open.length > MAX_NESTING) throw limitReached('nesting', MAX_NESTING);
    if (token.kind === 'datum') this.complete(token.value, start);
    else if (token.kind === 'open')
      this.open.push({ start, token, head: null, last: null, dot: 'none' });
    else if (token.kind === 'prefix') this.open.push({ start, token });
    else if (token.kind === 'close') this.close(token.text, start);
    else if (token.kind === 'dot') {
      if (!top || !('dot' in top) || !top.last || top.dot !== 'none') {
        throw unreadable('a dot can stand only before the last value of a list');
      }
      top.dot = 'seen';
    }
  }

  private close(found: string, start: number): void {
    let top = this.open.pop();
    for (; top && !('dot' in top); top = this.open.pop()) this.reportBarePrefix(top);
    if (!top) throw new Fault({ id: 'unexpected-close', found });
    const expected = top.token.close;
    if (found !== expected) this.report({ id: 'unexpected-close', found, expected }, start);
    if (top.dot === 'seen')
      this.report({ id: 'unreadable', reason: 'a dot needs a value after it' }, start);
    this.complete(top.token.build ? top.token.build(top.head) : top.head, top.start);
  }

  /** Hands a finished datum to whatever is waiting for it. */
  private complete(finished: Value, from: number): void {
    let value: Value | undefined = finished;
    for (let start = from; value !== undefined;) {
      const span = this.spanFrom(start);
      if (span && value instanceof Cons && !listSpans.has(value)) listSpans.set(value, span);
      const top = this.open.at(-1);
      if (!top) {
        this.value = value;
        this.span = span;
        return;
      }
      if ('dot' in top) return this.append(top, value, start, span);
      this.open.pop();
      value = top.token.wrap(value);
      if (span && value instanceof Cons && value.cdr instanceof Cons && !listSpans.has(value)) {
        elementSpans.set(value, { ...span, start: top.start, end: start });
        elementSpans.set(value.cdr, span);
      }
      start = top.start;
    }
  }

  private append(list: OpenList, value: Value, start: number, span: Span | undefined): void {
    if (list.dot === 'filled') {
      this.report({ id: 'unreadable', reason: 'only one value can follow a dot' }, start);
    } else if (list.dot === 'seen' && list.last) {
      list.last.cdr = value;
      list.dot = 'filled';
    } else {
      const cell = new Cons(value, null);
      if (span) elementSpans.set(cell, span);
      if (list.last) list.last.cdr = cell;
      else list.head = cell;
      list.last = cell;
    }
  }

  /** At the end of the text, closes whatever is still open. */
  private finish(): void {
    const [outermost] = this.open;
    const missing = this.open.filter((open) => 'dot' in open).length;
    if (outermost && missing === 0) this.reportBarePrefix(outermost);
    for (let top = this.open.pop(); top; top = this.open.pop()) {
      if ('dot' in top) this.complete(top.head, top.start);
    }
    if (outermost && missing > 0) {
      this.report({ id: 'unclosed-list', missing, partial: this.value ?? null }, outermost.start);
    }
  }

  private reportBarePrefix({ start }: Open): void {
    this.report({ id: 'unreadable', reason: 'a quote or the like needs a value after it' }, start);
  }

  private report(problem: ReadProblem, start: number): void {
    this.faults.push(new Fault(problem, this.spanFrom(start)));
  }

  private spanFrom(start: number): Span | undefined {
    return this.source && { source: this.source, start, end: this.port.position };
  }
}

export const isCutShort = ({ problem }: Fault): boolean =>
  problem.id === 'unclosed-list' || problem.id === 'unclosed-text';

/**
 * Reads one datum. Bad text throws nothing: the result has what could be read, and the faults.
 * With a `source`, it notes the span of every list and element.
 */
export function* readDatum(port: InputPort, table: ReadTable, source?: Source): Task<Reading> {
  for (const start = port.position; ; port.position = start) {
    const reader = new Reader(port, table, source);
    yield* reader.read();
    const wantsMore = reader.value === undefined || reader.faults.some(isCutShort);
    if (!wantsMore || !port.growing) return reader;
    yield awaitInput();
  }
}

/** Skips a comment that may nest, after its opening `#|`. */
export function skipBlockComment(port: InputPort): Token {
  const marks = /#\||\|#/g;
  marks.lastIndex = port.position;
  for (let depth = 1; depth > 0;) {
    const mark = marks.exec(port.text);
    port.position = mark ? marks.lastIndex : port.text.length;
    if (!mark) throw new Fault({ id: 'unclosed-text', what: 'comment' });
    depth += mark[0] === '#|' ? 1 : -1;
  }
  return { kind: 'nothing' };
}

/** Reads up to a closing quote, after the opening one. `unescape` reads what follows a backslash. */
export function readQuoted(port: InputPort, unescape: (port: InputPort) => string): string {
  let text = '';
  for (;;) {
    text += port.take(/[^"\\]*/y);
    const stop = port.next();
    if (stop === '"') return text;
    if (stop === '') throw new Fault({ id: 'unclosed-text', what: 'string' });
    text += unescape(port);
  }
}

import { refused, wrongType, type Fault } from '../../core/fault';
import type { Task } from '../../core/machine/task';
import { InputPort, OutputPort, StringPort } from '../../core/text/ports';
import { Char, LispObject, type Sym, type Value } from '../../core/values/data';
import { asFillable, pushExtending } from './arrays';
import { definitionsOf, specialValue } from './globals';
import { T, sym } from './symbols';

/** A stream that stands for others. Reading and writing go to whichever they are at the time. */
export abstract class CompositeStream extends LispObject {
  closed = false;

  abstract get input(): Value;
  abstract get output(): Value;

  get noun(): string {
    return 'stream';
  }
}

export class TwoWayStream extends CompositeStream {
  constructor(
    readonly input: Value,
    readonly output: Value,
  ) {
    super();
  }
}

export class SynonymStream extends CompositeStream {
  constructor(readonly symbol: Sym) {
    super();
  }

  get input(): Value {
    return definitionsOf(this.symbol).value.get();
  }

  get output(): Value {
    return this.input;
  }
}

export class BroadcastStream extends OutputPort {
  constructor(readonly streams: readonly Value[]) {
    super();
  }

  protected put(text: string): void {
    for (const stream of this.streams) outputPort(stream).write(text);
  }
}

/** Adds what is written to a string that has a fill pointer. */
export class FillingPort extends StringPort {
  private readonly string: Value;

  constructor(string: Value) {
    super();
    this.string = asFillable(string);
  }

  protected override put(text: string): void {
    for (const character of text) pushExtending(this.string, Char.from(character));
  }
}

export type Stream = InputPort | OutputPort | CompositeStream;

export const isStream = (value: Value): value is Stream =>
  value instanceof InputPort || value instanceof OutputPort || value instanceof CompositeStream;

export function asStream(value: Value): Stream {
  if (isStream(value)) return value;
  throw wrongType('stream', value, sym('stream'));
}

/** No sensible chain of synonyms is this long, so a longer one leads back to itself. */
const LONGEST_CHAIN = 1_000;

/** What does the reading or the writing for a stream. */
export function underlying(stream: Value, side: 'input' | 'output'): Value {
  let found = stream;
  for (let count = 0; found instanceof CompositeStream && !found.closed; count++) {
    if (count > LONGEST_CHAIN) throw refused('{} stands for itself', [stream], 'stream-error');
    found = found[side];
  }
  return found;
}

function designated(designator: Value | undefined, side: 'input' | 'output'): Value {
  const standard = side === 'input' ? '*standard-input*' : '*standard-output*';
  const stream =
    designator === T ? specialValue('*terminal-io*') : (designator ?? specialValue(standard));
  const found = underlying(stream, side);
  if (isStream(found) && found.closed) throw refused('{} is closed', [found], 'stream-error');
  return found;
}

/** The port for a stream, for `t` (the terminal), or for `nil` or nothing (`*standard-output*`). */
export function outputPort(designator?: Value): OutputPort {
  const found = designated(designator, 'output');
  if (found instanceof OutputPort) return found;
  throw wrongType('output stream', found, sym('stream'));
}

/** The port for a stream, for `t` (the terminal), or for `nil` or nothing (`*standard-input*`). */
export function inputPort(designator?: Value): InputPort {
  const found = designated(designator, 'input');
  if (found instanceof InputPort) return found;
  throw wrongType('input stream', found, sym('stream'));
}

export const endOfFile = (stream: Value): Fault =>
  refused('there is nothing more to read from {}', [stream], 'end-of-file');

/** What a reading function gives at the end of its stream, by its optional arguments. */
export function atEnd(
  port: InputPort,
  isError: Value | undefined,
  value: Value | undefined,
): Value {
  if (isError === null) return value ?? null;
  throw endOfFile(port);
}

export function freshLine(port: OutputPort): boolean {
  const isNeeded = port.column !== 0;
  if (isNeeded) port.write('\n');
  return isNeeded;
}

/** The next line and whether the text ended before a newline, or `undefined` at the end. */
export function* readLine(port: InputPort): Task<[string, boolean] | undefined> {
  if (!(yield* port.ready())) return undefined;
  const line = port.take(/[^\n]*/y);
  return [line, port.next() === ''];
}

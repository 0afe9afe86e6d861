import { wrongType } from '../../../../../core/fault';
import { awaitInput } from '../../../../../core/machine/control';
import type { Answer } from '../../../../../core/machine/request';
import { perform, type Task } from '../../../../../core/machine/task';
import { spend } from '../../../../../core/meter';
import { asNatural } from '../../../../../core/numbers/tower';
import type { InputPort } from '../../../../../core/text/ports';
import { Char, EOF, type Value } from '../../../../../core/values/data';
import { Str } from '../../../../../core/values/string';
import { inputPort } from '../../../ports';
import { readValue } from '../../../reader/read';
import { shared } from '../../../registry';
import { asSymbol } from '../../../symbols';

const { fn, task, predicate } = shared;

predicate(
  'eof-object?',
  'value',
  'Whether it is what reading gives at the end.',
  (value) => value === EOF,
);

predicate(
  'char-ready?',
  '&optional port',
  'Whether a character can be read without waiting.',
  (given) => {
    const port = inputPort(given);
    return !port.growing || port.peek() !== '';
  },
  {},
);

/** What `take` reads once there is something to read, or the end-of-file object. */
export function whenReady(port: InputPort, take: (port: InputPort) => Value): Answer {
  function* wait(): Task {
    return (yield* port.ready()) ? take(port) : EOF;
  }
  return port.position < port.text.length ? take(port) : perform(wait());
}

fn('read-char', '&optional port', 'Reads one character.', (port) =>
  whenReady(inputPort(port), (ready) => Char.from(ready.next())),
);

fn('peek-char', '&optional port', 'The next character, which stays unread.', (port) =>
  whenReady(inputPort(port), (ready) => Char.from(ready.peek())),
);

const LINE_ENDS = new Map(
  Object.entries({
    linefeed: /\n/g,
    return: /\r/g,
    'return-linefeed': /\r\n/g,
    any: /\r\n?|\n/g,
    'any-one': /[\r\n]/g,
  }),
);

/** What ends a line in one of Racket's modes. */
export function lineEnd(mode: Value | undefined, otherwise = 'linefeed'): RegExp {
  const pattern = LINE_ENDS.get(mode === undefined ? otherwise : asSymbol(mode).name);
  if (!pattern) throw wrongType('line mode', mode ?? null);
  return pattern;
}

export function takeLine(port: InputPort, ending: RegExp): Str {
  const start = (ending.lastIndex = port.position);
  const end = ending.exec(port.text);
  port.position = end ? ending.lastIndex : port.text.length;
  return new Str(port.text.slice(start, end?.index));
}

fn(
  'read-line',
  '&optional port mode',
  'Reads a line, and returns it without its ending.',
  (port, mode) => {
    const ending = lineEnd(mode);
    return whenReady(inputPort(port), (ready) => takeLine(ready, ending));
  },
);

/** Reads `count` characters, or as many as there are before the end. */
export function* takeCharacters(port: InputPort, count: number): Task<string> {
  let text = '';
  for (let taken = 0; taken < count && (port.peek() || (yield* port.ready())); taken++) {
    spend(1);
    text += port.next();
  }
  return text;
}

/** Waits until the port has all that it will ever have. */
export function* awaitEnd(port: InputPort): Task<void> {
  while (port.growing) yield awaitInput();
}

task(
  'read-string',
  'count &optional port',
  'Reads up to count characters.',
  function* (count, port) {
    const text = yield* takeCharacters(inputPort(port), asNatural(count));
    return text === '' && count !== 0 ? EOF : new Str(text);
  },
);

task('read', '&optional port', 'Reads one datum, such as a number or a list.', (port) =>
  readValue(inputPort(port)),
);

import { refused, wrongType } from '../../../../core/fault';
import type { Task } from '../../../../core/machine/task';
import { spend } from '../../../../core/meter';
import type { InputPort } from '../../../../core/text/ports';
import { Char, values, type Value } from '../../../../core/values/data';
import { Str } from '../../../../core/values/string';
import { FileInput } from '../../files';
import { formatTo } from '../../format/format';
import { specialValue } from '../../globals';
import { fn, task } from '../../registry';
import { sequenceLength } from '../../sequences';
import { atEnd, endOfFile, freshLine, inputPort, outputPort, readLine } from '../../streams';
import { asChar } from '../../strings';
import { T, isGiven, truthValue } from '../../symbols';
import { Slice } from '../sequences/cursor';

const OPTIONS = '&optional stream eof-error-p eof-value recursive-p';

task(
  'read-line',
  OPTIONS,
  'Reads a line as a string, by default from what the user types.',
  function* (stream, isError, atLast) {
    const port = inputPort(stream);
    const line = yield* readLine(port);
    if (!line) return values(atEnd(port, isError, atLast), T);
    return values(new Str(line[0]), truthValue(line[1]));
  },
);

task('read-char', OPTIONS, 'Reads one character.', function* (stream, isError, atLast) {
  const port = inputPort(stream);
  return (yield* port.ready()) ? Char.from(port.next()) : atEnd(port, isError, atLast);
});

fn(
  'read-char-no-hang',
  OPTIONS,
  'Reads one character if one is there already, and otherwise returns nil.',
  (stream, isError, atLast) => {
    const port = inputPort(stream);
    if (port.peek() !== '') return Char.from(port.next());
    return port.growing ? null : atEnd(port, isError, atLast);
  },
);

task(
  'peek-char',
  '&optional peek-type stream eof-error-p eof-value recursive-p',
  'The next character, left unread. With t it first skips spaces; with a character, skips up to that.',
  function* (type, stream, isError, atLast) {
    const port = inputPort(stream);
    const wanted = isGiven(type) && type !== T ? asChar(type).text : undefined;
    for (; yield* port.ready(); port.next()) {
      const next = port.peek();
      spend(1);
      if (type === T ? !/\s/.test(next) : next === (wanted ?? next)) return Char.from(next);
    }
    return atEnd(port, isError, atLast);
  },
);

fn(
  'unread-char',
  'character &optional stream',
  'Puts back the character last read.',
  (character, stream) => {
    const port = inputPort(stream);
    const { text } = asChar(character);
    if (!port.text.endsWith(text, port.position)) {
      throw refused('{} is not the character that was last read', [character], 'stream-error');
    }
    port.position -= text.length;
    return null;
  },
);

fn('listen', '&optional stream', 'Whether a character can be read without waiting.', (stream) =>
  truthValue(inputPort(stream).peek() !== ''),
);

fn(
  'clear-input',
  '&optional stream',
  'Drops whatever has been typed but not yet read.',
  (stream) => {
    const port = inputPort(stream);
    if (port.growing) port.take(/[^\n]*\n/y);
    return null;
  },
);

const givesBytes = (port: InputPort): boolean => port instanceof FileInput && port.isBinary;

fn(
  'read-byte',
  'stream &optional eof-error-p eof-value',
  'Reads one byte from a binary file.',
  (stream, isError, atLast) => {
    const port = inputPort(stream);
    if (!givesBytes(port)) throw wrongType('binary input stream', stream);
    return port.next().codePointAt(0) ?? atEnd(port, isError, atLast);
  },
);

task(
  'read-sequence',
  'sequence stream &key start end',
  'Fills a sequence from a stream, and returns the index at which it stopped.',
  function* (sequence, stream, { start, end }) {
    const port = inputPort(stream);
    const slice = new Slice(sequence, start, end);
    const room = Math.min(slice.end, sequenceLength(sequence)) - slice.start;
    const items: Value[] = [];
    while (items.length < room && (yield* port.ready())) {
      const character = Char.from(port.next());
      items.push(givesBytes(port) ? character.code : character);
    }
    slice.overwrite(items);
    return slice.start + items.length;
  },
);

function* ask(yes: string, no: string, [control, ...args]: Value[]): Task {
  const stream = specialValue('*query-io*');
  const [input, output] = [inputPort(stream), outputPort(stream)];
  for (;;) {
    freshLine(output);
    if (isGiven(control)) {
      yield* formatTo(output, control, args);
      output.write(' ');
    }
    output.write(`(${yes} or ${no}) `);
    let answer = '';
    while (answer === '') {
      const line = yield* readLine(input);
      if (!line) throw endOfFile(input);
      answer = line[0].trim().toLowerCase();
    }
    const given = yes.length === 1 ? answer.charAt(0) : answer;
    if (given === yes || given === no) return truthValue(given === yes);
    freshLine(output);
    output.write(`Please type "${yes}" for yes or "${no}" for no.\n`);
  }
}

task(
  'y-or-n-p',
  '&rest control-and-arguments',
  'Asks a question until the user types y or n.',
  (args) => ask('y', 'n', args),
);

task(
  'yes-or-no-p',
  '&rest control-and-arguments',
  'Asks a question until the user types yes or no.',
  (args) => ask('yes', 'no', args),
);

import type { Task } from '../../../../core/machine/task';
import { InputPort } from '../../../../core/text/ports';
import type { Reading, Token } from '../../../../core/text/reader';
import { values, type Value } from '../../../../core/values/data';
import { list } from '../../../../core/values/lists';
import { Reader } from '../../reader/read';
import { Readtable } from '../../reader/readtable';
import { task, variable } from '../../registry';
import { atEnd, endOfFile, inputPort } from '../../streams';
import { asChar } from '../../strings';
import { T, isGiven, keyword, sym } from '../../symbols';
import { lengthOf, portion } from '../streams/portion';

variable(
  '*readtable*',
  'The table that says what each character means to the reader.',
  () => new Readtable(),
);
variable('*read-base*', 'The base in which integers and ratios are read.', () => 10);
variable('*read-eval*', 'Whether #. may evaluate a form while it is read.', () => T);
variable('*read-suppress*', 'Whether the reader skips over what it reads.', () => null);
variable('*read-default-float-format*', 'The format of a float that names none.', () =>
  sym('single-float'),
);
variable('*features*', 'The keywords that #+ and #- test for.', () =>
  list(...['conslab', 'sbcl', 'ansi-cl', 'common-lisp', 'ieee-floating-point'].map(keyword)),
);

function checked({ value, faults }: Reading, reader: Reader): Value | undefined {
  if (faults[0]) throw value === undefined ? reader.cutShort() : faults[0];
  return reader.suppress && value !== undefined ? null : value;
}

/** The next form, or `undefined` at the end. One space after it is used up unless `preserves`. */
export function* readNext(port: InputPort, preserves = false): Task<Value | undefined> {
  const reader = Reader.current(port);
  const value = checked(yield* reader.read(), reader);
  if (!preserves) port.take(/\s/y);
  return value;
}

for (const [name, description, preserves] of [
  ['read', 'Reads one Lisp object, by default from what the user types.', false],
  [
    'read-preserving-whitespace',
    'Like `read`, but leaves the space after the object unread.',
    true,
  ],
] as const) {
  task(
    name,
    '&optional stream eof-error-p eof-value recursive-p',
    description,
    function* (stream, isError, atLast, recursive) {
      const port = inputPort(stream);
      const value = yield* readNext(port, preserves || isGiven(recursive));
      return value === undefined ? atEnd(port, isError, atLast) : value;
    },
  );
}

task(
  'read-from-string',
  'string &optional eof-error-p eof-value &key start end preserve-whitespace',
  'Reads one Lisp object from a string. Its second value is the index at which it stopped.',
  function* (string, isError, atLast, options) {
    const { text, start } = portion(string, options);
    const port = new InputPort(text);
    const value = yield* readNext(port, isGiven(options['preserve-whitespace']));
    const stop = start + lengthOf(text.slice(0, port.position));
    return values(value === undefined ? atEnd(port, isError, atLast) : value, stop);
  },
);

task(
  'read-delimited-list',
  'character &optional stream recursive-p',
  'Reads objects up to a closing character, and returns a list of them.',
  function* (character, stream) {
    const close = asChar(character).text;
    const reader = Reader.current(inputPort(stream));
    const items = checked(
      yield* reader.read((): Token => ({ kind: 'open', close }), close),
      reader,
    );
    if (items === undefined) throw endOfFile(reader.port);
    return items;
  },
);

import { PURE } from '../../../../../core/library/library';
import { call } from '../../../../../core/machine/request';
import { InputPort } from '../../../../../core/text/ports';
import { EOF } from '../../../../../core/values/data';
import { openInput, openOutput } from '../../../files';
import {
  BinaryInputPort,
  BinaryOutputPort,
  asInputPort,
  asOutputPort,
  currentInput,
  currentOutput,
  isPort,
} from '../../../ports';
import { readValue } from '../../../reader/read';
import { mit } from '../../../registry';
import { textOf } from '../../../strings';
import { asPort, close, closing } from '../../shared/ports/ports';

const { fn, task, predicate } = mit;

const isBinary = (value: unknown): boolean =>
  value instanceof BinaryInputPort || value instanceof BinaryOutputPort;

fn('eof-object', '', 'What reading gives at the end of the input.', () => EOF, PURE);

predicate('binary-port?', 'value', 'Whether it is a port for bytes.', isBinary);
predicate(
  'textual-port?',
  'value',
  'Whether it is a port for characters.',
  (value) => isPort(value) && !isBinary(value),
);
predicate(
  'input-port-open?',
  'port',
  'Whether an input port is still open.',
  (port) => !asInputPort(port).closed,
  {},
);
predicate(
  'output-port-open?',
  'port',
  'Whether an output port is still open.',
  (port) => !asOutputPort(port).closed,
  {},
);

fn('close-port', 'port', 'Closes a port.', (port) => close(asPort(port)));

fn(
  'call-with-port',
  'port function',
  'Calls a function with a port, and then closes it.',
  (port, receiver) => closing(asPort(port), call(receiver, port)),
);

task('read-from-string', 'string', 'The first datum in a string.', (string) =>
  readValue(new InputPort(textOf(string))),
);

fn('open-input-file', 'path', 'A port that reads a file.', openInput);

fn(
  'open-output-file',
  'path &optional append',
  'A port that writes a file.',
  (path, appends = false) => openOutput(path, appends !== false),
);

fn(
  'call-with-input-file',
  'path function',
  'Calls a function with a port that reads a file, and then closes it.',
  (path, receiver) => {
    const port = openInput(path);
    return closing(port, call(receiver, port));
  },
);

for (const [name, appends, verb] of [
  ['call-with-output-file', false, 'writes'],
  ['call-with-append-file', true, 'adds to'],
] as const) {
  fn(
    name,
    'path function',
    `Calls a function with a port that ${verb} a file, and then closes it.`,
    (path, receiver) => {
      const port = openOutput(path, appends);
      return closing(port, call(receiver, port));
    },
  );
}

fn('with-input-from-file', 'path body', 'Calls body with a file as its input.', (path, body) => {
  const port = openInput(path);
  return closing(port, currentInput.holding(port, call(body)));
});

fn(
  'with-output-to-file',
  'path body',
  'Calls body with its output going to a file.',
  (path, body) => {
    const port = openOutput(path, false);
    return closing(port, currentOutput.holding(port, call(body)));
  },
);

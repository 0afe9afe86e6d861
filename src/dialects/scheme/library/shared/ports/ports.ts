import { wrongType } from '../../../../../core/fault';
import { after, call, type Request } from '../../../../../core/machine/request';
import { InputPort, OutputPort, StringPort } from '../../../../../core/text/ports';
import { VOID, type Value } from '../../../../../core/values/data';
import { Str } from '../../../../../core/values/string';
import { world } from '../../../../../core/world';
import {
  asInputPort,
  asOutputPort,
  currentError,
  currentInput,
  currentOutput,
  isPort,
} from '../../../ports';
import { shared } from '../../../registry';
import { textOf } from '../../../strings';

const { fn, predicate, constant } = shared;

constant('current-input-port', 'The parameter for the port that is read by default.', currentInput);
constant(
  'current-output-port',
  'The parameter for the port that is written by default.',
  currentOutput,
);
constant(
  'current-error-port',
  'The parameter for the port that takes error messages.',
  currentError,
);

predicate('port?', 'value', 'Whether it is an input or an output port.', isPort);
predicate(
  'input-port?',
  'value',
  'Whether it is a port to read from.',
  (value) => value instanceof InputPort,
);
predicate(
  'output-port?',
  'value',
  'Whether it is a port to write to.',
  (value) => value instanceof OutputPort,
);

export function asPort(value: Value): InputPort | OutputPort {
  if (isPort(value)) return value;
  throw wrongType('port', value);
}

/** The console stays open, since the REPL goes on using it. */
export function close(port: InputPort | OutputPort): Value {
  const { input, output, errorOutput } = world();
  if (port !== input && port !== output && port !== errorOutput) port.closed = true;
  return VOID;
}

/** Does `body`, and closes the port if it returns. */
export const closing = (port: InputPort | OutputPort, body: Request): Request =>
  after(body, (result) => {
    close(port);
    return result;
  });

fn('close-input-port', 'port', 'Closes an input port.', (port) => close(asInputPort(port)));
fn('close-output-port', 'port', 'Closes an output port.', (port) => close(asOutputPort(port)));

const reading = (string: Value): InputPort => new InputPort(textOf(string));

fn('open-input-string', 'string &optional name', 'A port that reads a string.', reading);
fn(
  'open-output-string',
  '&optional name',
  'A port that gathers what is written in a string.',
  () => new StringPort(),
);

fn('get-output-string', 'port', 'All that has been written to a string port.', (port) => {
  if (port instanceof StringPort) return new Str(port.text);
  throw wrongType('string port', port);
});

function gathered(body: (port: StringPort) => Request): Request {
  const port = new StringPort();
  return after(body(port), () => new Str(port.text));
}

fn('with-output-to-string', 'body', 'Calls body, and returns its output as a string.', (body) =>
  gathered((port) => currentOutput.holding(port, call(body))),
);

fn(
  'call-with-output-string',
  'function',
  'Calls a function with a new port, and returns what it wrote there.',
  (receiver) => gathered((port) => call(receiver, port)),
);

fn(
  'with-input-from-string',
  'string body',
  'Calls body with a string as its input.',
  (string, body) => currentInput.holding(reading(string), call(body)),
);

fn(
  'call-with-input-string',
  'string function',
  'Calls a function with a port that reads a string.',
  (string, receiver) => call(receiver, reading(string)),
);

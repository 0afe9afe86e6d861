import { refused, wrongType } from '../../core/fault';
import { builtin } from '../../core/library/builtin';
import { InputPort, OutputPort, StringPort } from '../../core/text/ports';
import type { Value } from '../../core/values/data';
import { world } from '../../core/world';
import { builtinParameter } from './parameters';

/** Its text has one character for each byte. */
export class BinaryInputPort extends InputPort {}

/** Its text has one character for each byte. */
export class BinaryOutputPort extends StringPort {}

export const isPort = (value: Value): value is InputPort | OutputPort =>
  value instanceof InputPort || value instanceof OutputPort;

export function asInputPort(value: Value): InputPort {
  if (value instanceof InputPort) return value;
  throw wrongType('input port', value);
}

export function asOutputPort(value: Value): OutputPort {
  if (value instanceof OutputPort) return value;
  throw wrongType('output port', value);
}

const portParameter = (name: string, initial: () => Value, check: (port: Value) => Value) =>
  builtinParameter(name, initial, builtin(name, 'port', check));

export const currentInput = portParameter('current-input-port', () => world().input, asInputPort);
export const currentOutput = portParameter(
  'current-output-port',
  () => world().output,
  asOutputPort,
);
export const currentError = portParameter(
  'current-error-port',
  () => world().errorOutput,
  asOutputPort,
);

/** The open port that an optional argument stands for. */
export function outputPort(value: Value = currentOutput.value): OutputPort {
  const port = asOutputPort(value);
  if (port.closed) throw refused('the output port {} is closed', [port], 'exn:fail');
  return port;
}

/** The open port that an optional argument stands for. */
export function inputPort(value: Value = currentInput.value): InputPort {
  const port = asInputPort(value);
  if (port.closed) throw refused('the input port {} is closed', [port], 'exn:fail');
  return port;
}

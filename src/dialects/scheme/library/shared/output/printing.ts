import type { Traits } from '../../../../../core/library/builtin';
import type { Answer } from '../../../../../core/machine/request';
import { perform, type Task } from '../../../../../core/machine/task';
import type { OutputPort } from '../../../../../core/text/ports';
import { VOID, type Value } from '../../../../../core/values/data';
import type { Layer } from '../../../layer';
import { outputPort } from '../../../ports';
import { atomText, printTo } from '../../../printer/print';
import { shared } from '../../../registry';
import { asChar } from '../../../strings';

const { fn } = shared;

export const PRINTS: Traits = { operation: 'print' };

export function writeText(port: Value | undefined, text: string): Value {
  outputPort(port).write(text);
  return VOID;
}

/** Defines a function that writes one value and then `ending`. */
export function definePrinter(
  layer: Layer,
  name: string,
  style: 'write' | 'display',
  ending: string,
  description: string,
): void {
  function* printCompound(value: Value, port: OutputPort): Task {
    yield* printTo(port, value, style);
    return ending === '' ? VOID : writeText(port, ending);
  }
  const print = (value: Value, port: Value | undefined): Answer => {
    const text = atomText(value, style);
    if (text !== undefined) return writeText(port, text + ending);
    return perform(printCompound(value, outputPort(port)), name);
  };
  layer.fn(name, 'value &optional port', description, print, PRINTS);
}

definePrinter(shared, 'display', 'display', '', 'Writes a value for people, with no quotes.');
definePrinter(shared, 'write', 'write', '', 'Writes a value so that it can be read back.');

fn('newline', '&optional port', 'Writes a newline.', (port) => writeText(port, '\n'), PRINTS);

fn(
  'write-char',
  'character &optional port',
  'Writes one character.',
  (character, port) => writeText(port, asChar(character).text),
  PRINTS,
);

fn(
  'flush-output',
  '&optional port',
  'Sends on what has been written, which here is never held back.',
  (port) => {
    outputPort(port);
    return VOID;
  },
  PRINTS,
);

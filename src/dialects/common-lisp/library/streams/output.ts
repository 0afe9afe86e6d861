import { wrongType } from '../../../../core/fault';
import type { Traits } from '../../../../core/library/builtin';
import type { OutputPort } from '../../../../core/text/ports';
import type { Value } from '../../../../core/values/data';
import { FileOutput } from '../../files';
import { fn } from '../../registry';
import { freshLine, outputPort } from '../../streams';
import { asChar } from '../../strings';
import { truthValue } from '../../symbols';
import { Slice } from '../sequences/cursor';
import { portion } from './portion';

const PRINTS: Traits = { operation: 'print' };

function write<Result>(stream: Value | undefined, text: string, result: Result): Result {
  outputPort(stream).write(text);
  return result;
}

fn(
  'terpri',
  '&optional stream',
  'Writes a newline.',
  (stream) => write(stream, '\n', null),
  PRINTS,
);

fn(
  'fresh-line',
  '&optional stream',
  'Writes a newline unless the line is still empty.',
  (stream) => truthValue(freshLine(outputPort(stream))),
  PRINTS,
);

fn(
  'write-char',
  'character &optional stream',
  'Writes one character.',
  (character, stream) => write(stream, asChar(character).text, character),
  PRINTS,
);

fn(
  'write-string',
  'string &optional stream &key start end',
  'Writes the characters of a string.',
  (string, stream, bounds) => write(stream, portion(string, bounds).text, string),
  PRINTS,
);

fn(
  'write-line',
  'string &optional stream &key start end',
  'Writes the characters of a string, and a newline.',
  (string, stream, bounds) => write(stream, `${portion(string, bounds).text}\n`, string),
  PRINTS,
);

const takesBytes = (port: OutputPort): boolean => port instanceof FileOutput && port.isBinary;

function byteText(byte: Value): string {
  if (typeof byte === 'number' && byte >= 0 && byte < 256) return String.fromCharCode(byte);
  throw wrongType('integer from 0 to 255', byte);
}

fn('write-byte', 'byte stream', 'Writes one byte to a binary file.', (byte, stream) => {
  if (!takesBytes(outputPort(stream))) throw wrongType('binary output stream', stream);
  return write(stream, byteText(byte), byte);
});

fn(
  'write-sequence',
  'sequence stream &key start end',
  'Writes the characters or the bytes of a sequence.',
  (sequence, stream, { start, end }) => {
    const items = new Slice(sequence, start, end).items();
    const textOf = takesBytes(outputPort(stream)) ? byteText : (item: Value) => asChar(item).text;
    return write(stream, items.map(textOf).join(''), sequence);
  },
  PRINTS,
);

// Nothing is ever held back, so these have only to check their argument.
for (const [name, description] of [
  ['finish-output', 'Makes sure that all that was written has arrived.'],
  ['force-output', 'Sends on all that was written, without waiting.'],
  ['clear-output', 'Drops whatever has been written but not yet sent.'],
] as const) {
  const check = (stream: Value | undefined): null => {
    outputPort(stream);
    return null;
  };
  fn(name, '&optional stream', description, check, PRINTS);
}

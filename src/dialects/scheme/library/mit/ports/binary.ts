import { unsupported, wrongType } from '../../../../../core/fault';
import { asNatural } from '../../../../../core/numbers/tower';
import type { OutputPort } from '../../../../../core/text/ports';
import { EOF, VOID, type Value } from '../../../../../core/values/data';
import { Bytes, asByte, asBytes } from '../../../bytes';
import { fileText, openOutput } from '../../../files';
import { BinaryInputPort, BinaryOutputPort, inputPort, outputPort } from '../../../ports';
import { mit } from '../../../registry';
import { asRange } from '../../../strings';

const { fn, predicate } = mit;

/** Its file has one character for each byte. */
class BinaryFilePort extends BinaryOutputPort {
  constructor(private readonly file: OutputPort) {
    super();
  }

  protected override put(text: string): void {
    this.file.write(text);
  }
}

function source(value: Value | undefined): BinaryInputPort {
  const port: Value = inputPort(value);
  if (port instanceof BinaryInputPort) return port;
  throw wrongType('binary input port', port);
}

function sink(value: Value | undefined): BinaryOutputPort {
  const port = outputPort(value);
  if (port instanceof BinaryOutputPort) return port;
  throw wrongType('binary output port', port);
}

function takeBytes(port: BinaryInputPort, count: number): Bytes | undefined {
  const text = port.text.slice(port.position, port.position + count);
  port.position += text.length;
  return text === '' && count > 0 ? undefined : Bytes.fromLatin1(text);
}

const byteOf = (character: string): Value => (character === '' ? EOF : character.charCodeAt(0));

fn(
  'open-input-bytevector',
  'bytevector',
  'A port that reads a bytevector.',
  (bytes) => new BinaryInputPort(asBytes(bytes).latin1),
);
fn(
  'open-output-bytevector',
  '',
  'A port that gathers the bytes written to it.',
  () => new BinaryOutputPort(),
);

fn('get-output-bytevector', 'port', 'All that has been written to a bytevector port.', (port) => {
  if (port instanceof BinaryOutputPort) return Bytes.fromLatin1(port.text);
  throw wrongType('binary output port', port);
});

fn('open-binary-input-file', 'path', 'A port that reads the bytes of a file.', (path) => {
  const text = fileText(path);
  if (/[^\0-\xff]/.test(text)) throw unsupported('a way to read Unicode text as bytes');
  return new BinaryInputPort(text);
});

fn(
  'open-binary-output-file',
  'path',
  'A port that writes bytes to a file.',
  (path) => new BinaryFilePort(openOutput(path, false)),
);

fn('read-u8', '&optional port', 'Reads one byte.', (port) => byteOf(source(port).next()));
fn('peek-u8', '&optional port', 'The next byte, which stays unread.', (port) =>
  byteOf(source(port).peek()),
);

predicate(
  'u8-ready?',
  '&optional port',
  'Whether a byte can be read without waiting.',
  (port) => !source(port).growing,
  {},
);

fn(
  'read-bytevector',
  'count &optional port',
  'Reads up to count bytes.',
  (count, port) => takeBytes(source(port), asNatural(count)) ?? EOF,
);

fn(
  'read-bytevector!',
  'bytevector &optional port start end',
  'Reads bytes into a bytevector, and returns how many.',
  (target, port, start, end) => {
    const bytes = asBytes(target);
    if (bytes.immutable) throw wrongType('mutable bytevector', target);
    const [from, to] = asRange(bytes, bytes.items.length, start, end);
    const taken = takeBytes(source(port), to - from)?.items;
    if (taken) bytes.write(from, taken);
    return taken?.length ?? EOF;
  },
);

fn('write-u8', 'byte &optional port', 'Writes one byte.', (byte, port) => {
  sink(port).write(String.fromCharCode(asByte(byte)));
  return VOID;
});

fn(
  'write-bytevector',
  'bytevector &optional port start end',
  'Writes the bytes of a bytevector.',
  (given, port, start, end) => {
    const bytes = asBytes(given);
    sink(port).write(bytes.latin1.slice(...asRange(bytes, bytes.items.length, start, end)));
    return VOID;
  },
);

import { unsupported, wrongType } from '../../../../core/fault';
import { PURE } from '../../../../core/library/library';
import { InputPort, OutputPort, StringPort } from '../../../../core/text/ports';
import type { Value } from '../../../../core/values/data';
import { list, listFrom } from '../../../../core/values/lists';
import { Str } from '../../../../core/values/string';
import { world } from '../../../../core/world';
import { FileOutput, isFileStream } from '../../files';
import { fn, predicate } from '../../registry';
import {
  BroadcastStream,
  FillingPort,
  SynonymStream,
  TwoWayStream,
  asStream,
  inputPort,
  isStream,
  outputPort,
  underlying,
} from '../../streams';
import { T, asSymbol, fromSymbol, isGiven, keyword, sym } from '../../symbols';
import { lengthOf, portion } from './portion';

predicate('streamp', 'object', 'Whether it is a stream.', isStream);

predicate(
  'open-stream-p',
  'stream',
  'Whether a stream is still open.',
  (stream) => !asStream(stream).closed,
);

predicate('input-stream-p', 'stream', 'Whether a stream can be read from.', (stream) => {
  return underlying(asStream(stream), 'input') instanceof InputPort;
});

predicate('output-stream-p', 'stream', 'Whether a stream can be written to.', (stream) => {
  return underlying(asStream(stream), 'output') instanceof OutputPort;
});

predicate(
  'interactive-stream-p',
  'stream',
  'Whether a stream reads what the user types.',
  (stream) => {
    return underlying(asStream(stream), 'input') === world().input;
  },
);

fn(
  'stream-element-type',
  'stream',
  'The type of what a stream carries: characters or bytes.',
  (stream) => {
    const port = underlying(asStream(stream), 'input');
    return isFileStream(port) && port.isBinary ? list(sym('unsigned-byte'), 8) : sym('character');
  },
  PURE,
);

fn(
  'stream-external-format',
  'stream',
  'The encoding of a stream, which is always :utf-8.',
  (stream) => {
    asStream(stream);
    return keyword('utf-8');
  },
  PURE,
);

fn(
  'close',
  'stream &key abort',
  'Closes a stream. With :abort, a file is put back as it was.',
  (value, { abort }) => {
    const stream = asStream(value);
    const { input, output, errorOutput } = world();
    if (stream instanceof FileOutput && isGiven(abort) && !stream.closed) stream.abandon();
    // The console stays open, since the REPL goes on using it.
    if (stream !== input && stream !== output && stream !== errorOutput) stream.closed = true;
    return T;
  },
);

fn(
  'make-string-input-stream',
  'string &optional start end',
  'A stream that reads the characters of a string.',
  (string, start, end) => new InputPort(portion(string, { start, end }).text),
);

fn(
  'make-string-output-stream',
  '&key element-type',
  'A stream that collects what is written to it.',
  () => new StringPort(),
);

fn(
  '%make-filling-stream',
  'string',
  'A stream that adds to a string with a fill pointer.',
  (string) => new FillingPort(string),
);

fn('%characters-read', 'stream', 'How many characters a string stream has given.', (stream) => {
  const { text, position } = stream as InputPort;
  return lengthOf(text.slice(0, position));
});

fn(
  'get-output-stream-string',
  'stream',
  'All that a string stream has collected. The stream is then empty again.',
  (stream) => {
    if (!(stream instanceof StringPort)) throw wrongType('string output stream', stream);
    const string = new Str(stream.text);
    stream.text = '';
    stream.column = 0;
    return string;
  },
);

fn(
  'make-broadcast-stream',
  '&rest streams',
  'A stream that writes to all the given streams.',
  (streams) => {
    const [first] = streams.map((stream) => outputPort(asStream(stream)));
    return Object.assign(new BroadcastStream(streams), { column: first?.column ?? 0 });
  },
);

fn(
  'make-two-way-stream',
  'input output',
  'A stream that reads from one stream and writes to another.',
  (input, output) => {
    inputPort(asStream(input));
    outputPort(asStream(output));
    return new TwoWayStream(input, output);
  },
);

fn(
  'make-synonym-stream',
  'symbol',
  'A stream that stands for whichever stream a special variable holds.',
  (symbol) => new SynonymStream(asSymbol(symbol)),
);

fn(
  'make-concatenated-stream',
  '&rest streams',
  'A stream that takes over what is left of several streams, in turn.',
  (streams) => {
    const ports = streams.map((stream) => inputPort(asStream(stream)));
    if (ports.some(({ growing }) => growing))
      throw unsupported('a concatenated stream of typed input');
    return new InputPort(ports.map((port) => port.take(/[^]*/y)).join(''));
  },
);

function accessor<Kind>(
  name: string,
  description: string,
  [type, noun]: readonly [new (...args: never[]) => Kind, string],
  part: (stream: Kind) => Value,
): void {
  const get = (stream: Value): Value => {
    if (stream instanceof type) return part(stream);
    throw wrongType(noun, stream);
  };
  fn(name, 'stream', description, get, PURE);
}

const TWO_WAY = [TwoWayStream, 'two-way stream'] as const;

accessor(
  'two-way-stream-input-stream',
  'The stream that a two-way stream reads from.',
  TWO_WAY,
  ({ input }) => input,
);
accessor(
  'two-way-stream-output-stream',
  'The stream that a two-way stream writes to.',
  TWO_WAY,
  ({ output }) => output,
);
accessor(
  'synonym-stream-symbol',
  'The variable that a synonym stream follows.',
  [SynonymStream, 'synonym stream'],
  ({ symbol }) => fromSymbol(symbol),
);
accessor(
  'broadcast-stream-streams',
  'The streams that a broadcast stream writes to.',
  [BroadcastStream, 'broadcast stream'],
  ({ streams }) => listFrom(streams),
);

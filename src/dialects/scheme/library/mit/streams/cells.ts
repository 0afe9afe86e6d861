import { wrongType } from '../../../../../core/fault';
import { PURE } from '../../../../../core/library/library';
import { Cons, type Value } from '../../../../../core/values/data';
import { Delayed, force } from '../../../promises';
import { mit } from '../../../registry';

const { fn, predicate, constant, alias } = mit;

const isStreamPair = (value: Value): value is Cons & { cdr: Delayed } =>
  value instanceof Cons && value.cdr instanceof Delayed;

function asStreamPair(value: Value): Cons & { cdr: Delayed } {
  if (isStreamPair(value)) return value;
  throw wrongType('non-empty stream', value);
}

constant('the-empty-stream', 'The stream with no elements.', null);
alias('stream-nil', 'the-empty-stream');

predicate('stream-pair?', 'value', 'Whether it is a stream with a first element.', isStreamPair);
predicate('stream-null?', 'stream', 'Whether a stream has no elements.', (value) => value === null);
alias('empty-stream?', 'stream-null?');

fn(
  'stream-car',
  'stream',
  'The first element of a stream.',
  (stream) => asStreamPair(stream).car,
  PURE,
);
alias('stream-first', 'stream-car');

fn('stream-cdr', 'stream', 'The rest of a stream, worked out the first time only.', (stream) =>
  force(asStreamPair(stream).cdr),
);
alias('stream-rest', 'stream-cdr');

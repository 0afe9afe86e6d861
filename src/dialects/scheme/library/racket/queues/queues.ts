/** The mutable queues of data/queue. */
import { wrongType } from '../../../../../core/fault';
import { PURE } from '../../../../../core/library/library';
import { allocate, assign } from '../../../../../core/meter';
import { Cons, LispObject, VOID, type Value } from '../../../../../core/values/data';
import { listFrom, toArray } from '../../../../../core/values/lists';
import { racket } from '../../../registry';

const { fn, predicate } = racket;

/** It is taken from at `front`; `back` has the later elements, the newest first. */
class Queue extends LispObject {
  front: Value = null;
  back: Value = null;
  size = 0;

  get noun(): string {
    return 'queue';
  }

  items(): Value[] {
    return toArray(this.front).concat(toArray(this.back).reverse());
  }
}

function asQueue(value: Value): Queue {
  if (value instanceof Queue) return value;
  throw wrongType('queue', value);
}

fn('make-queue', '', 'Makes an empty queue.', () => new Queue(), PURE);

for (const [name, end] of [
  ['enqueue!', 'back'],
  ['enqueue-front!', 'front'],
] as const)
  fn(name, 'queue value', `Adds a value at the ${end} of a queue.`, (given, value) => {
    const queue = asQueue(given);
    allocate(1);
    assign(queue, end, new Cons(value, queue[end]));
    assign(queue, 'size', queue.size + 1);
    return VOID;
  });

fn('dequeue!', 'queue', 'Takes the value at the front out of a queue.', (queue) => {
  if (!(queue instanceof Queue) || queue.size === 0) throw wrongType('non-empty queue', queue);
  if (queue.front === null) {
    assign(queue, 'front', listFrom(queue.items()));
    assign(queue, 'back', null);
  }
  const { car, cdr } = queue.front as Cons;
  assign(queue, 'front', cdr);
  assign(queue, 'size', queue.size - 1);
  return car;
});

predicate('queue?', 'value', 'Whether it is a queue.', (value) => value instanceof Queue);
predicate(
  'queue-empty?',
  'queue',
  'Whether a queue is empty.',
  (queue) => asQueue(queue).size === 0,
);
predicate(
  'non-empty-queue?',
  'value',
  'Whether it is a queue with something in it.',
  (value) => value instanceof Queue && value.size > 0,
);
fn('queue-length', 'queue', 'How many values a queue holds.', (queue) => asQueue(queue).size, PURE);

for (const [name, result] of [
  ['queue->list', 'A list'],
  ['in-queue', 'A sequence'],
] as const)
  fn(
    name,
    'queue',
    `${result} of the values in a queue, from the front.`,
    (queue) => listFrom(asQueue(queue).items()),
    PURE,
  );

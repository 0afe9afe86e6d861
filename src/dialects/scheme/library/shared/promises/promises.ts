import { wrongType } from '../../../../../core/fault';
import type { Value } from '../../../../../core/values/data';
import { Delayed } from '../../../promises';
import { shared } from '../../../registry';

const { fn, predicate } = shared;

export function asPromise(value: Value): Delayed {
  if (value instanceof Delayed) return value;
  throw wrongType('promise', value);
}

fn('%delay', 'body', '', (body) => new Delayed('delayed', body));
fn('%delay-force', 'body', '', (body) => new Delayed('chained', body));

predicate('promise?', 'value', 'Whether it is a promise.', (value) => value instanceof Delayed);

predicate(
  'promise-forced?',
  'promise',
  'Whether a promise has its value already.',
  (promise) => asPromise(promise).value !== undefined,
  {},
);

import { wrongType } from '../../../../core/fault';
import { PURE, means } from '../../../../core/library/library';
import { Cons, type Value } from '../../../../core/values/data';
import { isSameAtom } from '../../../../core/values/equality';
import {
  ACCESSOR_PATHS,
  append,
  describePath,
  listFrom,
  reverseOnto,
} from '../../../../core/values/lists';
import { isEqual } from '../../equality';
import { shared } from '../../registry';

const { fn, predicate } = shared;

export function asPair(value: Value): Cons {
  if (value instanceof Cons) return value;
  throw wrongType('pair', value);
}

for (const path of ACCESSOR_PATHS) {
  const follow = (start: Value): Value =>
    Array.from(path).reduceRight(
      (value, letter) => asPair(value)[letter === 'a' ? 'car' : 'cdr'],
      start,
    );
  fn(`c${path}r`, 'pair', `Gives ${describePath(path)} of a pair.`, follow, means(`c${path}r`));
}

fn('cons', 'car cdr', 'Makes a new pair.', (car, cdr) => new Cons(car, cdr), means('cons'));
fn(
  'list',
  '&rest elements',
  'Makes a list of its arguments.',
  (elements) => listFrom(elements),
  means('list'),
);
fn('append', '&rest lists', 'Joins lists, copying all but the last.', append, PURE);
fn(
  'reverse',
  'list',
  'A new list with the elements in the opposite order.',
  (list) => reverseOnto(list),
  PURE,
);

predicate(
  'pair?',
  'value',
  'Whether it is a pair.',
  (value) => value instanceof Cons,
  means('is-pair'),
);
predicate(
  'null?',
  'value',
  'Whether it is the empty list.',
  (value) => value === null,
  means('is-empty'),
);
predicate('not', 'value', 'Whether it is #f.', (value) => value === false, means('not'));
predicate(
  'eq?',
  'a b',
  'Whether they are the very same object.',
  (a, b) => a === b,
  means('identical'),
);
predicate(
  'eqv?',
  'a b',
  'Whether they are the same object or the same number.',
  isSameAtom,
  means('same-atom'),
);
predicate('equal?', 'a b', 'Whether they have the same contents.', isEqual, means('same-contents'));

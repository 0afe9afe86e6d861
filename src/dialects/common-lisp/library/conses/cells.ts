import { wrongType } from '../../../../core/fault';
import { PURE, means } from '../../../../core/library/library';
import { Cons, type Value } from '../../../../core/values/data';
import { ACCESSOR_PATHS, append, describePath, listFrom } from '../../../../core/values/lists';
import { fn, predicate } from '../../registry';

export function asCons(value: Value): Cons {
  if (value instanceof Cons) return value;
  throw wrongType('cons', value);
}

/** Follows a path as `cadr` spells it, from the right. Any part of `nil` is `nil`. */
function follow(path: string, start: Value): Value {
  let value = start;
  for (let index = path.length - 1; index >= 0 && value !== null; index--) {
    if (!(value instanceof Cons)) throw wrongType('list', value);
    value = path[index] === 'a' ? value.car : value.cdr;
  }
  return value;
}

function defineAccessor(name: string, path: string, description: string): void {
  fn(name, 'list', description, (list) => follow(path, list), means(`c${path}r`));
  fn(`(setf ${name})`, 'value list', `Changes what ${name} gives.`, (value, list) => {
    const cell = asCons(follow(path.slice(1), list));
    if (path.startsWith('a')) cell.setCar(value);
    else cell.setCdr(value);
    return value;
  });
}

for (const path of ACCESSOR_PATHS)
  defineAccessor(`c${path}r`, path, `Gives ${describePath(path)} of a list.`);

const ORDINALS = [
  'first',
  'second',
  'third',
  'fourth',
  'fifth',
  'sixth',
  'seventh',
  'eighth',
  'ninth',
  'tenth',
];
ORDINALS.forEach((name, index) =>
  defineAccessor(name, `a${'d'.repeat(index)}`, `The ${name} element of a list.`),
);
defineAccessor('rest', 'd', 'A list without its first element.');

fn('cons', 'car cdr', 'Makes a new cell.', (car, cdr) => new Cons(car, cdr), means('cons'));
fn(
  'list',
  '&rest elements',
  'Makes a list of its arguments.',
  (elements) => listFrom(elements),
  means('list'),
);
fn('append', '&rest lists', 'Joins lists, copying all but the last.', append, PURE);

predicate(
  'consp',
  'object',
  'Whether it is a cons cell.',
  (object) => object instanceof Cons,
  means('is-pair'),
);
predicate(
  'atom',
  'object',
  'Whether it is anything but a cons cell.',
  (object) => !(object instanceof Cons),
  means('is-atom'),
);
predicate(
  'listp',
  'object',
  'Whether it is a cons cell or nil.',
  (object) => object === null || object instanceof Cons,
);
predicate(
  'null',
  'object',
  'Whether it is nil, the empty list.',
  (object) => object === null,
  means('is-empty'),
);
predicate(
  'not',
  'object',
  'Whether it is nil, which means false.',
  (object) => object === null,
  means('not'),
);
predicate(
  'eq',
  'a b',
  'Whether they are the very same object.',
  (a, b) => a === b,
  means('identical'),
);

import { outOfRange, wrongType, type Fault } from '../../../../../core/fault';
import { PURE, means } from '../../../../../core/library/library';
import { Cons, type Value } from '../../../../../core/values/data';
import { seemsList, isProperList } from '../../../../../core/values/lists';
import { perWorld } from '../../../../../core/world';
import { racket } from '../../../registry';
import { sym } from '../../../symbols';
import { ORDINALS, lastPair } from '../../shared/lists/slices';

const { fn, predicate, constant } = racket;

const notFilled = (value: Value): Fault =>
  wrongType('non-empty list', value, sym('(and/c list? (not/c empty?))'));

function asFilled(value: Value): Cons {
  if (value instanceof Cons && seemsList(value)) return value;
  throw notFilled(value);
}

/** A list with more cells than this is worth remembering. */
const SHORT_LIST = 16;
const REMEMBERED_LISTS = 4;
const verified = perWorld((): Cons[] => []);

const reaches = (from: Value, to: Value): boolean =>
  from === to ||
  (from instanceof Cons && (from.cdr === to || (from.cdr instanceof Cons && from.cdr.cdr === to)));

/**
 * Racket's `list?` takes constant time when it is asked at each step down a list. Pairs do not
 * change, so here it is enough to remember the last few long lists that passed.
 */
function isList(value: Value): boolean {
  let rest = value;
  for (let seen = 0; seen < SHORT_LIST && rest instanceof Cons; seen++) rest = rest.cdr;
  if (!(rest instanceof Cons)) return rest === null;
  const recent = verified();
  const near = recent.findIndex((known) => reaches(known, value) || reaches(value, known));
  if (near < 0 && !isProperList(rest)) return false;
  recent.splice(near < 0 ? REMEMBERED_LISTS - 1 : near, 1);
  recent.unshift(value as Cons);
  return true;
}

constant('null', 'The empty list.', null);
constant('empty', 'The empty list.', null);

predicate('list?', 'value', 'Whether it is a proper list.', isList);
predicate(
  'empty?',
  'value',
  'Whether it is the empty list.',
  (value) => value === null,
  means('is-empty'),
);
predicate(
  'cons?',
  'value',
  'Whether it is a pair.',
  (value) => value instanceof Cons,
  means('is-pair'),
);

fn(
  'first',
  'list',
  'The first element of a list.',
  (list) => asFilled(list).car,
  means('list-car'),
);
fn(
  'rest',
  'list',
  'A list without its first element.',
  (list) => asFilled(list).cdr,
  means('list-cdr'),
);

for (const [index, name] of [...ORDINALS.entries()].slice(1)) {
  const element = (list: Value): Value => {
    let rest = list;
    let passed = 0;
    for (; passed < index && rest instanceof Cons; passed++) rest = rest.cdr;
    if (!seemsList(rest)) throw wrongType('list', list);
    if (!(rest instanceof Cons)) throw outOfRange(index, passed, list);
    return rest.car;
  };
  fn(
    name,
    'list',
    `The ${name} element of a list.`,
    element,
    means(`list-ca${'d'.repeat(index)}r`),
  );
}

fn(
  'last',
  'list',
  'The last element of a list.',
  (list) => {
    const cell = lastPair(asFilled(list));
    if (cell.cdr !== null) throw notFilled(list);
    return cell.car;
  },
  PURE,
);

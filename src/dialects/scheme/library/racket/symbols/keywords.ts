import { wrongType } from '../../../../../core/fault';
import { PURE } from '../../../../../core/library/library';
import { holdsInTurn } from '../../../../../core/numbers/arithmetic';
import type { Sym, Value } from '../../../../../core/values/data';
import { Str } from '../../../../../core/values/string';
import { racket } from '../../../registry';
import { compareTexts, textOf } from '../../../strings';
import { isKeyword, keyword } from '../../../symbols';

const { fn, predicate } = racket;

function nameOf(value: Value): string {
  if (isKeyword(value)) return (value as Sym).name;
  throw wrongType('keyword', value);
}

predicate('keyword?', 'value', 'Whether it is a keyword, such as #:key.', isKeyword);
predicate(
  'keyword<?',
  'keyword &rest more',
  'Whether the names of the keywords are in rising order.',
  (first, more) => holdsInTurn([first, ...more].map(nameOf), (a, b) => compareTexts(a, b) < 0),
);
fn(
  'keyword->string',
  'keyword',
  'The name of a keyword, without its #:.',
  (value) => new Str(nameOf(value)),
  PURE,
);
fn(
  'string->keyword',
  'string',
  'The keyword that has a name.',
  (string) => keyword(textOf(string)),
  PURE,
);

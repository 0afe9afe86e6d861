import { PURE } from '../../../../../core/library/library';
import { holdsInTurn } from '../../../../../core/numbers/arithmetic';
import { Sym, type Value } from '../../../../../core/values/data';
import { Str } from '../../../../../core/values/string';
import { perWorld } from '../../../../../core/world';
import { followsRacket } from '../../../numbers';
import { mit, racket, shared } from '../../../registry';
import { compareTexts, joined, textOf } from '../../../strings';
import { asSymbol, isSymbol, sym } from '../../../symbols';

const { fn, predicate } = shared;

const nameOf = (symbol: Value): string => asSymbol(symbol).name;

predicate('symbol?', 'value', 'Whether it is a symbol.', isSymbol);
predicate(
  'symbol=?',
  'symbol other &rest more',
  'Whether the symbols are all the same.',
  (first, second, more) => holdsInTurn([first, second, ...more].map(asSymbol), (a, b) => a === b),
);
predicate(
  'symbol<?',
  'symbol &rest more',
  'Whether the names of the symbols are in rising order.',
  (first, more) => holdsInTurn([first, ...more].map(nameOf), (a, b) => compareTexts(a, b) < 0),
);
fn(
  'symbol->string',
  'symbol',
  'The name of a symbol.',
  (symbol) => new Str(nameOf(symbol), !followsRacket()),
  PURE,
);
fn(
  'string->symbol',
  'string',
  'The symbol that has a name.',
  (string) => sym(textOf(string)),
  PURE,
);
fn(
  'string->uninterned-symbol',
  'string',
  'A new symbol that is like no other, whatever its name.',
  (string) => new Sym(textOf(string)),
);

const generated = perWorld(() => ({ count: 0 }));

const generate = (base?: Value): Sym =>
  new Sym(
    `${base === undefined ? 'g' : base instanceof Str ? base.text : nameOf(base)}${++generated().count}`,
  );

fn('gensym', '&optional base', 'A new symbol that is like no other.', generate);

mit.fn(
  'generate-uninterned-symbol',
  '&optional base',
  'A new symbol that is like no other.',
  generate,
);
mit.fn(
  'intern',
  'string',
  'The symbol that has a name, taken in lower case.',
  (string) => sym(textOf(string).toLowerCase()),
  PURE,
);
mit.fn(
  'symbol-append',
  '&rest symbols',
  'The symbol whose name joins the names of the symbols.',
  (symbols) => sym(joined(symbols.map(nameOf)).text),
  PURE,
);

racket.predicate(
  'symbol-interned?',
  'symbol',
  'Whether reading its name would give this same symbol.',
  (symbol) => asSymbol(symbol).home !== undefined,
);
racket.fn(
  'symbol->immutable-string',
  'symbol',
  'The name of a symbol, as a string that cannot be changed.',
  (symbol) => new Str(nameOf(symbol), true),
  PURE,
);

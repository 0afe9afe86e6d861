import { refused, wrongType } from '../../../../../core/fault';
import { PURE } from '../../../../../core/library/library';
import { shortcutForTwo } from '../../../../../core/library/common-case';
import {
  absolute,
  addReals,
  holdsInTurn,
  multiplyReals,
  subtractReals,
} from '../../../../../core/numbers/arithmetic';
import { bitAnd, bitNot, bitOr, bitXor, shift } from '../../../../../core/numbers/bits';
import {
  modulo,
  quotient,
  remainder,
  roundDouble,
  roundReal,
} from '../../../../../core/numbers/division';
import { power } from '../../../../../core/numbers/elementary';
import { realFunction } from '../../../../../core/numbers/irrational';
import {
  Float,
  asInteger,
  asNatural,
  asReal,
  isInteger,
  type Integer,
  type Real,
} from '../../../../../core/numbers/tower';
import type { Value } from '../../../../../core/values/data';
import { toFloat } from '../../../numbers';
import { racket } from '../../../registry';
import { ROUNDINGS } from '../../shared/numbers/division';

// racket/flonum and racket/fixnum: the arithmetic of the numbers that fit a machine word.

const { fn, predicate } = racket;

function asFlonum(value: Value): number {
  if (value instanceof Float) return value.value;
  throw wrongType('float', value);
}

const isFixnum = (value: Value): value is Integer =>
  isInteger(value) && value < 2 ** 60 && value >= -(2 ** 60);

function asFixnum(value: Value): Integer {
  if (isFixnum(value)) return value;
  throw wrongType('fixnum', value);
}

function fixnumResult(result: Real): Integer {
  if (isFixnum(result)) return result;
  throw refused('the result {} is too large for a fixnum', [result]);
}

for (const name of ['flonum?', 'double-flonum?', 'inexact-real?']) {
  predicate(name, 'value', 'Whether it is a float.', (value) => value instanceof Float);
}
predicate('fixnum?', 'value', 'Whether it is an integer that Racket holds in one word.', isFixnum);

fn(
  'real->double-flonum',
  'number',
  'The float nearest to a real number.',
  (number) => toFloat(asReal(number)),
  PURE,
);
fn(
  '->fl',
  'integer',
  'The float nearest to an integer.',
  (number) => toFloat(asInteger(number)),
  PURE,
);
fn(
  'fx->fl',
  'fixnum',
  'The float nearest to a fixnum.',
  (number) => toFloat(asFixnum(number)),
  PURE,
);
fn(
  'fl->exact-integer',
  'float',
  'The exact integer that is equal to a whole float.',
  (number) => {
    if (!Number.isInteger(asFlonum(number))) throw wrongType('whole float', number);
    return roundReal(asReal(number), 'truncate');
  },
  PURE,
);
fn(
  'fl->fx',
  'float',
  'The fixnum of a float, without its fraction.',
  (number) => fixnumResult(roundReal(new Float(asFlonum(number)), 'truncate')),
  PURE,
);

/** One argument meets `identity`, as in `(fl- x)`; `identity` is also the result for none. */
function defineFold(
  name: string,
  description: string,
  operate: (a: Value, b: Value) => Value,
  identity?: Value,
): void {
  const fold = (first: Value, more: Value[]): Value =>
    more.length === 0 ? operate(identity ?? first, first) : more.reduce(operate, first);
  if (identity === undefined || /[-/]$/.test(name))
    fn(name, 'number &rest more', description, fold, PURE);
  else fn(name, '&rest numbers', description, (numbers) => numbers.reduce(operate, identity), PURE);
  shortcutForTwo(racket, name, operate);
}

const onFlonums =
  (operate: (a: number, b: number) => number) =>
  (a: Value, b: Value): Value =>
    new Float(operate(asFlonum(a), asFlonum(b)));
const onFixnums =
  (operate: (a: Integer, b: Integer) => Real) =>
  (a: Value, b: Value): Value =>
    fixnumResult(operate(asFixnum(a), asFixnum(b)));

defineFold(
  'fl+',
  'Adds floats.',
  onFlonums((a, b) => a + b),
  new Float(0),
);
defineFold(
  'fl-',
  'Subtracts floats.',
  onFlonums((a, b) => a - b),
  new Float(-0),
);
defineFold(
  'fl*',
  'Multiplies floats.',
  onFlonums((a, b) => a * b),
  new Float(1),
);
defineFold(
  'fl/',
  'Divides floats.',
  onFlonums((a, b) => a / b),
  new Float(1),
);
defineFold('flmin', 'The least of some floats.', onFlonums(Math.min));
defineFold('flmax', 'The greatest of some floats.', onFlonums(Math.max));
defineFold('fx+', 'Adds fixnums.', onFixnums(addReals), 0);
defineFold('fx-', 'Subtracts fixnums.', onFixnums(subtractReals), 0);
defineFold('fx*', 'Multiplies fixnums.', onFixnums(multiplyReals), 1);
defineFold(
  'fxmin',
  'The least of some fixnums.',
  onFixnums((a, b) => (a < b ? a : b)),
);
defineFold(
  'fxmax',
  'The greatest of some fixnums.',
  onFixnums((a, b) => (a > b ? a : b)),
);
defineFold('fxand', 'The bits that all the fixnums have.', onFixnums(bitAnd), -1);
defineFold('fxior', 'The bits that any of the fixnums has.', onFixnums(bitOr), 0);
defineFold('fxxor', 'The bits that an odd number of the fixnums have.', onFixnums(bitXor), 0);

fn('flexpt', 'base power', 'A float raised to a power.', onFlonums(power), PURE);
for (const [name, operate] of Object.entries({ quotient, remainder, modulo })) {
  fn(`fx${name}`, 'fixnum divisor', `Like ${name}, for fixnums.`, onFixnums(operate), PURE);
}
fn(
  'fxlshift',
  'fixnum count',
  'Shifts the bits of a fixnum left.',
  onFixnums((a, count) => shift(a, asNatural(count))),
  PURE,
);
fn(
  'fxrshift',
  'fixnum count',
  'Shifts the bits of a fixnum right.',
  onFixnums((a, count) => shift(a, -asNatural(count))),
  PURE,
);
fn('fxnot', 'fixnum', 'The fixnum with every bit turned over.', (a) => bitNot(asFixnum(a)), PURE);
fn(
  'fxabs',
  'fixnum',
  'The distance of a fixnum from zero.',
  (a) => fixnumResult(absolute(asFixnum(a))),
  PURE,
);

function defineUnary(name: string, operate: (x: number) => number): void {
  fn(
    `fl${name}`,
    'float',
    `Like ${name}, for floats.`,
    (x) => new Float(operate(asFlonum(x))),
    PURE,
  );
}

defineUnary('abs', Math.abs);
for (const [rounding] of ROUNDINGS) defineUnary(rounding, (x) => roundDouble(x, rounding));
for (const name of ['sqrt', 'exp', 'log', 'sin', 'cos', 'tan', 'asin', 'acos', 'atan'] as const) {
  defineUnary(name, realFunction(name));
}

const COMPARISONS: Record<string, (a: Integer, b: Integer) => boolean> = {
  '=': (a, b) => a === b,
  '<': (a, b) => a < b,
  '>': (a, b) => a > b,
  '<=': (a, b) => a <= b,
  '>=': (a, b) => a >= b,
};

for (const [name, holds] of Object.entries(COMPARISONS)) {
  for (const [prefix, kind, check] of [
    ['fl', 'floats', asFlonum],
    ['fx', 'fixnums', asFixnum],
  ] as const) {
    predicate(prefix + name, 'number &rest more', `Like ${name}, for ${kind}.`, (first, more) =>
      holdsInTurn(
        [first, ...more].map((value) => check(value)),
        holds,
      ),
    );
    shortcutForTwo(racket, prefix + name, (a, b) => holds(check(a), check(b)));
  }
}

import { refused, wrongType } from '../../../../core/fault';
import { PURE } from '../../../../core/library/library';
import type { Global } from '../../../../core/machine/global';
import { Sym, type Value } from '../../../../core/values/data';
import { listFrom, toArray } from '../../../../core/values/lists';
import { Str } from '../../../../core/values/string';
import {
  checkSupported,
  definitionsOf,
  isLockedValue,
  lockedValue,
  specialCell,
} from '../../globals';
import { homeOf } from '../../packages';
import { fn, predicate, variable } from '../../registry';
import { isString, stringText } from '../../strings';
import { asSymbol, isGiven, isKeyword, isSymbol } from '../../symbols';

predicate('symbolp', 'object', 'Whether it is a symbol, as nil and t are too.', isSymbol);
predicate('keywordp', 'object', 'Whether it is a keyword, such as :test.', isKeyword);

fn(
  'symbol-name',
  'symbol',
  "A symbol's name, as a string.",
  (symbol) => new Str(asSymbol(symbol).name),
  PURE,
);

fn(
  'symbol-package',
  'symbol',
  'The package that a symbol belongs to, or nil.',
  (symbol) => homeOf(asSymbol(symbol)) ?? null,
  PURE,
);

fn(
  'make-symbol',
  'name',
  'Makes a new symbol that is in no package.',
  (name) => new Sym(stringText(name)),
  PURE,
);

fn(
  'copy-symbol',
  'symbol &optional copy-properties',
  'Makes a new symbol of the same name, in no package.',
  (symbol, withProperties) => {
    const copy = new Sym(asSymbol(symbol).name);
    if (!isGiven(withProperties)) return copy;
    const [from, to] = [definitionsOf(asSymbol(symbol)), definitionsOf(copy)];
    to.value.set(from.value.value);
    to.function.set(from.function.value);
    to.plist = listFrom(toArray(from.plist));
    return copy;
  },
);

variable('*gensym-counter*', 'The number that gensym puts in its next name.', () => 100);

function asCount(value: Value, expected: string): number | bigint {
  if ((typeof value === 'number' || typeof value === 'bigint') && value >= 0) return value;
  throw wrongType(expected, value);
}

fn(
  'gensym',
  '&optional prefix',
  'Makes a new symbol that can clash with no other, for use in a macro.',
  (prefix) => {
    if (prefix !== undefined && !isString(prefix))
      return new Sym(`G${asCount(prefix, 'string or whole number')}`);
    const counter = specialCell('*gensym-counter*');
    const count = asCount(counter.get(), 'whole number in *gensym-counter*');
    counter.set(count < Number.MAX_SAFE_INTEGER ? Number(count) + 1 : BigInt(count) + 1n);
    return new Sym(`${prefix === undefined ? 'G' : stringText(prefix)}${count}`);
  },
);

function valueCell(symbol: Value): Global {
  checkSupported(asSymbol(symbol), 'v');
  return definitionsOf(asSymbol(symbol)).value;
}

function setValue(symbol: Value, value: Value | undefined): void {
  if (definitionsOf(asSymbol(symbol)).kind === 'constant')
    throw refused('{} is a constant, so its value cannot be changed', [symbol]);
  const cell = valueCell(symbol);
  if (isLockedValue(asSymbol(symbol))) throw lockedValue(symbol);
  cell.set(value);
}

predicate(
  'boundp',
  'symbol',
  'Whether a symbol has a global or special value.',
  (symbol) => valueCell(symbol).value !== undefined,
);

fn(
  'symbol-value',
  'symbol',
  "A symbol's global or special value; it sees no local variable.",
  (symbol) => valueCell(symbol).get(),
  PURE,
);

fn('(setf symbol-value)', 'value symbol', "Sets a symbol's value.", (value, symbol) => {
  setValue(symbol, value);
  return value;
});

fn('set', 'symbol value', "Sets a symbol's global or special value.", (symbol, value) => {
  setValue(symbol, value);
  return value;
});

fn('makunbound', 'symbol', "Takes away a symbol's value.", (symbol) => {
  setValue(symbol, undefined);
  return symbol;
});

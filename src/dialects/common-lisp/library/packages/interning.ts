import { badSyntax } from '../../../../core/fault';
import { PURE } from '../../../../core/library/library';
import { spend } from '../../../../core/meter';
import { values, type Sym, type Value } from '../../../../core/values/data';
import { listFrom } from '../../../../core/values/lists';
import { perWorld } from '../../../../core/world';
import { derived, type Code } from '../../expander/code';
import { packages, type Package } from '../../packages';
import { fn } from '../../registry';
import { designatedString, stringText } from '../../strings';
import { SYSTEM, T, asSymbol, fromSymbol, keyword, truthValue } from '../../symbols';
import {
  asPackage,
  exportSymbol,
  externalSymbols,
  importSymbol,
  shadowName,
  shadowingImport,
  unexportSymbol,
  uninternSymbol,
} from './operations';
import { oneOrMany } from './packages';

function lookUp(name: Value, home: Package): Value | undefined {
  const found = home.find(stringText(name));
  return found && values(fromSymbol(found[0]), keyword(found[1]));
}

fn(
  'find-symbol',
  'name &optional package',
  'The symbol of exactly that name in a package, or nil, and how it is there.',
  (name, home) => lookUp(name, asPackage(home)) ?? values(null, null),
  PURE,
);

fn(
  'intern',
  'name &optional package',
  'The symbol of exactly that name in a package, which is made if there is none.',
  (name, designator) => {
    const home = asPackage(designator);
    return lookUp(name, home) ?? values(home.intern(stringText(name)), null);
  },
);

fn('unintern', 'symbol &optional package', 'Takes a symbol out of a package.', (symbol, home) =>
  truthValue(uninternSymbol(asSymbol(symbol), asPackage(home))),
);

for (const [name, description, change] of [
  ['export', 'Offers symbols to the packages that use this one.', exportSymbol],
  ['unexport', 'Undoes export.', unexportSymbol],
  ['import', "Makes another package's symbols usable with no prefix.", importSymbol],
  ['shadowing-import', 'Imports symbols in place of any of the same name.', shadowingImport],
] as const) {
  fn(name, 'symbols &optional package', description, (symbols, designator) => {
    const home = asPackage(designator);
    for (const symbol of oneOrMany(symbols).map(asSymbol)) change(symbol, home);
    return T;
  });
}

fn(
  'shadow',
  'names &optional package',
  'Gives a package symbols of its own, which hide inherited ones.',
  (names, home) => {
    for (const name of oneOrMany(names)) shadowName(designatedString(name), asPackage(home));
    return T;
  },
);

const gentempCounter = perWorld(() => ({ count: 0 }));

fn(
  'gentemp',
  '&optional prefix package',
  'Makes a symbol whose name is new to a package.',
  (prefix, designator) => {
    const [start, home] = [prefix === undefined ? 'T' : stringText(prefix), asPackage(designator)];
    for (;;) {
      const name = `${start}${++gentempCounter().count}`;
      if (!home.find(name)) return home.intern(name);
    }
  },
);

/** The library's private names are left out: they differ with what other worlds have done. */
const presentSymbols = (home: Package): Sym[] =>
  home.table === SYSTEM ? externalSymbols(home) : [...home.symbols.values()];

function symbolsOf(home: Package, kind: Value): Sym[] {
  if (kind === keyword('external')) return externalSymbols(home);
  if (kind === keyword('present')) return presentSymbols(home);
  const inherited = home.uses
    .flatMap(externalSymbols)
    .filter((symbol) => home.find(symbol.name)?.[0] === symbol);
  return [...presentSymbols(home), ...inherited];
}

function distinctList(symbols: Sym[]): Value {
  spend(symbols.length);
  return listFrom([...new Set(symbols)].map(fromSymbol));
}

fn(
  '%package-symbols',
  'package kind',
  "A list of a package's accessible, present or external symbols.",
  (home, kind) => distinctList(symbolsOf(asPackage(home), kind)),
  PURE,
);

fn(
  '%all-symbols',
  '',
  'A list of the symbols of all packages.',
  () => distinctList(packages().all.flatMap(presentSymbols)),
  PURE,
);

fn(
  'find-all-symbols',
  'name',
  'The symbols of that name in all packages.',
  (name) =>
    distinctList(packages().all.flatMap((home) => home.symbols.get(designatedString(name)) ?? [])),
  PURE,
);

for (const [name, kind, which] of [
  ['do-symbols', 'accessible', 'that a package can see'],
  ['do-external-symbols', 'external', 'that a package exports'],
  ['do-all-symbols', undefined, 'of every package'],
] as const) {
  derived(
    name,
    `(name &optional ${kind ? 'package ' : ''}result) &body body`,
    `Evaluates the body once for each symbol ${which}.`,
    ([header, ...body]) => {
      const [variable, ...rest] = header?.parts(name, 'a name in brackets') ?? [];
      if (!variable) throw badSyntax(name, 'a name in brackets');
      const symbols: Code = kind
        ? ['%package-symbols', rest.shift() ?? '*package*', keyword(kind)]
        : ['%all-symbols'];
      return ['dolist', [variable, symbols, ...rest], ...body];
    },
  );
}

import { badSyntax, unsupported } from '../../../../core/fault';
import { Cons, Sym, type Value } from '../../../../core/values/data';
import { toArray } from '../../../../core/values/lists';
import { Str } from '../../../../core/values/string';
import { derived, quoted } from '../../expander/code';
import { findPackage, packageNamed, type Package } from '../../packages';
import { fn } from '../../registry';
import { designatedString, stringText } from '../../strings';
import { isKeyword, keyword } from '../../symbols';
import {
  asPackage,
  exportSymbol,
  importSymbol,
  makePackage,
  nameAs,
  packageError,
  shadowName,
  shadowingImport,
  usePackage,
} from './operations';

const OPTIONS = [
  'use',
  'export',
  'nicknames',
  'local-nicknames',
  'shadow',
  'import-from',
  'shadowing-import-from',
  'intern',
  'documentation',
  'size',
];

/** Packages that programs often name. Their absence is our gap, and not the learner's slip. */
const LIBRARIES =
  /^(SB-.*|ALEXANDRIA|ASDF|UIOP|CL-PPCRE|FIVEAM|LISP-UNIT2?|ITERATE|SPLIT-SEQUENCE|SERAPEUM|TRIVIA)$/;

function neededPackage(name: Value): Package {
  const text = designatedString(name);
  if (!findPackage(text) && LIBRARIES.test(text))
    throw unsupported(`the library \`${text.toLowerCase()}\``);
  return asPackage(name);
}

/** The symbols that a clause such as `(:import-from package name…)` names. */
function symbolsFrom([source = null, ...names]: Value[]): Sym[] {
  const home = neededPackage(source);
  return names.map(designatedString).map((name) => {
    const [symbol] = home.find(name) ?? [];
    if (!symbol) throw packageError('{} has no symbol named {}', home, new Str(name));
    return symbol;
  });
}

function definePackage(designator: Value, given: Value): Package {
  const options = toArray(given).map(toArray);
  const clauses = (name: string): Value[][] =>
    options.filter(([head]) => head === keyword(name)).map((option) => option.slice(1));
  const names = (option: string): string[] => clauses(option).flat().map(designatedString);
  const used = clauses('use').flat().map(neededPackage);
  const shadowing = clauses('shadowing-import-from').flatMap(symbolsFrom);
  const imported = clauses('import-from').flatMap(symbolsFrom);
  const name = designatedString(designator);
  const target = packageNamed(name) ?? makePackage(name, names('nicknames'));
  target.checkUnlocked();
  nameAs(target, target.name, [...target.nicknames, ...names('nicknames')]);
  for (const [nickname = null, actual = null] of clauses('local-nicknames').flat().map(toArray))
    target.localNicknames.set(designatedString(nickname), neededPackage(actual));
  // The standard fixes this order, whatever the order of the clauses.
  for (const each of names('shadow')) shadowName(each, target);
  for (const symbol of shadowing) shadowingImport(symbol, target);
  for (const each of used) usePackage(each, target);
  for (const symbol of imported) importSymbol(symbol, target);
  for (const each of names('intern')) target.intern(each);
  for (const each of names('export')) exportSymbol(target.intern(each), target);
  target.documentation = clauses('documentation').flat().map(stringText)[0];
  return target;
}

fn('%defpackage', 'name options', 'Makes or updates a package.', definePackage);

derived(
  'defpackage',
  'name &rest options',
  'Defines a package, with clauses such as (:use :cl) and (:export :name).',
  ([name, ...options]) => {
    if (!name || name.value instanceof Cons)
      throw badSyntax('defpackage', "a package's name, with no quote", name?.value);
    for (const option of options) {
      const head = option.value instanceof Cons ? option.value.car : null;
      if (!(head instanceof Sym && isKeyword(head) && OPTIONS.includes(head.name.toLowerCase())))
        throw option.misfit('defpackage', 'a clause such as (:use :cl) or (:export :name)');
    }
    return ['%defpackage', quoted(name), quoted(options)];
  },
);

fn('%needed-package', 'name', 'The package of a name, which must exist.', neededPackage);

derived(
  'in-package',
  'name',
  'Makes a package the one in which names are read.',
  ([name, extra]) => {
    if (!name || extra || name.value instanceof Cons)
      throw badSyntax('in-package', "one package's name, with no quote", name?.value);
    return ['setq', '*package*', ['%needed-package', quoted(name)]];
  },
);

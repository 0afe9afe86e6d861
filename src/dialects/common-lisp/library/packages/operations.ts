/** Changes to packages. Each checks for clashes of names before it changes anything. */
import { refused, type Fault } from '../../../../core/fault';
import { allocate, spend } from '../../../../core/meter';
import { Sym, type Value } from '../../../../core/values/data';
import { Str } from '../../../../core/values/string';
import { currentPackage } from '../../globals';
import { Package, findPackage, packageNamed, packages } from '../../packages';
import { designatedString } from '../../strings';
import { SYSTEM, fromSymbol } from '../../symbols';

export const packageError = (reason: string, ...values: Value[]): Fault =>
  refused(reason, values, 'package-error');

/** The package that a package or its name stands for; the current one if none is given. */
export function asPackage(designator: Value | undefined): Package {
  if (designator === undefined) return currentPackage();
  const found =
    designator instanceof Package ? designator : findPackage(designatedString(designator));
  if (found && !found.deleted) return found;
  throw packageError(
    'there is no package named {}',
    found ?? new Str(designatedString(designator)),
  );
}

export function nameAs(target: Package, name: string, nicknames: string[]): void {
  for (const each of [name, ...nicknames]) {
    if ((packageNamed(each) ?? target) !== target)
      throw packageError('there is a package named {} already', new Str(each));
  }
  target.name = name;
  target.nicknames = [...new Set(nicknames)].filter((each) => each !== name);
}

export function makePackage(name: string, nicknames: string[]): Package {
  allocate(50);
  spend(packages().all.length);
  const made = new Package(name);
  nameAs(made, name, nicknames);
  packages().all.push(made);
  return made;
}

export const externalSymbols = (home: Package): Sym[] =>
  [...home.symbols.values()].filter((symbol) => home.isExternal(symbol));

export const usersOf = (used: Package): Package[] =>
  packages().all.filter((user) => user.uses.includes(used));

/** The library's extensions give way, since a program cannot know all their names. */
function checkNoClash(symbol: Sym, target: Package, shadowsCount: boolean): void {
  const [other] = target.find(symbol.name) ?? [];
  if (!other || other === symbol || other.home === SYSTEM) return;
  if (shadowsCount && target.shadowing.has(other)) return;
  throw packageError(
    '{} clashes with {}, which has the same name in {}',
    fromSymbol(symbol),
    fromSymbol(other),
    target,
  );
}

export function usePackage(used: Package, user: Package): void {
  if (user.uses.includes(used)) return;
  user.checkUnlocked();
  if (used === packages().keywords) throw packageError('{} cannot be used by another', used);
  for (const symbol of externalSymbols(used)) checkNoClash(symbol, user, true);
  const system = user.uses.indexOf(packages().system);
  user.uses = user.uses.toSpliced(system < 0 ? user.uses.length : system, 0, used);
}

export function importSymbol(symbol: Sym, target: Package): void {
  target.checkUnlocked();
  checkNoClash(symbol, target, false);
  target.symbols.set(symbol.name, symbol);
  symbol.home ??= target;
}

function checkAccessible(symbol: Sym, home: Package): void {
  if (home.find(symbol.name)?.[0] !== symbol)
    throw packageError('{} is not a symbol of {}', fromSymbol(symbol), home);
}

export function exportSymbol(symbol: Sym, home: Package): void {
  checkAccessible(symbol, home);
  if (home.isExternal(symbol)) return;
  home.checkUnlocked();
  for (const user of usersOf(home)) checkNoClash(symbol, user, true);
  home.symbols.set(symbol.name, symbol);
  home.exported.add(symbol);
}

export function unexportSymbol(symbol: Sym, home: Package): void {
  checkAccessible(symbol, home);
  home.checkUnlocked();
  home.exported.delete(symbol);
}

export function shadowName(name: string, home: Package): void {
  home.checkUnlocked();
  const symbol = home.symbols.get(name) ?? new Sym(name, home);
  home.symbols.set(name, symbol);
  home.shadowing.add(symbol);
}

/** Says whether the symbol was there. */
export function uninternSymbol(symbol: Sym, home: Package): boolean {
  if (home.symbols.get(symbol.name) !== symbol) return false;
  home.checkUnlocked();
  home.symbols.delete(symbol.name);
  home.exported.delete(symbol);
  home.shadowing.delete(symbol);
  if (symbol.home === home) symbol.home = undefined;
  return true;
}

export function shadowingImport(symbol: Sym, target: Package): void {
  target.checkUnlocked();
  const other = target.symbols.get(symbol.name);
  if (other && other !== symbol) uninternSymbol(other, target);
  target.symbols.set(symbol.name, symbol);
  target.shadowing.add(symbol);
  symbol.home ??= target;
}

import { PURE } from '../../../../core/library/library';
import { Cons, type Value } from '../../../../core/values/data';
import { listFrom, toArray } from '../../../../core/values/lists';
import { Str } from '../../../../core/values/string';
import { Package, findPackage, packages } from '../../packages';
import { fn, predicate } from '../../registry';
import { designatedString } from '../../strings';
import { T, fromSymbol } from '../../symbols';
import {
  asPackage,
  makePackage,
  nameAs,
  packageError,
  uninternSymbol,
  usePackage,
  usersOf,
} from './operations';

/** The elements of a list, or an atom alone. */
export const oneOrMany = (value: Value): Value[] =>
  value === null || value instanceof Cons ? toArray(value) : [value];

const lookUp = (name: Value): Package | undefined =>
  name instanceof Package ? name : findPackage(designatedString(name));

predicate('packagep', 'object', 'Whether it is a package.', (object) => object instanceof Package);

fn(
  'find-package',
  'name',
  'The package of that name, or nil.',
  (name) => lookUp(name) ?? null,
  PURE,
);

fn('list-all-packages', '', 'A list of all the packages.', () => listFrom(packages().all), PURE);

fn(
  'package-name',
  'package',
  "A package's name.",
  (home) => (home instanceof Package && home.deleted ? null : new Str(asPackage(home).name)),
  PURE,
);

function lister(name: string, description: string, items: (home: Package) => Value[]): void {
  fn(name, 'package', description, (home) => listFrom(items(asPackage(home))), PURE);
}

lister('package-nicknames', "A package's other names.", ({ nicknames }) =>
  nicknames.map((name) => new Str(name)),
);
lister('package-use-list', 'The packages whose exported symbols it sees.', ({ uses }) => uses);
lister('package-used-by-list', 'The packages that see its exported symbols.', usersOf);
lister('package-shadowing-symbols', 'Its symbols that hide inherited ones.', ({ shadowing }) =>
  [...shadowing].reverse().map(fromSymbol),
);

fn(
  'make-package',
  'name &key nicknames use',
  'Makes a package.',
  (name, { nicknames = null, use = null }) => {
    const used = toArray(use).map(asPackage);
    const made = makePackage(designatedString(name), toArray(nicknames).map(designatedString));
    for (const each of used) usePackage(each, made);
    return made;
  },
);

fn(
  'rename-package',
  'package name &optional nicknames',
  'Gives a package a new name and new nicknames.',
  (designator, name, nicknames = null) => {
    const target = asPackage(designator);
    target.checkUnlocked();
    const text = name instanceof Package ? name.name : designatedString(name);
    nameAs(target, text, toArray(nicknames).map(designatedString));
    return target;
  },
);

fn('delete-package', 'package', 'Removes a package that no other uses.', (designator) => {
  if (designator instanceof Package && designator.deleted) return null;
  const target = asPackage(designator);
  target.checkUnlocked();
  const [user] = usersOf(target);
  if (user) throw packageError('{} is still used by {}', target, user);
  for (const symbol of [...target.symbols.values()]) uninternSymbol(symbol, target);
  target.deleted = true;
  packages().all = packages().all.filter((each) => each !== target);
  return T;
});

fn(
  'use-package',
  'packages &optional package',
  'Lets a package see the exported symbols of others.',
  (used, user) => {
    for (const each of oneOrMany(used)) usePackage(asPackage(each), asPackage(user));
    return T;
  },
);

fn('unuse-package', 'packages &optional package', 'Undoes use-package.', (used, designator) => {
  const [user, dropped] = [asPackage(designator), oneOrMany(used).map(asPackage)];
  user.checkUnlocked();
  user.uses = user.uses.filter((each) => !dropped.includes(each));
  return T;
});

import { refused } from '../../../core/fault';
import { Sym, type Value } from '../../../core/values/data';
import { perWorld } from '../../../core/world';
import { conditionFault } from '../conditions/portrait';
import { checkUnlocked } from '../globals';
import { Package } from '../packages';
import { asSymbol, keyword, sym } from '../symbols';
import { LispClass, type ClassDefinition } from './class';
import { Constantly } from './code';
import { ancestorsOf } from './layout';
import { STANDARD_CLASSES } from './standard-classes';

export const classes = perWorld(() => ({
  /** The program's own. */
  named: new Map<Sym, LispClass>(),
  /** The standard ones that have been needed so far. */
  standard: new Map<string, LispClass>(),
  /** Changes whenever a name of a class or type gets a new meaning, so that caches can tell. */
  epoch: 0,
}));

/** The slots of the standard conditions that start as `nil` and not unbound. */
const OPTIONAL_SLOTS = new Set(['format-control', 'format-arguments', 'operation', 'operands']);

/** A name that the standard lacks prints as in SBCL, though the package cannot be looked up. */
function symbolFor(name: string, prefix: string): Sym {
  if (prefix === '' || prefix === 'sb-ext:') return sym(name);
  const home = new Package(prefix.replace(/:+$/, '').toUpperCase());
  const symbol = home.intern(name.toUpperCase());
  if (!prefix.endsWith('::')) home.exported.add(symbol);
  return symbol;
}

export function standardClass(name: string): LispClass {
  const { standard } = classes();
  const known = standard.get(name);
  if (known) return known;
  const entry = STANDARD_CLASSES.get(name);
  if (!entry) throw new Error(`there is no standard class ${name}`);
  const type = new LispClass(symbolFor(name, entry.prefix), {
    kind: entry.kind,
    superclasses: entry.superclasses.map(standardClass),
    slots: entry.slots.map((slot) => ({
      name: sym(slot),
      initargs: [keyword(slot)],
      initial: OPTIONAL_SLOTS.has(slot) ? new Constantly(null) : undefined,
    })),
  });
  standard.set(name, type);
  return type;
}

export function findClass(name: Sym): LispClass | undefined {
  const own = classes().named.get(name);
  if (own) return own;
  const text = name.name.toLowerCase();
  const standard = STANDARD_CLASSES.has(text) ? standardClass(text) : undefined;
  return standard?.name === name ? standard : undefined;
}

/** The class that a class or its name stands for. */
export function asClass(designator: Value): LispClass {
  const found = designator instanceof LispClass ? designator : findClass(asSymbol(designator));
  if (found) return found;
  throw conditionFault('there is no class named {}', [designator], {
    type: 'class-not-found-error',
    slots: { name: designator },
    report: { text: 'There is no class named {q}.', values: [designator] },
  });
}

/** The class of that name, or a stand-in that a later definition fills in. */
export const superclassNamed = (name: Sym): LispClass =>
  findClass(name) ?? nameClass(name, new LispClass(name, { kind: 'forward', superclasses: [] }));

export function nameClass(name: Sym, type: LispClass): LispClass {
  checkUnlocked(name);
  classes().named.set(name, type);
  classes().epoch++;
  return type;
}

/** A class that is defined again stays the same object, so its methods and instances live on. */
export function defineClass(name: Sym, definition: ClassDefinition): LispClass {
  const old = classes().named.get(name);
  if (old?.name !== name) return nameClass(name, new LispClass(name, definition));
  if (old.kind !== 'forward' && old.kind !== definition.kind) {
    throw refused(`{} already names a ${old.kind === 'standard' ? 'class' : old.kind}`, [name]);
  }
  if (definition.superclasses.some((superclass) => ancestorsOf(superclass).has(old))) {
    throw refused('the class {} cannot inherit from itself', [name]);
  }
  old.definition = definition;
  expireLayouts(old);
  return nameClass(name, old);
}

export function expireLayouts(changed: LispClass): void {
  for (const type of classes().named.values()) {
    if (!type.layout?.precedence.has(changed)) continue;
    type.layout.obsolete = true;
    type.layout = undefined;
  }
}

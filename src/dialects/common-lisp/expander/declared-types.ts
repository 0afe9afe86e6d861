/** SBCL treats a variable's declared type as an assertion, unless safety is 0. */
import * as ir from '../../../core/build';
import type { Node, Variable } from '../../../core/ir';
import { builtin } from '../../../core/library/builtin';
import { PURE } from '../../../core/library/library';
import type { Task } from '../../../core/machine/task';
import { Cons, Sym, type Value } from '../../../core/values/data';
import { splitList } from '../../../core/values/lists';
import { perWorld } from '../../../core/world';
import { sym } from '../symbols';
import { typeMismatch } from '../types/mismatch';
import { matches } from '../types/type';
import { resolveType } from '../types/typep';
import type { Form } from './form';

/** The types that plainly mean here what they do in SBCL. To declare another is only advice. */
const CHECKED = new Set<Value>(
  `number real rational ratio integer fixnum bit mod signed-byte unsigned-byte float single-float
  double-float complex character string symbol keyword boolean null cons list sequence vector array
  hash-table function`
    .split(/\s+/)
    .map(sym),
);

function isChecked(specifier: Value): boolean {
  if (!(specifier instanceof Cons)) return CHECKED.has(specifier);
  const { items } = splitList(specifier.cdr);
  if (specifier.car === sym('or')) return items.every((item) => CHECKED.has(item));
  const isRange = /^(INTEGER|MOD|(UN)?SIGNED-BYTE)$/.test(
    (specifier.car as Sym | null)?.name ?? '',
  );
  return specifier.car === sym('member') || (isRange && CHECKED.has(specifier.car));
}

/** Once a program has asked for no safety anywhere, none of its later declarations is checked. */
const policy = perWorld(() => ({ isSafe: true }));

export function notePolicy(declaration: Value): void {
  if (!(declaration instanceof Cons) || declaration.car !== sym('optimize')) return;
  const qualities = splitList(declaration.cdr).items.map((quality) => splitList(quality).items);
  if (qualities.some(([name, level]) => name === sym('safety') && level === 0))
    policy().isSafe = false;
}

/** The names in one clause of a `declare`, each with its type, if that is one to check. */
export function typesIn(clause: Form): [Sym, Value][] {
  const { items } = splitList(clause.value);
  const [type = null, ...names] = items[0] === sym('type') ? items.slice(1) : items;
  if (!isChecked(type)) return [];
  return names.flatMap((name): [Sym, Value][] => (name instanceof Sym ? [[name, type]] : []));
}

const checkers = new WeakMap<Variable, (value: Node) => Node>();

/** Makes `checked` test the variable's values from now on. */
export function* declareType(variable: Variable, specifier: Value): Task<void> {
  if (!policy().isSafe) return;
  const type = yield* resolveType(specifier);
  const takesSmallIntegers = specifier === sym('fixnum') || specifier === sym('integer');
  const check = (value: Value): Value => {
    if ((takesSmallIntegers && typeof value === 'number') || matches(type, value)) return value;
    throw typeMismatch(value, specifier);
  };
  const checker = builtin('declare', 'value', check, PURE);
  checkers.set(variable, (value) => ir.callBuiltin(checker, value));
}

/** A value for a variable, tested against the type that it was declared to have. */
export const checked = (variable: Variable, value: Node): Node =>
  checkers.get(variable)?.(value) ?? value;

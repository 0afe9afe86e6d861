import { Float } from '../../../../core/numbers/tower';
import { Cons, Sym, type Value } from '../../../../core/values/data';
import { binding, type Code } from '../../expander/code';
import { Form } from '../../expander/form';
import { temporary } from '../../symbols';
import { spend } from '../../../../core/meter';

/** What a variable of a type holds before it is given a value, or `undefined` if not a number. */
export function zeroOf(type: Value | undefined): Value | undefined {
  const head = type instanceof Cons ? type.car : type;
  const name = head instanceof Sym ? head.name.toLowerCase() : '';
  if (/^(short-|single-)?float$/.test(name)) return new Float(0, true);
  if (/^(double|long)-float$/.test(name)) return new Float(0, false);
  return /^(fixnum|integer|rational|real|number|bit|mod|(un)?signed-byte)$/.test(name)
    ? 0
    : undefined;
}

/** The variables of a pattern such as `(a (b) . c)`, each with the value that it starts with. */
export function variablesOf(pattern: Form, type: Value = null): [Form, Value][] {
  const found: [Form, Value][] = [];
  const pending: [Form, Value][] = [[pattern, type]];
  for (const [form, itsType] of pending) {
    spend(1);
    if (form.value instanceof Cons) {
      const { parts, end } = form.split();
      let types = itsType;
      for (const part of parts) {
        pending.push([part, types instanceof Cons ? types.car : types]);
        if (types instanceof Cons) types = types.cdr;
      }
      pending.push([new Form(end), types]);
    } else if (form.value !== null) {
      form.name('loop', "a variable's name");
      found.push([form, zeroOf(itsType) ?? null]);
    }
  }
  return found;
}

/** Takes a value apart into a pattern's variables. Missing parts are nil and extra ones ignored. */
export function assignPattern(pattern: Value, value: Code): Code {
  if (pattern === null) return ['progn', value];
  const bindings: Code[] = [];
  const assignments: Code[] = [];
  const pending: [Value, Code][] = [[pattern, value]];
  for (const [target, source] of pending) {
    if (target instanceof Cons) {
      const cell = temporary();
      bindings.push([cell, source]);
      pending.push([target.car, ['car', cell]], [target.cdr, ['cdr', cell]]);
    } else if (target !== null) assignments.push(['setq', target, source]);
  }
  return binding(bindings, assignments);
}

/** Computes all the values before it assigns any. */
export function assignTogether(pairs: readonly (readonly [Value, Code])[]): Code[] {
  if (pairs.length < 2) return pairs.map(([pattern, value]) => assignPattern(pattern, value));
  const held = pairs.map(([pattern, value]) => ({ pattern, value, name: temporary() }));
  return [
    binding(
      held.map(({ name, value }) => [name, value]),
      held.map(({ pattern, name }) => assignPattern(pattern, name)),
    ),
  ];
}

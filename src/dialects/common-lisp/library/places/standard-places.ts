import { mapTask } from '../../../../core/machine/task';
import { Cons, type Value } from '../../../../core/values/data';
import type { Code } from '../../expander/code';
import { Form } from '../../expander/form';
import { sym, temporary } from '../../symbols';
import { definePlace, type Place } from './expanders';
import { holdOperands, placeOf } from './place';

/** A part of what `whole` holds, which is written by storing an updated whole. */
function partOf(whole: Place, update: (value: Value) => Code): Place['store'] {
  return (value) => {
    const item = temporary('NEW');
    return ['let', [[item, value]], whole.store(update(item)), item];
  };
}

definePlace('getf', function* (form, environment, operator) {
  const [, list, ...others] = form.parts(operator);
  if (!list || others.length < 1 || others.length > 2)
    throw form.misfit(operator, 'a getf with a place, a key and at most a default');
  const whole = yield* placeOf(list, environment, operator);
  const { bindings, operands } = holdOperands(others);
  return {
    bindings: [...whole.bindings, ...bindings],
    size: 1,
    access: ['getf', whole.access, ...operands],
    store: partOf(whole, (item) => ['%put-property', whole.access, operands[0] ?? null, item]),
  };
});

for (const [reader, writer] of [
  ['ldb', 'dpb'],
  ['mask-field', 'deposit-field'],
] as const) {
  definePlace(reader, function* (form, environment, operator) {
    const [, byte, integer, extra] = form.parts(operator);
    if (!byte || !integer || extra) throw form.misfit(operator, 'a byte specifier and a place');
    const whole = yield* placeOf(integer, environment, operator);
    const specifier = temporary('BYTE');
    return {
      bindings: [[specifier, byte], ...whole.bindings],
      size: 1,
      access: [reader, specifier, whole.access],
      store: partOf(whole, (item) => [writer, item, specifier, whole.access]),
    };
  });
}

definePlace('values', function* (form, environment, operator) {
  const places = yield* mapTask(form.parts(operator).slice(1), (part) =>
    placeOf(part, environment, operator),
  );
  const names = places.map(() => temporary('NEW'));
  const stores = places.map((place, index) => place.store(names[index] ?? null));
  return {
    bindings: places.flatMap((place) => place.bindings),
    size: places.length,
    access: ['values', ...places.map((place) => place.access)],
    store: (value) => ['multiple-value-bind', names, value, ['values', ...stores]],
  };
});

definePlace('the', function* (form, environment, operator) {
  const [, type, inner, extra] = form.parts(operator);
  if (!type || !inner || extra) throw form.misfit(operator, 'a type and a place');
  const place = yield* placeOf(inner, environment, operator);
  return {
    ...place,
    access: ['the', type, place.access],
    store: (value) => place.store(['the', type, value]),
  };
});

definePlace('apply', (form, _, operator) => {
  const [, callee = new Form(null), ...args] = form.parts(operator);
  const name = callee.startsWith(sym('function')) ? callee.parts()[1] : undefined;
  if (!name || name.value instanceof Cons)
    throw callee.misfit(operator, "a function written as #'name");
  const { bindings, operands } = holdOperands(args);
  return {
    bindings,
    size: 1,
    access: ['apply', callee, ...operands],
    store: (value) => ['apply', ['function', ['setf', name]], value, ...operands],
  };
});

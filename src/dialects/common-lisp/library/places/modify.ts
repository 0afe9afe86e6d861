import { badSyntax } from '../../../../core/fault';
import { Cons } from '../../../../core/values/data';
import { binding, derived, isLiteral, type Code } from '../../expander/code';
import { temporary } from '../../symbols';
import { holdOperands, placeOf } from './place';

derived(
  'incf',
  'place &optional amount',
  'Adds 1, or the amount, to the number in a place.',
  function* ([target, amount, extra], environment) {
    if (!target || extra) throw badSyntax('incf', 'a place and at most one amount');
    const place = yield* placeOf(target, environment, 'incf');
    // The amount comes first because it may change the place.
    return binding(place.bindings, [place.store(['+', amount ?? 1, place.access])]);
  },
);

derived(
  'decf',
  'place &optional amount',
  'Takes 1, or the amount, from the number in a place.',
  function* ([target, amount, extra], environment) {
    if (!target || extra) throw badSyntax('decf', 'a place and at most one amount');
    const place = yield* placeOf(target, environment, 'decf');
    const { bindings, operands } =
      amount?.value instanceof Cons
        ? holdOperands([amount])
        : { bindings: [], operands: [amount ?? 1] };
    return binding(
      [...place.bindings, ...bindings],
      [place.store(['-', place.access, ...operands])],
    );
  },
);

for (const [name, parameters, description, adder] of [
  ['push', 'item place', 'Puts an item on the front of the list in a place.', 'cons'],
  [
    'pushnew',
    'item place &key key test test-not',
    'Puts an item on the front of the list in a place, unless it is there already.',
    'adjoin',
  ],
] as const) {
  derived(name, parameters, description, function* ([item, target, ...options], environment) {
    if (!item || !target || (name === 'push' && options.length > 0))
      throw badSyntax(name, 'an item and then a place');
    const place = yield* placeOf(target, environment, name);
    const add = (value: Code): Code => place.store([adder, value, place.access, ...options]);
    if (place.bindings.length === 0 || isLiteral(item)) return binding(place.bindings, [add(item)]);
    const held = temporary('ITEM');
    return binding([[held, item], ...place.bindings], [add(held)]);
  });
}

derived(
  'pop',
  'place',
  'Takes the first element off the list in a place, and returns it.',
  function* ([target, extra], environment) {
    if (!target || extra) throw badSyntax('pop', 'one place');
    const place = yield* placeOf(target, environment, 'pop');
    const take = (list: Code): Code => ['prog1', ['car', list], place.store(['cdr', list])];
    if (place.access === target) return take(target);
    const list = temporary('LIST');
    return binding([...place.bindings, [list, place.access]], [take(list)]);
  },
);

derived(
  'remf',
  'place key',
  'Removes a key and its value from the property list in a place, and says whether it was there.',
  function* ([target, key, extra], environment) {
    if (!target || !key || extra) throw badSyntax('remf', 'a place and a key');
    const place = yield* placeOf(target, environment, 'remf');
    const [held, list, found] = [temporary('KEY'), temporary('LIST'), temporary('FOUND')];
    const removal: Code = ['%remove-property', place.access, held];
    return binding(
      [...place.bindings, [held, key]],
      [['multiple-value-bind', [list, found], removal, place.store(list), found]],
    );
  },
);

import * as ir from '../../../../core/build';
import { badSyntax } from '../../../../core/fault';
import { Variable } from '../../../../core/ir';
import { builtin } from '../../../../core/library/builtin';
import { PURE } from '../../../../core/library/library';
import { valuesOf, values } from '../../../../core/values/data';
import { areEquivalent } from '../../../../core/values/equality';
import { toArray } from '../../../../core/values/lists';
import { EQUAL } from '../../equality';
import { parseBody } from '../../expander/binder';
import { derived, quoted, type Code } from '../../expander/code';
import { expand } from '../../expander/expand';
import type { Form } from '../../expander/form';
import { checkUnlocked, definitionsOf } from '../../globals';
import { classes } from '../../objects/classes';
import { fn, special, task } from '../../registry';
import { T, asSymbol, sym, truthValue } from '../../symbols';
import { typeMismatch } from '../../types/mismatch';
import { typeExpanders } from '../../types/parse';
import { isSubtype } from '../../types/subtypep';
import { typeOf } from '../../types/type-of';
import { resolveType, withTypep } from '../../types/typep';

fn(
  'typep',
  'object type &optional environment',
  'Whether an object is of a type.',
  (object, type) => withTypep(object, type, truthValue, 'typep'),
);

fn('type-of', 'object', 'A type that an object is of.', typeOf, PURE);

task(
  'subtypep',
  'type other &optional environment',
  'Whether every object of a type is of the other too, and whether that answer is certain.',
  function* (type, other) {
    const [narrow, wide] = [yield* resolveType(type), yield* resolveType(other)];
    const verdict = areEquivalent(EQUAL, type, other) || isSubtype(narrow, wide);
    return values(truthValue(verdict === true), truthValue(verdict !== undefined));
  },
);

const checkThe = builtin('the', 'type value others', (type, value, others) =>
  withTypep(
    value,
    type,
    (holds) => {
      if (!holds) throw typeMismatch(value, type);
      return others === null ? value : valuesOf([value, ...toArray(others)]);
    },
    'the',
  ),
);

special(
  'the',
  'type form',
  'The value of a form, which must be of the type.',
  function* ([type, form, extra], environment) {
    if (!type || !form || extra) throw badSyntax('the', 'a type and a form');
    const value = yield* expand(form, environment);
    if (type.value === T) return value;
    const [first, rest] = [new Variable(), new Variable()];
    const body = ir.callBuiltin(checkThe, ir.constant(type.value), ir.local(first), ir.local(rest));
    return { kind: 'receive', variables: [first], rest, strict: false, value, body };
  },
);

/** In `deftype`, an optional or keyword parameter with no default is `*` and not `nil`. */
function withStarDefaults(parameters: Form): Code {
  const { parts, end } = parameters.split();
  if (end !== null) return parameters;
  let hasDefaults = false;
  return parts.map((part): Code => {
    const { parts: inner } = part.split();
    const [only = part] = inner;
    if (inner.length === 0 && part.name('deftype').name.startsWith('&')) {
      hasDefaults = part.value === sym('&optional') || part.value === sym('&key');
    } else if (hasDefaults && inner.length < 2) return [only, quoted('*')];
    return part;
  });
}

derived(
  'deftype',
  'name parameters &body body',
  'Defines a type in terms of other types.',
  ([head, parameters, ...body]) => {
    if (!head || !parameters) throw badSyntax('deftype', 'a name and then a list of parameters');
    const name = head.name('deftype');
    const { documentation } = parseBody(body, true);
    if (documentation !== undefined) definitionsOf(name).documentation.set('type', documentation);
    return [
      '%deftype',
      quoted(name),
      ['%macro-lambda', name, withStarDefaults(parameters), ...body],
    ];
  },
);

fn('%deftype', 'name expander', 'Gives a type its definition.', (name, expander) => {
  checkUnlocked(asSymbol(name));
  typeExpanders().set(name, expander);
  classes().epoch++;
  return name;
});

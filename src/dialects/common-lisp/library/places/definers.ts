import { badSyntax } from '../../../../core/fault';
import { allValues, call } from '../../../../core/machine/request';
import { Cons, Sym, valueList, values, type Value } from '../../../../core/values/data';
import { toArray } from '../../../../core/values/lists';
import { binding, build, derived, quoted, type Code } from '../../expander/code';
import { Environment } from '../../expander/environment';
import { Form } from '../../expander/form';
import { parseLambdaList } from '../../expander/lambda-list';
import { checkUnlocked } from '../../globals';
import { fn, task } from '../../registry';
import { asSymbol, temporary } from '../../symbols';
import { definedExpanders, type PlaceExpander } from './expanders';
import { callPlace, holdOperands, placeOf, receiving, storesFor, valuesCode } from './place';

function install(name: Value, expander: PlaceExpander): Value {
  checkUnlocked(asSymbol(name));
  definedExpanders().set(name, expander);
  return name;
}

task(
  'get-setf-expansion',
  'place &optional environment',
  'The five parts with which a macro can read and write a place.',
  function* (form, environment) {
    const place = yield* placeOf(new Form(form), Environment.from(environment), 'setf');
    const stores = storesFor(place);
    return values(
      build(place.bindings.map(([name]) => name)),
      build(place.bindings.map(([, value]) => value)),
      build(stores),
      build(place.store(valuesCode(stores))),
      build(place.access),
    );
  },
);

derived(
  'define-setf-expander',
  'name pattern &body body',
  'Says how to store in a kind of place, by giving the five parts of its expansion.',
  ([name, pattern, ...body]) => {
    if (!name || !pattern) throw badSyntax('define-setf-expander', 'a name and a pattern');
    return ['%define-setf-expander', quoted(name), ['%macro-lambda', name, pattern, ...body]];
  },
);

fn('%define-setf-expander', 'name expander', 'Installs a setf expander.', (name, expander) =>
  install(name, function* (form, environment) {
    const results = valueList(yield allValues(call(expander, form.value, environment)));
    const [names = null, subforms = null, stores = null, writer = null, access = null] = results;
    const initials = toArray(subforms);
    return {
      bindings: toArray(names).map((each, index) => [each, initials[index] ?? null]),
      size: toArray(stores).length,
      access,
      store: (value) => receiving(toArray(stores), value, [writer]),
    };
  }),
);

derived(
  'defsetf',
  'name updater-or-parameters &rest stores-and-body',
  'Says how to store in a kind of place, by naming a function or giving the code.',
  ([name, second, stores, ...body]) => {
    if (!name || !second) throw badSyntax('defsetf', 'a name and then how to store');
    if (second.value instanceof Sym) return ['%defsetf-short', quoted(name), quoted(second)];
    if (!stores) throw badSyntax('defsetf', 'a list of names for the new values');
    const size = stores.parts('defsetf', 'a list of names for the new values').length;
    const pattern = new Cons(stores.value, second.value);
    return ['%defsetf-long', quoted(name), size, ['%macro-lambda', name, pattern, ...body]];
  },
);

fn('%defsetf-short', 'name updater', 'Installs a place that a function writes.', (name, updater) =>
  install(name, (form) => callPlace(form, (value, operands) => [updater, ...operands, value])),
);

fn('%defsetf-long', 'name size writer', 'Installs a place that code writes.', (name, size, write) =>
  install(name, function* (form, environment) {
    const { bindings, operands } = holdOperands(form.parts('setf').slice(1));
    const stores = Array.from({ length: size as number }, () => temporary('NEW'));
    const writer = yield call(write, build([name, stores, ...operands]), environment);
    return {
      bindings,
      size: stores.length,
      access: [name, ...operands],
      store: (value) => receiving(stores, value, [writer]),
    };
  }),
);

derived(
  'define-modify-macro',
  'name parameters function &optional documentation',
  'Defines a macro like incf, which stores in a place what a function makes of its value.',
  ([name, parameters, updater, ...documentation]) => {
    if (!name || !parameters || !updater)
      throw badSyntax('define-modify-macro', 'a name, a list of parameters and a function');
    const { required, optional, rest } = parseLambdaList('define-modify-macro', parameters, false);
    const [place, environment] = [temporary('PLACE'), temporary('ENVIRONMENT')];
    const names = [...required, ...optional.map(({ target }) => target)];
    const args = names.reduceRight<Code>((more, each) => build(['cons', each, more]), rest ?? null);
    return [
      'defmacro',
      name,
      [place, ...parameters.parts(), '&environment', environment],
      ...documentation,
      ['%modify', quoted(name), place, quoted(updater), args, environment],
    ];
  },
);

task(
  '%modify',
  'operator place function arguments environment',
  'The expansion of a macro that define-modify-macro made.',
  function* (operator, target, updater, args, environment) {
    const name = asSymbol(operator).name.toLowerCase();
    const place = yield* placeOf(new Form(target), Environment.from(environment), name);
    const { bindings, operands } = holdOperands(new Form(args).parts());
    const update = place.store([updater, place.access, ...operands]);
    return build(binding([...place.bindings, ...bindings], [update]));
  },
);

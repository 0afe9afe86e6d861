import { badSyntax, refused, unsupported, wrongType } from '../../../../core/fault';
import { Sym, type Cons, type Value } from '../../../../core/values/data';
import { toArray } from '../../../../core/values/lists';
import { Str } from '../../../../core/values/string';
import { perWorld } from '../../../../core/world';
import { derived, quoted, type Code } from '../../expander/code';
import { Form } from '../../expander/form';
import { parseLambdaList } from '../../expander/lambda-list';
import { checkUnlocked, definitionsOf, libraryName, parseFunctionName } from '../../globals';
import { inPlaceOf, optionName } from '../../objects/code';
import type { Combination } from '../../objects/combination';
import type { GenericFunction } from '../../objects/generic';
import { Method, shapeOfParameters } from '../../objects/method';
import { asGeneric, ensureGeneric } from '../../objects/standard-generics';
import { fn } from '../../registry';
import { asSymbol, isGiven, keyword, sym } from '../../symbols';

const BUILT_IN_COMBINATIONS = ['+', 'and', 'append', 'list', 'max', 'min', 'nconc', 'or', 'progn'];

const combinations = perWorld(() => new Map<Value, Combination>());

function combinationFor(option: Value): Combination | undefined {
  const [name = sym('standard'), order] = toArray(option);
  if (name === sym('standard')) return undefined;
  const isReversed = order === keyword('most-specific-last');
  const own = combinations().get(name);
  if (own) return { ...own, isReversed };
  if (!BUILT_IN_COMBINATIONS.includes(libraryName(asSymbol(name)) ?? ''))
    throw refused('there is no method combination named {}', [name]);
  return { name, operator: name, isIdentityWithOne: name !== sym('list'), isReversed };
}

function precedenceFor(order: Value, required: readonly Form[]): number[] | undefined {
  if (order === null) return undefined;
  const positions = toArray(order).map((name) => required.findIndex(({ value }) => value === name));
  const isComplete = required.every((_, position) => positions.includes(position));
  if (isComplete && positions.length === required.length) return positions;
  throw refused('the order {} must name each required parameter once', [order], 'program-error');
}

function asFunctionName(name: Value): Sym {
  const symbol = parseFunctionName(name);
  if (symbol) return symbol;
  throw wrongType('name of a function', name);
}

function defineGeneric(
  name: Value,
  parameters: Value,
  combination: Value,
  order: Value,
): GenericFunction {
  const symbol = asFunctionName(name);
  checkUnlocked(symbol);
  const list = parseLambdaList('defgeneric', new Form(parameters), false);
  const options = {
    combination: combinationFor(combination),
    precedence: precedenceFor(order, list.required),
  };
  const generic = ensureGeneric(symbol, shapeOfParameters(list));
  generic.redefine(shapeOfParameters(list), options);
  return generic;
}

function checkParameters(parameters: Form): void {
  const {
    required,
    optional,
    keys = [],
    auxiliary,
  } = parseLambdaList('defgeneric', parameters, false);
  for (const each of required)
    each.name('defgeneric', 'a parameter with no class, which only its methods have');
  const stray =
    [...optional, ...keys].find(({ initial }) => initial)?.initial ?? auxiliary[0]?.target;
  if (stray)
    throw stray.misfit('defgeneric', 'no defaults and no &aux, which only its methods have');
}

const SETTINGS = ['method-combination', 'argument-precedence-order'];

derived(
  'defgeneric',
  'name parameters &rest options',
  'Defines a function whose methods are chosen by the classes of its arguments.',
  ([head, parameters, ...options]) => {
    if (!head || !parameters) throw badSyntax('defgeneric', 'a name and then a list of parameters');
    const definitions = definitionsOf(parseFunctionName(head.value) ?? head.name('defgeneric'));
    checkParameters(parameters);
    const methods: Code[] = [];
    const settings = new Map<string, Value>();
    for (const option of options) {
      const expected = 'an option such as (:documentation …) or (:method …)';
      const [key, ...args] = option.parts('defgeneric', expected);
      const [kind, first] = [optionName(key), args[0]?.value];
      if (kind === 'method') methods.push(inPlaceOf(option, ['defmethod', head, ...args]));
      else if (kind === 'documentation' && first instanceof Str)
        definitions.documentation.set('function', first.text);
      else if (SETTINGS.includes(kind)) settings.set(kind, (option.value as Cons).cdr);
      else if (kind === 'generic-function-class' || kind === 'method-class') {
        if (first !== sym(`standard-${kind.replace('-class', '')}`))
          throw unsupported(`the option \`:${kind}\``);
      } else if (key?.value !== sym('declare')) throw option.misfit('defgeneric', expected);
    }
    definitions.function.declared = true;
    const given = SETTINGS.map((kind) => quoted(settings.get(kind) ?? null));
    const definition = ['%defgeneric', quoted(head.value), quoted(parameters.value), ...given];
    return methods.length > 0 ? ['%initial-methods', definition, ...methods] : definition;
  },
);

fn(
  '%defgeneric',
  'name parameters combination order',
  'Defines a generic function.',
  defineGeneric,
);

fn(
  '%initial-methods',
  'generic &rest methods',
  'Notes which methods a defgeneric holds.',
  (given, methods) => {
    asGeneric(given).initialMethods = methods.filter((method) => method instanceof Method);
    return given;
  },
);

fn(
  'ensure-generic-function',
  'name &key lambda-list argument-precedence-order documentation',
  'The generic function of that name, which is defined if need be.',
  (name, options) => {
    const { 'lambda-list': parameters, 'argument-precedence-order': order = null } = options;
    const { documentation, function: cell } = definitionsOf(asFunctionName(name));
    if (options.documentation instanceof Str)
      documentation.set('function', options.documentation.text);
    if (parameters !== undefined) return defineGeneric(name, parameters, null, order);
    if (cell.value === undefined) throw unsupported('generic functions with no lambda list');
    return asGeneric(cell.value);
  },
);

derived(
  'define-method-combination',
  'name &key operator identity-with-one-argument',
  'Defines a way to combine the values of all the methods with a function.',
  ([name, ...options]) => {
    if (!name) throw badSyntax('define-method-combination', 'a name');
    if (options[0] && !optionName(options[0]))
      throw unsupported('the long form of `define-method-combination`');
    return ['%define-method-combination', ...[name, ...options].map(({ value }) => quoted(value))];
  },
);

fn(
  '%define-method-combination',
  'name &key operator identity-with-one-argument documentation',
  'Defines a method combination.',
  (name, { operator = name, 'identity-with-one-argument': identity }) => {
    checkUnlocked(asSymbol(name));
    const isDirect = ['and', 'or', 'progn'].some((each) => operator === sym(each));
    if (!isDirect && operator instanceof Sym && definitionsOf(operator).macro)
      throw unsupported('a macro as the operator of a method combination');
    combinations().set(name, { name, operator, isIdentityWithOne: isGiven(identity) });
    return name;
  },
);

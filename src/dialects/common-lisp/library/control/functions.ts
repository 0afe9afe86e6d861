import { refused, wrongType } from '../../../../core/fault';
import { builtin } from '../../../../core/library/builtin';
import { PURE } from '../../../../core/library/library';
import { after, apply } from '../../../../core/machine/request';
import { Sym, valueList, values, type Value } from '../../../../core/values/data';
import { listFrom } from '../../../../core/values/lists';
import { Procedure } from '../../../../core/values/procedure';
import { parseBody } from '../../expander/binder';
import { build, type Code } from '../../expander/code';
import { sourceOf } from '../../expander/lambda';
import {
  asFunction,
  functionNameValue,
  checkSupported,
  checkUnlocked,
  definitionsOf,
  isSpecialOperator,
  parseFunctionName,
} from '../../globals';
import { constant, fn, predicate } from '../../registry';
import { SetfName, T, asSymbol, standardRoles, sym, truthValue } from '../../symbols';

const isFunction = (object: Value): boolean => object instanceof Procedure;

predicate('functionp', 'object', 'Whether it is a function; a symbol is not.', isFunction);
predicate('compiled-function-p', 'object', 'Whether it is a compiled function.', isFunction);

fn('identity', 'object', 'Returns its argument.', (object) => object, PURE);

fn(
  'constantly',
  'value',
  'Makes a function that always returns the value.',
  (value) => builtin('constantly', '&rest arguments', () => value, PURE),
  PURE,
);

fn(
  'complement',
  'function',
  'Makes a function that answers the opposite of the given one.',
  (designator) => {
    const test = asFunction(designator);
    return builtin('complement', '&rest arguments', (args) =>
      after(apply(test, args), (result) => truthValue((valueList(result)[0] ?? null) === null)),
    );
  },
  PURE,
);

export function asFunctionName(name: Value): Sym {
  const symbol = parseFunctionName(name);
  if (!symbol) throw wrongType("function's name", name, sym('symbol'));
  return symbol;
}

const isSyntax = (name: Sym): boolean =>
  definitionsOf(name).macro !== undefined || isSpecialOperator(name);

function definitionOf(name: Sym): Value {
  if (!isSyntax(name)) {
    checkSupported(name, 'f');
    return definitionsOf(name).function.get();
  }
  return builtin(name.name.toLowerCase(), '&rest arguments', () => {
    throw refused('{} is a macro or special form, so it cannot be called as a function', [name]);
  });
}

export function redefine(name: Sym, definition: Value | undefined): void {
  if (definition !== undefined && !isFunction(definition)) throw wrongType('function', definition);
  checkUnlocked(name);
  definitionsOf(name).macro = undefined;
  definitionsOf(name).function.set(definition);
}

for (const [name, parameter, parse] of [
  ['symbol-function', 'symbol', asSymbol],
  ['fdefinition', 'name', asFunctionName],
] as const) {
  const description = `The global function that a ${parameter} stands for.`;
  fn(name, parameter, description, (given) => definitionOf(parse(given)), PURE);
  fn(`(setf ${name})`, 'function name', 'Sets a global function.', (definition, given) => {
    redefine(parse(given), definition);
    return definition;
  });
}

fn(
  'fboundp',
  'name',
  'Whether a name stands for a global function, a macro or a special form.',
  (given) => {
    const name = asFunctionName(given);
    // SBCL's true value is the function itself.
    if (isSyntax(name) || definitionsOf(name).function.value !== undefined)
      return definitionOf(name);
    return truthValue(standardRoles.get(name)?.includes('f') ?? false);
  },
  PURE,
);

fn('fmakunbound', 'name', "Takes away a name's global function or macro.", (name) => {
  redefine(asFunctionName(name), undefined);
  return name;
});

fn(
  'function-lambda-expression',
  'function',
  "A function's source as a lambda expression, or nil if it is built in.",
  (definition) => {
    if (!isFunction(definition)) throw wrongType('function', definition);
    const source = sourceOf(definition);
    if (!source || (definition as Procedure).info.lambda?.hidden) return values(null, T, null);
    const { name, parameters, body } = source;
    const { forms } = parseBody(body, true);
    const blockName = name instanceof SetfName ? name.base : name;
    const inner: Code[] = blockName ? [['block', blockName, ...forms]] : [...forms];
    const preamble = body.slice(0, body.length - forms.length);
    const lambda = build(['lambda', parameters, ...preamble, ...inner]);
    return values(lambda, T, name ? functionNameValue(name) : build(['lambda', parameters]));
  },
  PURE,
);

constant(
  'lambda-list-keywords',
  'The markers that a list of parameters may hold.',
  listFrom(
    '&allow-other-keys &aux &body &environment &key &optional &rest &whole'.split(' ').map(sym),
  ),
);

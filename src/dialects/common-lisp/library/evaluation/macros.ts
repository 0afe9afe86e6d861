import { badSyntax, limitReached, refused } from '../../../../core/fault';
import { PURE } from '../../../../core/library/library';
import type { Task } from '../../../../core/machine/task';
import { Cons, Sym, values, type Value } from '../../../../core/values/data';
import { derived, quoted } from '../../expander/code';
import { Environment } from '../../expander/environment';
import { MAX_EXPANSIONS, macroexpandOnce } from '../../expander/expand';
import {
  asFunction,
  checkUnlocked,
  definitionsOf,
  isSpecialOperator,
  parseFunctionName,
} from '../../globals';
import { fn, predicate, task } from '../../registry';
import { T, asSymbol, sym, truthValue } from '../../symbols';
import { asFunctionName, redefine } from '../control/functions';

task(
  'macroexpand-1',
  'form &optional environment',
  'What a macro call expands into, in one step.',
  function* (form, environment) {
    const expansion = yield* macroexpandOnce(form, Environment.from(environment));
    return expansion === undefined ? values(form, null) : values(expansion, T);
  },
);

function* macroexpand(start: Value, environment: Environment): Task<[Value, boolean]> {
  let form = start;
  for (let count = 0; count < MAX_EXPANSIONS; count++) {
    const expansion = yield* macroexpandOnce(form, environment);
    if (expansion === undefined) return [form, count > 0];
    form = expansion;
  }
  throw limitReached('nesting', MAX_EXPANSIONS);
}

task(
  'macroexpand',
  'form &optional environment',
  'Expands a form until it is no macro call. The forms inside it are left as they are.',
  function* (form, environment) {
    const [expansion, changed] = yield* macroexpand(form, Environment.from(environment));
    return values(expansion, truthValue(changed));
  },
);

task(
  'constantp',
  'form &optional environment',
  'Whether a form plainly has the same value always.',
  function* (given, environment) {
    const [form] = yield* macroexpand(given, Environment.from(environment));
    if (form instanceof Cons) return truthValue(form.car === sym('quote'));
    return truthValue(!(form instanceof Sym) || definitionsOf(form).kind === 'constant');
  },
);

fn(
  'macro-function',
  'symbol &optional environment',
  'The function that expands a macro, or nil if the symbol names no macro.',
  (name, environment) => {
    const meaning = Environment.from(environment).find('function', name);
    if (meaning) return meaning.kind === 'macro' ? meaning.expander : null;
    return definitionsOf(asSymbol(name)).macro ?? null;
  },
  PURE,
);

fn(
  '(setf macro-function)',
  'function symbol &optional environment',
  'Makes a symbol name a macro.',
  (designator, name) => {
    const expander = asFunction(designator);
    redefine(asSymbol(name), undefined);
    definitionsOf(asSymbol(name)).macro = expander;
    definitionsOf(asSymbol(name)).bodyPosition = undefined;
    return expander;
  },
);

predicate('special-operator-p', 'symbol', 'Whether it names a special operator.', (name) =>
  isSpecialOperator(asSymbol(name)),
);

derived(
  'define-symbol-macro',
  'name form',
  'Makes a name stand for a form everywhere.',
  ([name, form, extra]) => {
    if (!name || !form || extra) throw badSyntax('define-symbol-macro', 'a name and a form');
    return ['%define-symbol-macro', quoted(name), quoted(form)];
  },
);

fn('%define-symbol-macro', 'name form', 'Installs a global symbol macro.', (name, form) => {
  const definitions = definitionsOf(asSymbol(name));
  checkUnlocked(asSymbol(name));
  if (definitions.kind)
    throw refused('{} is a variable, so it cannot be a symbol macro', [name], 'program-error');
  definitions.expansion = form;
  return name;
});

derived(
  'define-compiler-macro',
  'name pattern &body body',
  'Offers a faster form for calls of a function. Conslab keeps it, but always calls the function.',
  ([name, pattern, ...body]) => {
    if (!name || !pattern || !parseFunctionName(name.value))
      throw badSyntax('define-compiler-macro', 'a name and then a list of parameters');
    const expander = ['%macro-lambda', name, pattern, ...body];
    return ['progn', ['setf', ['compiler-macro-function', quoted(name)], expander], quoted(name)];
  },
);

fn(
  'compiler-macro-function',
  'name &optional environment',
  'The function that define-compiler-macro made for a name, or nil.',
  (name) => definitionsOf(asFunctionName(name)).compilerMacro ?? null,
  PURE,
);

fn(
  '(setf compiler-macro-function)',
  'function name &optional environment',
  "Sets a name's compiler macro.",
  (expander, name) => {
    checkUnlocked(asFunctionName(name));
    definitionsOf(asFunctionName(name)).compilerMacro = expander;
    return expander;
  },
);

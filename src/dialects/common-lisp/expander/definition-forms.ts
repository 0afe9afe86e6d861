import * as ir from '../../../core/build';
import { evaluate } from '../../../core/compiler';
import { badSyntax, refused } from '../../../core/fault';
import type { Node } from '../../../core/ir';
import { builtin } from '../../../core/library/builtin';
import type { Global } from '../../../core/machine/global';
import type { Task } from '../../../core/machine/task';
import type { Sym } from '../../../core/values/data';
import { isSameAtom } from '../../../core/values/equality';
import type { Procedure } from '../../../core/values/procedure';
import { Str } from '../../../core/values/string';
import { checkUnlocked, definitionsOf, functionNameValue, type Definitions } from '../globals';
import { special } from '../registry';
import { keyword, sym, truthValue } from '../symbols';
import { Environment } from './environment';
import { expand, expandSequence, originOf } from './expand';
import type { Form } from './form';
import { expandFunction, expandMacroFunction, parseDefinition } from './lambda';
import { parseLambdaList } from './lambda-list';

function announce(operator: string, parts: readonly Form[]): Sym {
  const { name } = parseDefinition(operator, parts);
  checkUnlocked(name);
  definitionsOf(name).documentation.delete('function');
  return name;
}

special(
  'defun',
  'name parameters &body body',
  'Defines a function.',
  function* (parts, environment, whole) {
    const name = announce('defun', parts);
    const definitions = definitionsOf(name);
    definitions.macro = undefined;
    definitions.function.declared = true;
    const lambda = ir.from(originOf(whole, environment), yield* expandFunction(parts, environment));
    return ir.sequence([
      ir.define(definitions.function, lambda),
      ir.constant(functionNameValue(name)),
    ]);
  },
);

const setMacro = builtin('%set-macro', 'name expander position', (name, expander, position) => {
  const definitions = definitionsOf(name as Sym);
  definitions.macro = expander as Procedure;
  definitions.bodyPosition = typeof position === 'number' ? position : undefined;
  definitions.function.set(undefined);
  return name;
});

special(
  'defmacro',
  'name pattern &body body',
  'Defines a macro: a function from code to code.',
  function* (parts, environment) {
    const name = announce('defmacro', parts);
    const expander = yield* expandMacroFunction(parts, environment);
    const { required, optional, hasBody } = parseLambdaList('defmacro', parts[1] as Form, true);
    const position = hasBody ? required.length + optional.length : null;
    return ir.callBuiltin(setMacro, ir.constant(name), expander, ir.constant(position));
  },
);

const isBound = builtin('%bound', 'cell', (cell) =>
  truthValue((cell as Global).value !== undefined),
);

/** Code that is already compiled holds a constant's old value, so it must not get a new one. */
const unchanged = builtin('defconstant', 'cell value', (cell, value) => {
  const { name, value: old = value } = cell as Global;
  if (isSameAtom(old, value)) return value;
  throw refused('the constant {} has the value {} already', [name, old]);
});

function* defineVariable(
  operator: string,
  kind: Definitions['kind'],
  parts: Form[],
  environment: Environment,
): Task<Node> {
  const [target, initial, documentation, extra] = parts;
  if (!target || extra || (!initial && operator !== 'defvar'))
    throw badSyntax(operator, 'a name and a value');
  if (documentation && !(documentation.value instanceof Str))
    throw documentation.misfit(operator, 'only a documentation string after the value');
  const name = target.name(operator);
  const definitions = definitionsOf(name);
  if (definitions.kind !== kind || kind === 'constant') checkUnlocked(name);
  if (definitions.kind === 'constant' && kind !== 'constant')
    throw target.misfit(operator, 'a variable, which a constant is not');
  const value = initial && (yield* expand(initial, environment));
  const cell = definitions.value;
  definitions.kind = kind;
  cell.declared = true;
  if (documentation?.value instanceof Str)
    definitions.documentation.set('variable', documentation.value.text);
  if (!value) return ir.constant(name);
  const isAgain = kind === 'constant' && cell.value !== undefined;
  const definition = ir.define(
    cell,
    isAgain ? ir.callBuiltin(unchanged, ir.constant(cell), value) : value,
  );
  const action =
    operator === 'defvar'
      ? ir.branch(ir.callBuiltin(isBound, ir.constant(cell)), ir.constant(null), definition)
      : definition;
  return ir.sequence([action, ir.constant(name)]);
}

special(
  'defvar',
  'name &optional value documentation',
  'Defines a special variable, unless it has a value already.',
  (parts, environment) => defineVariable('defvar', 'special', parts, environment),
);

special(
  'defparameter',
  'name value &optional documentation',
  'Defines a special variable and sets it.',
  (parts, environment) => defineVariable('defparameter', 'special', parts, environment),
);

special(
  'defconstant',
  'name value &optional documentation',
  'Defines a constant.',
  (parts, environment) => defineVariable('defconstant', 'constant', parts, environment),
);

/** Programs are loaded as source, never compiled as files, so only `:execute` counts. */
export function executes(situations: Form | undefined): boolean {
  if (!situations) throw badSyntax('eval-when', 'a list of situations');
  return situations
    .parts('eval-when')
    .some(({ value }) => value === keyword('execute') || value === sym('eval'));
}

special(
  'eval-when',
  'situations &body forms',
  'Evaluates forms only in the given situations.',
  ([situations, ...body], environment) =>
    expandSequence(executes(situations) ? body : [], environment),
);

special(
  'load-time-value',
  'form &optional read-only',
  'Evaluates a form once, when the code is loaded.',
  function* ([form]) {
    if (!form) throw badSyntax('load-time-value', 'a form');
    return ir.constant(yield evaluate(yield* expand(form, new Environment())));
  },
);

special(
  'declare',
  '&rest declarations',
  'Says something about variables, at the start of a body.',
  () => {
    throw badSyntax('declare', 'to stand at the start of a body');
  },
);

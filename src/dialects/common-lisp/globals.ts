import { Fault, refused, unsupported, wrongType } from '../../core/fault';
import { Global } from '../../core/machine/global';
import { Cons, Sym, type Value } from '../../core/values/data';
import { Procedure } from '../../core/values/procedure';
import { perWorld } from '../../core/world';
import { builtinFunction, builtinMacro } from './builtins';
import { Package, packages } from './packages';
import { variable, variables } from './registry';
import {
  COMMON_LISP,
  NIL_SYMBOL,
  SYSTEM,
  SetfName,
  T,
  asSymbol,
  fromSymbol,
  isKeyword,
  standardRoles,
  sym,
} from './symbols';

/** The cell of a global function. While it is traced, so is each function that is put in it. */
export class FunctionCell extends Global {
  /** Makes the function that is called in a definition's place. */
  tracer: ((definition: Procedure) => Procedure | undefined) | undefined;
  /** The value without its tracing. */
  definition = this.value;

  override set(value: Value | undefined): void {
    if (value !== this.value) this.definition = value;
    const { definition, tracer } = this;
    const traced = definition instanceof Procedure ? tracer?.(definition) : undefined;
    // A generic function must stay itself for defmethod, so only calls by name are traced.
    super.set(traced && definition?.constructor === Procedure ? traced : definition);
    if (traced) this.code = traced.code;
  }
}

/** All that one world knows of a symbol. */
export class Definitions {
  readonly value: Global;
  readonly function: FunctionCell;
  kind: 'special' | 'constant' | undefined;
  macro: Procedure | undefined;
  /** How many operands stand before the `&body` of the macro that `defmacro` made. */
  bodyPosition: number | undefined;
  compilerMacro: Value | undefined;
  /** The expansion of a global symbol macro. */
  expansion: Value | undefined;
  plist: Value = null;
  /** By documentation type in lower case, such as "function". */
  readonly documentation = new Map<string, string>();

  constructor(symbol: Sym) {
    const name = libraryName(symbol);
    const entry = name === undefined ? undefined : variables.get(name);
    const isSelf = symbol === T || symbol === NIL_SYMBOL || isKeyword(symbol);
    this.kind = isSelf || entry?.constant ? 'constant' : entry && 'special';
    this.value = new Global(
      fromSymbol(symbol),
      'unbound-variable',
      isSelf ? fromSymbol(symbol) : entry?.initial(),
    );
    this.function = new FunctionCell(
      functionNameValue(symbol),
      'undefined-function',
      name === undefined ? undefined : builtinFunction(name),
    );
    this.macro = name === undefined ? undefined : builtinMacro(name);
  }
}

export const allDefinitions = perWorld(() => new Map<Sym, Definitions>());

export function definitionsOf(symbol: Sym): Definitions {
  let definitions = allDefinitions().get(symbol);
  if (!definitions) allDefinitions().set(symbol, (definitions = new Definitions(symbol)));
  return definitions;
}

/** The name under which the library would have a symbol, if the symbol is the library's. */
export const libraryName = (symbol: Sym): string | undefined =>
  symbol.home === COMMON_LISP || symbol.home === SYSTEM ? symbol.name.toLowerCase() : undefined;

/** The cell of one of the library's special variables, such as "*print-case*". */
export const specialCell = (name: string): Global => definitionsOf(sym(name)).value;

export const specialValue = (name: string): Value => specialCell(name).get();

variable('*package*', 'The package in which the reader looks up names.', () => packages().user);

export function currentPackage(): Package {
  const value = specialValue('*package*');
  if (value instanceof Package) return value;
  throw wrongType('package', value);
}

/** The symbol that stands for `name` or `(setf name)`, or `undefined` if it is neither. */
export function parseFunctionName(name: Value): Sym | undefined {
  if (!(name instanceof Cons))
    return name === null || name instanceof Sym ? asSymbol(name) : undefined;
  const { car, cdr } = name;
  if (car !== sym('setf') || !(cdr instanceof Cons) || cdr.cdr !== null) return undefined;
  return cdr.car instanceof Sym ? SetfName.of(cdr.car) : undefined;
}

export const functionNameValue = (symbol: Sym): Value =>
  symbol instanceof SetfName
    ? new Cons(sym('setf'), new Cons(symbol.base, null))
    : fromSymbol(symbol);

const SPECIAL_OPERATORS = new Set(
  `block catch eval-when flet function go if labels let let* load-time-value locally macrolet
  multiple-value-call multiple-value-prog1 progn progv quote return-from setq symbol-macrolet
  tagbody the throw unwind-protect`.split(/\s+/),
);

/** Whether the standard makes it one. More forms than these go straight to IR. */
export const isSpecialOperator = (symbol: Sym): boolean =>
  SPECIAL_OPERATORS.has(libraryName(symbol) ?? '');

/** SBCL refuses to redefine a standard name, and so the library cannot be broken. */
export function checkUnlocked(symbol: Sym): void {
  if (symbol.home !== COMMON_LISP) return;
  throw refused(
    '{} is a built-in name of Common Lisp, so it cannot be defined again',
    [functionNameValue(symbol)],
    'package-error',
  );
}

/** Whether SBCL refuses to give a symbol a global value, as it does for `list` and `count`. */
export const isLockedValue = (symbol: Sym): boolean =>
  symbol.home === COMMON_LISP && definitionsOf(symbol).kind === undefined;

export const lockedValue = (name: Value): Fault =>
  refused(
    '{} is a built-in name of Common Lisp, so it cannot be a global variable',
    [name],
    'package-error',
  );

/** A standard name that the library lacks is our gap, and must not look like the learner's slip. */
export function checkSupported(symbol: Sym, role: 'f' | 'v'): void {
  const cell = definitionsOf(symbol)[role === 'f' ? 'function' : 'value'];
  if (cell.value === undefined && standardRoles.get(symbol)?.includes(role))
    throw unsupported(`\`${symbol.name.toLowerCase()}\``);
}

/** The function that a function or a symbol stands for. */
export function asFunction(designator: Value): Procedure {
  if (designator instanceof Procedure) return designator;
  if (designator !== null && !(designator instanceof Sym))
    throw new Fault({ id: 'not-a-function', value: designator });
  const name = asSymbol(designator);
  const { macro, function: cell } = definitionsOf(name);
  if (cell.value === undefined && !macro && !isSpecialOperator(name)) checkSupported(name, 'f');
  return cell.get() as Procedure;
}

import { wrongType } from '../../core/fault';
import { Sym, SymbolTable, type Value } from '../../core/values/data';
import standardNames from './standard-names.txt?raw';

/** These tables are shared by all worlds. The symbols of a program's own packages are not. */
export const COMMON_LISP = new SymbolTable('COMMON-LISP');
export const KEYWORD = new SymbolTable('KEYWORD');
/** The library's own names. */
export const SYSTEM = new SymbolTable('CONSLAB');

/** The standard's 978 names, with `f` if it gives one a function and `v` if it gives it a value. */
export const standardRoles = new Map<Sym, string>();
for (const line of standardNames.trim().split('\n')) {
  const [name = '', roles = ''] = line.split(' ');
  standardRoles.set(COMMON_LISP.intern(name.toUpperCase()), roles);
}

/** The standard symbol of a name written in lower case, or else the library's own. */
export function sym(name: string): Sym {
  const upper = name.toUpperCase();
  return COMMON_LISP.symbols.get(upper) ?? SYSTEM.intern(upper);
}

export const keyword = (name: string): Sym => KEYWORD.intern(name.toUpperCase());

export const T = sym('t');

/** `nil` is the empty list, `null`. This stands in for it where a `Sym` is needed, and is no value. */
export const NIL_SYMBOL = sym('nil');

export const isSymbol = (value: Value): value is Sym | null =>
  value === null || value instanceof Sym;

export const isKeyword = (value: Value): boolean => value instanceof Sym && value.home === KEYWORD;

export function asSymbol(value: Value): Sym {
  if (isSymbol(value)) return value ?? NIL_SYMBOL;
  throw wrongType('symbol', value);
}

export const fromSymbol = (symbol: Sym): Value => (symbol === NIL_SYMBOL ? null : symbol);

export const truthValue = (holds: boolean): Value => (holds ? T : null);

/** Whether an argument that may have been left out is there and is not `nil`. */
export const isGiven = (value: Value | undefined): value is NonNullable<Value> =>
  value !== undefined && value !== null;

/** An uninterned symbol for an expansion. */
export const temporary = (name = 'G'): Sym => new Sym(name);

const setfNames = new WeakMap<Sym, SetfName>();

/** The one symbol that stands for the function name `(setf base)`. */
export class SetfName extends Sym {
  private constructor(readonly base: Sym) {
    super(`(SETF ${base.name})`, base.home);
  }

  static of(base: Sym): SetfName {
    let name = setfNames.get(base);
    if (!name) setfNames.set(base, (name = new SetfName(base)));
    return name;
  }
}

import { wrongType } from '../../core/fault';
import { Sym, SymbolTable, type Value } from '../../core/values/data';

const SYMBOLS = new SymbolTable('symbols');
/** Racket's `#:name`. A keyword is a `Sym`, but no symbol. */
const KEYWORDS = new SymbolTable('keywords');

export const sym = (name: string): Sym => SYMBOLS.intern(name);
export const keyword = (name: string): Sym => KEYWORDS.intern(name);

export const isKeyword = (value: Value): boolean => value instanceof Sym && value.home === KEYWORDS;
export const isSymbol = (value: Value): boolean => value instanceof Sym && value.home !== KEYWORDS;

export function asSymbol(value: Value): Sym {
  if (value instanceof Sym && isSymbol(value)) return value;
  throw wrongType('symbol', value);
}

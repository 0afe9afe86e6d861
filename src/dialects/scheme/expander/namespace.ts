import { Global } from '../../../core/machine/global';
import type { Sym } from '../../../core/values/data';
import { perWorld } from '../../../core/world';
import { currentLanguage } from '../language';
import { Scope, type Meaning } from './scope';

/** The top level of a world, which its program, its REPL and `eval` share. */
export const namespace = perWorld(() => ({
  scope: new Scope((symbol) => currentLanguage().layer.meaningOf(symbol)),
  /** True while a module is expanded: all its definitions are known, so no other can come. */
  closed: false,
}));

/** Outside a module, a name that nothing binds is a variable that may be defined later. */
export function unboundGlobal(symbol: Sym): Meaning | undefined {
  const { scope, closed } = namespace();
  if (closed) return undefined;
  const meaning = { kind: 'global', cell: new Global(symbol) } as const;
  scope.bindings.set(symbol, meaning);
  return meaning;
}

import { refused } from '../../core/fault';
import { Sym, type Home, type SymbolTable, LispObject } from '../../core/values/data';
import { perWorld } from '../../core/world';
import { specialCell } from './globals';
import { extensions } from './registry';
import { COMMON_LISP, KEYWORD, SYSTEM, sym } from './symbols';

export type Visibility = 'internal' | 'external' | 'inherited';

export class Package extends LispObject implements Home {
  nicknames: string[] = [];
  uses: Package[] = [];
  /** Names that other packages go by while this one is current. */
  readonly localNicknames = new Map<string, Package>();
  documentation: string | undefined;
  deleted = false;
  /** The symbols that are present, whether at home here or imported. */
  readonly symbols: Map<string, Sym>;
  readonly exported = new Set<Sym>();
  readonly shadowing = new Set<Sym>();

  /** With a `table`, it is one world's view of symbols that all share, and must not be changed. */
  constructor(
    public name: string,
    readonly table?: SymbolTable,
  ) {
    super();
    this.symbols = table?.symbols ?? new Map<string, Sym>();
  }

  isExternal(symbol: Sym): boolean {
    if (this.table !== SYSTEM) return this.table !== undefined || this.exported.has(symbol);
    return extensions.has(symbol.name.toLowerCase());
  }

  find(name: string): [Sym, Visibility] | undefined {
    const own = this.symbols.get(name);
    if (own) return [own, this.isExternal(own) ? 'external' : 'internal'];
    for (const used of this.uses) {
      const symbol = used.symbols.get(name);
      if (symbol && used.isExternal(symbol)) return [symbol, 'inherited'];
    }
    return undefined;
  }

  intern(name: string): Sym {
    let symbol = this.find(name)?.[0];
    if (!symbol && this.table === COMMON_LISP) this.checkUnlocked();
    symbol ??= this.table?.intern(name);
    if (!symbol) this.symbols.set(name, (symbol = new Sym(name, this)));
    return symbol;
  }

  checkUnlocked(): void {
    if (this.table)
      throw refused('{} is built in, so it cannot be changed', [this], 'package-error');
  }

  get noun(): string {
    return 'package';
  }
}

export const packages = perWorld(() => {
  const standard = Object.assign(new Package(COMMON_LISP.name, COMMON_LISP), { nicknames: ['CL'] });
  const keywords = new Package(KEYWORD.name, KEYWORD);
  const system = Object.assign(new Package(SYSTEM.name, SYSTEM), {
    nicknames: ['SB-EXT'],
    uses: [standard],
  });
  const user = Object.assign(new Package('COMMON-LISP-USER'), {
    nicknames: ['CL-USER'],
    uses: [standard, system],
  });
  extensions.forEach(sym);
  return { standard, keywords, system, user, all: [standard, keywords, system, user] };
});

export const packageNamed = (name: string): Package | undefined =>
  packages().all.find((candidate) => candidate.name === name || candidate.nicknames.includes(name));

/** The package that a name stands for in the current one, whose local nicknames come first. */
export function findPackage(name: string): Package | undefined {
  const current = specialCell('*package*').value;
  const local = current instanceof Package ? current.localNicknames.get(name) : undefined;
  return local ?? packageNamed(name);
}

export const homeOf = ({ home }: Sym): Package | undefined =>
  home instanceof Package ? home : home && packageNamed(home.name);

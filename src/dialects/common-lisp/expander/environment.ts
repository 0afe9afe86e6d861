import type { Label, Variable } from '../../../core/ir';
import { LispObject, type Sym, type Value } from '../../../core/values/data';
import type { Procedure } from '../../../core/values/procedure';

/** What a name can mean in each of the four lexical namespaces. */
interface Meanings {
  variable:
    | { kind: 'lexical'; variable: Variable }
    | { kind: 'special' }
    | { kind: 'macro'; expansion: Value };
  function: { kind: 'lexical'; variable: Variable } | { kind: 'macro'; expander: Procedure };
  block: Label;
  /** `go` stores `index` in `selector` and exits to `label`, which starts the body again. */
  tag: { label: Label; selector: Variable; index: number };
}

/** A lexical environment. It never changes: `with` makes a longer one. */
export class Environment extends LispObject {
  constructor(
    private readonly outer?: Environment,
    private readonly namespace?: keyof Meanings,
    private readonly name?: Value,
    private readonly meaning?: Meanings[keyof Meanings],
  ) {
    super();
  }

  /** The environment that an `&environment` argument stands for. */
  static from(value: Value | undefined): Environment {
    return value instanceof Environment ? value : new Environment();
  }

  with<Space extends keyof Meanings>(
    namespace: Space,
    name: Value,
    meaning: Meanings[Space],
  ): Environment {
    return new Environment(this, namespace, name, meaning);
  }

  find<Space extends keyof Meanings>(namespace: Space, name: Value): Meanings[Space] | undefined {
    // eslint-disable-next-line @typescript-eslint/no-this-alias
    for (let entry: Environment | undefined = this; entry; entry = entry.outer) {
      if (entry.name === name && entry.namespace === namespace)
        return entry.meaning as Meanings[Space];
    }
    return undefined;
  }

  withSpecials(names: Iterable<Sym>): Environment {
    return [...names].reduce<Environment>(
      (outer, name) => outer.with('variable', name, { kind: 'special' }),
      this,
    );
  }

  /** What the body of a local macro can see: it runs before any variable has a value. */
  macrosOnly(): Environment {
    return [...this.entries()].reduceRight<Environment>((outer, entry) => {
      const { namespace, name, meaning } = entry;
      const isMacro = meaning !== undefined && 'kind' in meaning && meaning.kind === 'macro';
      return isMacro ? new Environment(outer, namespace, name, meaning) : outer;
    }, new Environment());
  }

  get noun(): string {
    return 'environment';
  }

  private *entries(): Generator<Environment, void, undefined> {
    yield this;
    for (let entry = this.outer; entry; entry = entry.outer) yield entry;
  }
}

import { evaluate } from '../../core/compiler';
import type { BuiltinEntry, Truth } from '../../core/dialect';
import type { Node } from '../../core/ir';
import { Library } from '../../core/library/library';
import { indexPrelude, lazyProcedure, type PreludeEntry } from '../../core/library/prelude';
import type { Task } from '../../core/machine/task';
import type { Sym } from '../../core/values/data';
import type { Procedure, Signature } from '../../core/values/procedure';
import { perWorld } from '../../core/world';
import type { Rules } from './expander/expand';
import { Scope, type Definer, type Meaning, type SpecialForm } from './expander/scope';
import { Mark, type Syntax } from './expander/syntax';
import { fill, type Template } from './expander/template';
import { keywordRule } from './keywords';
import { sym } from './symbols';

export const truth: Truth = { yes: true, no: false, falsy: [false] };

/** How a definition in a Lisp file becomes a meaning. The expander supplies it. */
export interface PreludeExpander {
  macro(entry: PreludeEntry, scope: Scope): Meaning;
  value(entry: PreludeEntry, scope: Scope): Task<Node>;
}

function signatureOf({ name, parameters }: PreludeEntry): Signature {
  let flat = parameters;
  // A parameter in brackets has a default, which may hold brackets of its own.
  while (/[([]/.test(flat)) flat = flat.replace(/[([][^()[\]]*([)\]]|$)/g, '?');
  const words = flat
    .replace(/#:\S+ \S+/g, '')
    .replace(/#!optional.*?(?= \. |$)/, (optional) =>
      optional.replace(/#!optional|(\S+)/g, (_, name) => (name ? '?' : '')),
    )
    .split(' ')
    .filter(Boolean);
  const dot = words.indexOf('.');
  const min = (dot < 0 ? words : words.slice(0, dot)).filter((word) => word !== '?').length;
  return { name, min, max: dot >= 0 || parameters.includes('#:') ? Infinity : words.length };
}

/** A set of built-in names over those of a base layer. A language is a layer seen from above. */
export class Layer extends Library {
  static expander: PreludeExpander;
  /** They hold in the programs of a language that has this layer on top. */
  rules: Rules | undefined;
  /** A scope in which only built-in names are bound. */
  readonly scope: Scope = new Scope((name) => this.meaningOf(name));
  private readonly forms = new Map<string, BuiltinEntry & { meaning: Meaning }>();
  private readonly borrowed = new Map<string, () => Meaning | undefined>();
  private readonly prelude: Map<string, PreludeEntry>;
  private readonly known = perWorld(() => new Map<string, Meaning | undefined>());

  constructor(
    private readonly base: Layer | undefined,
    lispFiles: Record<string, string>,
  ) {
    super(truth, keywordRule);
    this.prelude = indexPrelude(Object.values(lispFiles));
  }

  /** A form that goes straight to IR. */
  readonly special = (
    name: string,
    parameters: string,
    description: string,
    expand: SpecialForm,
  ): void => {
    this.bind({ name, parameters, description }, { kind: 'special', name, expand });
  };

  /** A form that binds names in the body or module that it stands in. */
  readonly definer = (
    name: string,
    parameters: string,
    description: string,
    scan: Definer,
  ): void => {
    this.bind({ name, parameters, description }, { kind: 'definer', name, scan });
  };

  /** A hygienic macro: the strings of its template mean what they mean in this layer. */
  readonly macro = (
    name: string,
    parameters: string,
    description: string,
    rewrite: (form: Syntax, scope: Scope) => Template,
  ): void => {
    const transform = (form: Syntax, scope: Scope): Syntax =>
      fill(rewrite(form, scope), new Mark(this.scope));
    this.bind({ name, parameters, description }, { kind: 'macro', name, transform });
  };

  /** A name that has a meaning only inside other forms, such as `else`. */
  readonly auxiliary = (name: string, description: string): void => {
    this.bind({ name, parameters: '', description }, { kind: 'auxiliary', name });
  };

  /** Binds a name to any meaning. Two names with one meaning are the same binding. */
  bind(entry: BuiltinEntry, meaning: Meaning): void {
    if (this.forms.has(entry.name)) throw new Error(`${entry.name} is defined twice`);
    this.forms.set(entry.name, { ...entry, meaning });
  }

  /** Binds a name to what it, or another name, means in another layer. */
  readonly borrow = (name: string, from: Layer, original = name): void => {
    this.borrowed.set(name, () => from.meaningOf(sym(original)));
  };

  meaningOf(symbol: Sym): Meaning | undefined {
    const { name } = symbol;
    const known = this.known();
    if (!known.has(name))
      known.set(
        name,
        this.forms.get(name)?.meaning ??
          this.borrowed.get(name)?.() ??
          this.load(name) ??
          this.base?.meaningOf(symbol),
      );
    return known.get(name);
  }

  /** Also finds the functions of the base layer, and those that are written in Lisp. */
  override procedure(name: string): Procedure {
    const meaning = this.get(name) === undefined ? this.meaningOf(sym(name)) : undefined;
    return meaning?.kind === 'constant' ? (meaning.value as Procedure) : super.procedure(name);
  }

  override listing(): BuiltinEntry[] {
    const entries = [
      ...(this.base?.listing() ?? []),
      ...super.listing(),
      ...this.prelude.values(),
      ...this.forms.values(),
    ];
    return [
      ...new Map(
        entries.filter(({ name }) => !name.startsWith('%')).map((entry) => [entry.name, entry]),
      ).values(),
    ];
  }

  private load(name: string): Meaning | undefined {
    const value = this.get(name);
    if (value !== undefined) return { kind: 'constant', value };
    const entry = this.prelude.get(name);
    if (entry?.definer !== 'define') return entry && Layer.expander.macro(entry, this.scope);
    const { scope } = this;
    const keys = entry.parameters.match(/(?<=#:)[^\s)\]]+/g) ?? undefined;
    const procedure = lazyProcedure({ ...signatureOf(entry), keys }, function* () {
      return yield evaluate(yield* Layer.expander.value(entry, scope));
    });
    return { kind: 'constant', value: procedure };
  }
}

import { badSyntax, limitReached, type Fault } from '../../../core/fault';
import { deep, finish, type Task } from '../../../core/machine/task';
import { elementSpans, listSpans, type Span } from '../../../core/source';
import { Cons, LispObject, Sym, Vector, type Value } from '../../../core/values/data';
import { listFrom, splitList } from '../../../core/values/lists';
import { isSymbol } from '../symbols';
import type { Scope } from './scope';

const MAX_GENERATIONS = 3_000;

/**
 * Hygiene is by renaming. Each use of a macro has a mark, and each name that its template brings in
 * becomes an alias under that mark. An alias can be bound like any name; where it is not, it means
 * what its original means in the scope of the macro's definition.
 */
export class Mark {
  private readonly contexts = new Map<Context | undefined, Context>();

  /** How many macros, each called by the one before, it took to get here. */
  private readonly generation: number;

  /** `call` is the use of the macro that it is made for. */
  constructor(
    readonly scope: Scope,
    call?: Syntax,
  ) {
    this.generation = (call?.context?.mark.generation ?? 0) + 1;
    if (this.generation > MAX_GENERATIONS) {
      const fault = limitReached('nesting', MAX_GENERATIONS);
      fault.operator = (call?.head ?? call)?.symbol?.name;
      throw fault;
    }
  }

  over(older: Context | undefined): Context {
    let context = this.contexts.get(older);
    if (!context) this.contexts.set(older, (context = new Context(this, older)));
    return context;
  }
}

/** The marks on a piece of syntax, newest first. The same marks make the same object. */
export class Context {
  private readonly aliases = new Map<Sym, Alias>();

  constructor(
    readonly mark: Mark,
    readonly older: Context | undefined,
  ) {}

  aliasOf(symbol: Sym): Alias {
    let alias = this.aliases.get(symbol);
    if (!alias) this.aliases.set(symbol, (alias = { symbol, context: this }));
    return alias;
  }
}

export interface Alias {
  readonly symbol: Sym;
  readonly context: Context;
}

/** What a scope binds. Two identifiers bind each other when their names are identical. */
export type Name = Sym | Alias;

/** Code with its context. In a list or vector every element, and any dotted end, is `Syntax` too. */
export class Syntax extends LispObject {
  /** `operator` is the macro that the learner called, when this is its expansion. */
  constructor(
    readonly datum: Value,
    readonly span?: Span,
    readonly context?: Context,
    readonly operator?: string,
  ) {
    super();
  }

  /** The symbol of an identifier, or `undefined` for anything else. */
  get symbol(): Sym | undefined {
    return this.datum instanceof Sym && isSymbol(this.datum) ? this.datum : undefined;
  }

  /** An identifier's name. Otherwise `operator` reports that it expected one. */
  name(operator: string, expected = 'a name'): Name {
    const { symbol } = this;
    if (!symbol) throw this.misfit(operator, expected);
    return this.context?.aliasOf(symbol) ?? symbol;
  }

  get head(): Syntax | undefined {
    return this.datum instanceof Cons ? (this.datum.car as Syntax) : undefined;
  }

  /** The same form, as if it were written at another place. */
  at(span: Span | undefined): Syntax {
    return new Syntax(this.datum, span, this.context);
  }

  /** The same list, starting with another form. */
  withHead(head: Syntax): Syntax {
    return new Syntax(new Cons(head, (this.datum as Cons).cdr), this.span, this.context);
  }

  /** The elements, and the end if it is not the empty list. An atom is all end. */
  split(): { parts: Syntax[]; end: Syntax | undefined } {
    if (!(this.datum instanceof Cons))
      return { parts: [], end: this.datum === null ? undefined : this };
    const parts: Syntax[] = [];
    let rest: Value = this.datum;
    while (rest instanceof Cons) {
      parts.push(rest.car as Syntax);
      rest = rest.cdr;
      if (rest instanceof Syntax && (rest.datum instanceof Cons || rest.datum === null))
        rest = rest.datum;
    }
    return { parts, end: rest instanceof Syntax ? rest : undefined };
  }

  /** The elements of a proper list. Otherwise `operator` reports that it expected `expected`. */
  parts(operator: string, expected = 'a list in brackets'): Syntax[] {
    const { parts, end } = this.split();
    if (end) throw this.misfit(operator, expected);
    return parts;
  }

  misfit(operator: string, expected: string): Fault {
    return badSyntax(operator, expected, toDatum(this), this.span);
  }

  get noun(): string {
    return 'syntax object';
  }
}

/** The syntax that lists of plain data were made from, so that they can get their spans back. */
export type Originals = Map<Value, Syntax>;

/** Wraps a value that may hold syntax already, as `datum->syntax` does. */
export function toSyntax(
  root: Value,
  context?: Context,
  rootSpan?: Span,
  originals?: Originals,
): Syntax {
  function* wrap(value: Value, span?: Span): Task<Syntax> {
    if (value instanceof Syntax) return value;
    if (value instanceof Vector) {
      const items: Value[] = [];
      for (const item of value.items) items.push(yield* deep(wrap(item)));
      return new Syntax(new Vector(items, true), span, context);
    }
    if (!(value instanceof Cons)) return new Syntax(value, span, context);
    const original = originals?.get(value);
    if (original) return original;
    const { end } = splitList(value);
    const parts: Value[] = [];
    for (let cell: Value = value; cell instanceof Cons; cell = cell.cdr) {
      parts.push(yield* deep(wrap(cell.car, elementSpans.get(cell))));
    }
    const tail = end === null ? null : yield* deep(wrap(end));
    return new Syntax(listFrom(parts, tail), span ?? listSpans.get(value), context);
  }
  return root instanceof Syntax ? root : finish(wrap(root, rootSpan));
}

/** Makes plain data of syntax, noting it in `originals`. `keeps` tells the syntax that is to stay as it is. */
export function unwrap(
  root: Value,
  originals?: Originals,
  keeps?: (part: Syntax) => boolean,
): Value {
  function* strip(value: Value): Task {
    if (value instanceof Syntax && keeps?.(value)) return value;
    const datum = value instanceof Syntax ? value.datum : value;
    if (!(datum instanceof Cons || datum instanceof Vector)) return datum;
    const { items, end } =
      datum instanceof Cons ? splitList(datum) : { items: datum.items, end: null };
    const stripped: Value[] = [];
    for (const item of items) stripped.push(yield* deep(strip(item)));
    if (datum instanceof Vector) return new Vector(stripped, true);
    const list = listFrom(stripped, yield* deep(strip(end)));
    if (value instanceof Syntax) originals?.set(list, value);
    return list;
  }
  return finish(strip(root));
}

export const toDatum = (syntax: Value): Value => unwrap(syntax);

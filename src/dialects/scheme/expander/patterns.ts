import { spend } from '../../../core/meter';
import { Vector, type Value } from '../../../core/values/data';
import { areEquivalent } from '../../../core/values/equality';
import { listFrom } from '../../../core/values/lists';
import { EQUAL } from '../equality';
import { Syntax } from './syntax';

type Elements = ReturnType<Syntax['split']>;

/** A name in a pattern, and how many ellipses follow it. Its match is a list that many deep. */
export interface PatternVariable {
  readonly identifier: Syntax;
  readonly depth: number;
}

/** What the identifiers of a pattern stand for. */
export interface Vocabulary {
  isEllipsis(syntax: Syntax | undefined): boolean;
  isLiteral(identifier: Syntax): boolean;
}

/** Whether a form means what a literal of the pattern does. */
export type LiteralTest = (literal: Syntax, form: Syntax) => boolean;

/** Puts what its variables match in their slots of `found`. */
type Test<Form> = (form: Form, found: Value[], fitsLiteral: LiteralTest) => boolean;

export const elementsOf = (syntax: Syntax): Elements =>
  syntax.datum instanceof Vector
    ? { parts: syntax.datum.items as Syntax[], end: undefined }
    : syntax.split();

export const isCompound = (syntax: Syntax): boolean =>
  syntax.head !== undefined || syntax.datum instanceof Vector;

/** The forms that are left of a list, as one form. */
export const remainder = (parts: Syntax[], end: Syntax | undefined, whole: Syntax): Syntax =>
  parts.length === 0 && end
    ? end
    : new Syntax(listFrom(parts, end ?? null), undefined, whole.context);

export function vocabulary(operator: string, literals: Syntax, ellipsis = '...'): Vocabulary {
  const names = new Set(
    literals.parts(operator, 'a list of literals').map((literal) => literal.name(operator)),
  );
  const isLiteral = (identifier: Syntax): boolean => names.has(identifier.name(operator));
  return {
    isLiteral,
    isEllipsis: (syntax) => syntax?.symbol?.name === ellipsis && !isLiteral(syntax),
  };
}

/** A pattern of `syntax-rules` or `syntax-case`. */
export class Pattern {
  readonly variables: PatternVariable[] = [];
  private readonly test: Test<Syntax>;

  constructor(
    private readonly operator: string,
    pattern: Syntax,
    private readonly words: Vocabulary,
  ) {
    this.test = this.compile(pattern, 0);
  }

  /** What each variable matches, if the form fits. */
  match(form: Syntax, fitsLiteral: LiteralTest): Value[] | undefined {
    const found: Value[] = [];
    return this.test(form, found, fitsLiteral) ? found : undefined;
  }

  private compile(pattern: Syntax, depth: number): Test<Syntax> {
    if (isCompound(pattern)) return this.compileCompound(pattern, depth);
    if (!pattern.symbol) return (form) => areEquivalent(EQUAL, pattern.datum, form.datum);
    if (this.words.isLiteral(pattern)) return (form, _, fitsLiteral) => fitsLiteral(pattern, form);
    if (pattern.symbol.name === '_') return () => true;
    if (this.words.isEllipsis(pattern))
      throw pattern.misfit(this.operator, 'one ellipsis in a list at most, after a pattern');
    const name = pattern.name(this.operator);
    if (this.variables.some(({ identifier }) => identifier.name(this.operator) === name))
      throw pattern.misfit(this.operator, 'each pattern variable only once');
    const slot = this.variables.push({ identifier: pattern, depth }) - 1;
    return (form, found) => {
      found[slot] = form;
      return true;
    };
  }

  private compileCompound(pattern: Syntax, depth: number): Test<Syntax> {
    const { parts, end } = elementsOf(pattern);
    const at = parts.findIndex((part) => this.words.isEllipsis(part)) - 1;
    const each = (some: Syntax[]): Test<Syntax>[] => some.map((part) => this.compile(part, depth));
    const before = each(at < 0 ? parts : parts.slice(0, at));
    const repeated = at < 0 ? undefined : this.compileRepeated(parts[at] as Syntax, depth + 1);
    const after = each(at < 0 ? [] : parts.slice(at + 2));
    const last = end && this.compile(end, depth);
    return (form, found, fitsLiteral) => {
      if (pattern.datum instanceof Vector !== form.datum instanceof Vector) return false;
      const given = elementsOf(form);
      const spare = given.parts.length - before.length - after.length;
      spend(given.parts.length);
      if (spare < 0 || (!last && (given.end || (!repeated && spare > 0)))) return false;
      const fits = (tests: Test<Syntax>[], offset: number): boolean =>
        tests.every((test, index) =>
          test(given.parts[offset + index] as Syntax, found, fitsLiteral),
        );
      if (!fits(before, 0) || !fits(after, before.length + spare)) return false;
      const middle = given.parts.slice(before.length, before.length + spare);
      if (repeated && !repeated(middle, found, fitsLiteral)) return false;
      return !last || last(remainder(repeated ? [] : middle, given.end, form), found, fitsLiteral);
    };
  }

  private compileRepeated(pattern: Syntax, depth: number): Test<Syntax[]> {
    const first = this.variables.length;
    const test = this.compile(pattern, depth);
    const limit = this.variables.length;
    return (forms, found, fitsLiteral) => {
      const turns = forms.map((): Value[] => []);
      if (!forms.every((form, index) => test(form, turns[index] as Value[], fitsLiteral)))
        return false;
      for (let slot = first; slot < limit; slot++)
        found[slot] = listFrom(turns.map((turn) => turn[slot] as Value));
      return true;
    };
  }
}

import { badSyntax } from '../../../core/fault';
import { spend } from '../../../core/meter';
import { Vector } from '../../../core/values/data';
import { areEquivalent } from '../../../core/values/equality';
import { listFrom } from '../../../core/values/lists';
import { EQUAL } from '../equality';
import { Syntax, type Mark, type Name } from './syntax';

/** What a pattern variable matched: one form, or an array for each ellipsis that follows it. */
export type Match = Syntax | Match[];
export type Matches = Map<Name, Match>;

/** What the identifiers of a pattern or template stand for. */
export interface Vocabulary {
  isEllipsis(syntax: Syntax | undefined): boolean;
  isLiteral(identifier: Syntax): boolean;
}

const elementsOf = (syntax: Syntax): ReturnType<Syntax['split']> =>
  syntax.datum instanceof Vector
    ? { parts: syntax.datum.items as Syntax[], end: undefined }
    : syntax.split();

const isCompound = (syntax: Syntax): boolean =>
  syntax.head !== undefined || syntax.datum instanceof Vector;

/** Every identifier in a pattern or template. */
export function identifiersIn(syntax: Syntax): Syntax[] {
  if (!isCompound(syntax)) return syntax.symbol ? [syntax] : [];
  const { parts, end } = elementsOf(syntax);
  return [...parts, ...(end ? [end] : [])].flatMap(identifiersIn);
}

export class Matcher {
  /** `fitsLiteral` says whether a form means what a literal of the pattern does. */
  constructor(
    private readonly words: Vocabulary,
    private readonly fitsLiteral: (literal: Syntax, form: Syntax) => boolean,
  ) {}

  match(pattern: Syntax, form: Syntax, matches: Matches): boolean {
    spend(1);
    if (pattern.symbol) {
      if (this.words.isLiteral(pattern)) return this.fitsLiteral(pattern, form);
      if (pattern.symbol.name !== '_') matches.set(pattern.name('pattern'), form);
      return true;
    }
    if (!isCompound(pattern)) return areEquivalent(EQUAL, pattern.datum, form.datum);
    if (pattern.datum instanceof Vector !== form.datum instanceof Vector) return false;
    return this.matchElements(elementsOf(pattern), elementsOf(form), matches);
  }

  matchElements(
    pattern: ReturnType<Syntax['split']>,
    form: ReturnType<Syntax['split']>,
    matches: Matches,
  ): boolean {
    const at = pattern.parts.findIndex((part) => this.words.isEllipsis(part)) - 1;
    const before = at < 0 ? pattern.parts : pattern.parts.slice(0, at);
    const after = at < 0 ? [] : pattern.parts.slice(at + 2);
    const spare = form.parts.length - before.length - after.length;
    if (spare < 0 || (!pattern.end && (form.end || (at < 0 && spare > 0)))) return false;
    const fits = (parts: Syntax[], offset: number): boolean =>
      parts.every((part, index) => this.match(part, form.parts[offset + index] as Syntax, matches));
    if (!fits(before, 0) || !fits(after, before.length + spare)) return false;
    const middle = form.parts.slice(before.length, before.length + spare);
    if (at >= 0 && !this.matchEach(pattern.parts[at] as Syntax, middle, matches)) return false;
    if (!pattern.end) return true;
    const left = at < 0 ? middle : [];
    const rest =
      left.length === 0 && form.end ? form.end : new Syntax(listFrom(left, form.end ?? null));
    return this.match(pattern.end, rest, matches);
  }

  private matchEach(pattern: Syntax, forms: readonly Syntax[], matches: Matches): boolean {
    const each = forms.map((): Matches => new Map());
    if (!forms.every((form, index) => this.match(pattern, form, each[index] as Matches)))
      return false;
    for (const identifier of identifiersIn(pattern)) {
      if (
        this.words.isLiteral(identifier) ||
        this.words.isEllipsis(identifier) ||
        identifier.symbol?.name === '_'
      )
        continue;
      const name = identifier.name('pattern');
      matches.set(
        name,
        each.map((found) => found.get(name) ?? []),
      );
    }
    return true;
  }
}

const NO_ELLIPSIS: Vocabulary = { isEllipsis: () => false, isLiteral: () => false };

/** Fills a template. What the template itself brings in gets the mark, and no span. */
export function instantiate(
  template: Syntax,
  matches: Matches,
  mark: Mark,
  words: Vocabulary,
): Syntax {
  spend(1);
  const context = mark.over(template.context);
  if (!isCompound(template)) {
    const match = template.symbol && matches.get(template.name('template'));
    if (Array.isArray(match))
      throw template.misfit('a template', 'an ellipsis after this pattern variable');
    return match ?? new Syntax(template.datum, undefined, context);
  }
  const { parts, end } = elementsOf(template);
  if (parts[1] && words.isEllipsis(parts[0]))
    return instantiate(parts[1], matches, mark, NO_ELLIPSIS);
  const filled: Syntax[] = [];
  for (let index = 0; index < parts.length; index++) {
    const part = parts[index] as Syntax;
    let rounds = [matches];
    for (; words.isEllipsis(parts[index + 1]); index++)
      rounds = rounds.flatMap((round) => unroll(part, round));
    for (const round of rounds) filled.push(instantiate(part, round, mark, words));
  }
  if (template.datum instanceof Vector)
    return new Syntax(new Vector(filled, true), undefined, context);
  const tail = end && instantiate(end, matches, mark, words);
  return tail && filled.length === 0
    ? tail
    : new Syntax(listFrom(filled, tail ?? null), undefined, context);
}

const depthOf = (match: Match | undefined): number =>
  Array.isArray(match) ? 1 + depthOf(match[0]) : 0;

/** How many ellipses follow each use of a name within a template, at the least. */
function innerDepth(template: Syntax, name: Name): number {
  if (!isCompound(template))
    return template.symbol && template.name('template') === name ? 0 : Infinity;
  const { parts, end } = elementsOf(template);
  const depths = parts.map((part, index) => {
    let dots = 0;
    while (parts[index + 1 + dots]?.symbol?.name === '...') dots++;
    return innerDepth(part, name) + dots;
  });
  return Math.min(end ? innerDepth(end, name) : Infinity, ...depths);
}

/** The matches for each turn of one ellipsis. */
function unroll(template: Syntax, matches: Matches): Matches[] {
  const names = [
    ...new Set(identifiersIn(template).map((identifier) => identifier.name('template'))),
  ];
  const repeating = names.filter((name) => Array.isArray(matches.get(name)));
  // A variable that the inner ellipses use up is the same in every turn of this one.
  const deeper = repeating.filter(
    (name) => depthOf(matches.get(name)) > innerDepth(template, name),
  );
  const drivers = (deeper.length > 0 ? deeper : repeating).map(
    (name) => [name, matches.get(name) as Match[]] as const,
  );
  const count = drivers[0]?.[1].length;
  if (count === undefined)
    throw template.misfit('a template', 'a repeating pattern variable before the ellipsis');
  if (drivers.some(([, turns]) => turns.length !== count))
    throw badSyntax('a template', 'pattern variables that repeat equally often');
  return Array.from(
    { length: count },
    (_, turn) =>
      new Map([
        ...matches,
        ...drivers.map(([name, turns]) => [name, turns[turn] as Match] as const),
      ]),
  );
}

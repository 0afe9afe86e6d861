/** Turns the patterns of `syntax-parse` into shapes, and finds the variables that they bind. */
import { unsupported } from '../../../../../core/fault';
import { isNumeric } from '../../../../../core/numbers/tower';
import { Char, Vector, type Value } from '../../../../../core/values/data';
import { listFrom } from '../../../../../core/values/lists';
import { Str } from '../../../../../core/values/string';
import { elementsOf, isCompound, type PatternVariable } from '../../../expander/patterns';
import type { Meaning, Scope } from '../../../expander/scope';
import { Syntax, toDatum } from '../../../expander/syntax';
import { isKeyword, isSymbol, keyword, sym } from '../../../symbols';

/** What `define-syntax-class` tells a pattern. */
export interface SyntaxClass {
  readonly description: string;
  readonly isSplicing: boolean;
  /** The variable that holds its function, and the scope in which that is bound. */
  readonly parser: Syntax;
  readonly scope: Scope;
  attributes: readonly { name: string; depth: number }[];
}

export const syntaxClasses = new WeakMap<Meaning, SyntaxClass>();

/** One of the things that an ellipsis repeats. With `isSingle`, its variables are not lists. */
export interface Alternative {
  readonly shape: Shape;
  readonly slots: readonly number[];
  readonly min: number;
  readonly max: number;
  readonly isSingle: boolean;
}

/** Each shape matches some number of consecutive forms. */
export type Shape =
  | { kind: 'term'; expected: string; fits: (datum: Value) => boolean; slot?: number }
  | { kind: 'literal'; identifier: Syntax }
  | { kind: 'datum'; value: Value }
  | { kind: 'class'; of: SyntaxClass; parser: number; slot?: number; attributes: number[] }
  | { kind: 'list'; isVector: boolean; parts: Shape[]; end?: Shape }
  | { kind: 'sequence' | 'or' | 'and' | 'not'; parts: Shape[] }
  | { kind: 'repeat'; alternatives: Alternative[]; min: number };

const isInteger = (datum: Value): datum is number | bigint =>
  typeof datum === 'number' || typeof datum === 'bigint';

const BUILT_IN: [string[], string, (datum: Value) => boolean][] = [
  [['id', 'identifier'], 'an identifier', isSymbol],
  [['expr'], 'an expression', (datum) => !isKeyword(datum)],
  [['keyword'], 'a keyword', isKeyword],
  [['str', 'string'], 'a string', (datum) => datum instanceof Str],
  [['char', 'character'], 'a character', (datum) => datum instanceof Char],
  [['boolean'], 'a boolean', (datum) => typeof datum === 'boolean'],
  [['number'], 'a number', isNumeric],
  [['integer', 'exact-integer'], 'an integer', isInteger],
  [['nat', 'exact-nonnegative-integer'], 'a natural number', (n) => isInteger(n) && n >= 0],
  [['exact-positive-integer'], 'a positive integer', (n) => isInteger(n) && n > 0],
];

export const BUILT_IN_CLASSES = new Map(
  BUILT_IN.flatMap(([names, expected, fits]) => names.map((name) => [name, { expected, fits }])),
);

export interface PatternWords {
  /** By the name in the pattern, the identifier that it must mean the same as. */
  readonly literals: ReadonlyMap<string, Syntax>;
  readonly datumLiterals: ReadonlySet<string>;
  /** The classes that `#:declare` gives to variables. */
  readonly declared: ReadonlyMap<string, Syntax>;
  /** Only its variables are wanted, so a class may be defined later. */
  readonly isSurvey?: boolean;
}

const NOTHING: Shape = { kind: 'sequence', parts: [] };
const renamed = (like: Syntax, name: string): Syntax =>
  new Syntax(sym(name), like.span, like.context);

export class ParsePattern {
  readonly variables: PatternVariable[] = [];
  readonly classes: SyntaxClass[] = [];
  /** By a variable's slot, what it is where it matches nothing, under `depth` ellipses. */
  readonly defaults = new Map<number, { value: Syntax; depth: number }>();
  readonly shape: Shape;
  /** The slot of each mention of a variable so far. Alternatives may mention the same one. */
  private readonly mentions: number[] = [];

  constructor(
    pattern: Syntax,
    private readonly words: PatternWords,
    private readonly scope: Scope,
  ) {
    this.shape = this.compile(pattern, 0);
  }

  private slotOf(identifier: Syntax): number {
    const name = identifier.name('syntax-parse');
    return this.variables.findIndex((known) => known.identifier.name('syntax-parse') === name);
  }

  private declare(identifier: Syntax, depth: number): number {
    const known = this.slotOf(identifier);
    const slot = known >= 0 ? known : this.variables.push({ identifier, depth }) - 1;
    this.mentions.push(slot);
    return slot;
  }

  private compile(pattern: Syntax, depth: number): Shape {
    const name = pattern.symbol?.name;
    if (name === undefined)
      return isCompound(pattern)
        ? (this.compileOperator(pattern, depth) ?? this.compileList(pattern, depth))
        : { kind: 'datum', value: pattern.datum };
    const literal = this.words.literals.get(name);
    if (literal) return { kind: 'literal', identifier: literal };
    if (this.words.datumLiterals.has(name)) return { kind: 'datum', value: pattern.datum };
    if (name === '~!') return NOTHING;
    const [, own, type] = /^([^:]*):(.+)$/.exec(name) ?? [];
    return type === undefined
      ? this.compileVariable(pattern, this.words.declared.get(name), depth)
      : this.compileVariable(renamed(pattern, own ?? ''), renamed(pattern, type), depth);
  }

  private compileVariable(identifier: Syntax, type: Syntax | undefined, depth: number): Shape {
    const name = identifier.symbol?.name ?? '';
    const slot = name === '_' || name === '' ? undefined : this.declare(identifier, depth);
    if (type && !type.symbol) throw unsupported('syntax classes that take arguments');
    const meaning = this.scope.meaningOf(type);
    const of = meaning && syntaxClasses.get(meaning);
    if (of) {
      const attributes = (name === '_' ? [] : of.attributes).map((each) =>
        this.declare(
          renamed(identifier, name ? `${name}.${each.name}` : each.name),
          depth + each.depth,
        ),
      );
      return { kind: 'class', of, parser: this.classes.push(of) - 1, slot, attributes };
    }
    const test = BUILT_IN_CLASSES.get(type?.symbol?.name ?? '');
    if (type && !test && !this.words.isSurvey) throw type.misfit('syntax-parse', 'a syntax class');
    return { kind: 'term', expected: 'a form', fits: () => true, ...test, slot };
  }

  private compileOperator(pattern: Syntax, depth: number): Shape | undefined {
    const [head, ...parts] = pattern.split().parts;
    const word = head?.symbol?.name ?? '';
    const [first = pattern, second] = parts;
    const each = (): Shape[] => parts.map((part) => this.compile(part, depth));
    if (!/^~\w/.test(word)) return undefined;
    if (word === '~seq') return { kind: 'sequence', parts: this.compileParts(parts, depth) };
    if (word === '~or' || word === '~or*') return { kind: 'or', parts: each() };
    if (word === '~and') return { kind: 'and', parts: each() };
    if (word === '~not') return { kind: 'not', parts: each() };
    if (first === pattern) throw pattern.misfit('syntax-parse', `a pattern after ${word}`);
    if (word === '~literal') return { kind: 'literal', identifier: first };
    if (word === '~datum') return { kind: 'datum', value: toDatum(first) };
    if (word === '~var') return this.compileVariable(first, second, depth);
    if (word === '~describe') return this.compile(parts.at(-1) ?? first, depth);
    if (word === '~optional')
      return { kind: 'or', parts: [this.compileOptional(parts, depth), NOTHING] };
    throw unsupported(`\`${word}\` in a pattern of syntax-parse`);
  }

  private compileOptional([body, ...options]: Syntax[], depth: number): Shape {
    const shape = this.compile(body as Syntax, depth);
    const at = options.findIndex(({ datum }) => datum === keyword('defaults'));
    for (const clause of at < 0 ? [] : (options[at + 1]?.parts('~optional') ?? [])) {
      const [target, value] = clause.parts('~optional', 'a name and its default');
      if (!target || !value) throw clause.misfit('~optional', 'a name and its default');
      const identifier = target.head ?? target;
      const own = target.split().parts[1]?.datum;
      const slot = this.declare(identifier, depth + (typeof own === 'number' ? own : 0));
      this.defaults.set(slot, { value, depth });
    }
    return shape;
  }

  private compileList(pattern: Syntax, depth: number): Shape {
    const { parts, end } = elementsOf(pattern);
    // (a . (~and b c)) is read as (a ~and b c).
    const at = parts.findIndex(({ symbol }) => /^~\w/.test(symbol?.name ?? ''));
    const isRest = parts[at]?.symbol?.name === '~rest';
    const ending = at < 0 ? end : isRest ? parts[at + 1] : new Syntax(listFrom(parts.slice(at)));
    return {
      kind: 'list',
      isVector: pattern.datum instanceof Vector,
      parts: this.compileParts(at < 0 ? parts : parts.slice(0, at), depth),
      end: ending && this.compile(ending, depth),
    };
  }

  private compileParts(parts: readonly Syntax[], depth: number): Shape[] {
    const shapes: Shape[] = [];
    for (let index = 0; index < parts.length; index++) {
      const part = parts[index] as Syntax;
      const next = parts[index + 1]?.symbol?.name;
      if (next !== '...' && next !== '...+') shapes.push(this.compile(part, depth));
      else {
        const alternatives = this.compileAlternatives(part, depth);
        shapes.push({ kind: 'repeat', alternatives, min: next === '...' ? 0 : 1 });
        index++;
      }
    }
    return shapes;
  }

  private compileAlternatives(pattern: Syntax, depth: number): Alternative[] {
    const [head, ...parts] = pattern.split().parts;
    const word = head?.symbol?.name;
    if (word === '~alt' || word === '~or')
      return parts.flatMap((part) => this.compileAlternatives(part, depth));
    const start = this.mentions.length;
    const isSingle = parts.length > 0 && (word === '~once' || word === '~optional');
    const [inner = pattern, least, most] = word === '~between' ? parts : [];
    const shape = isSingle ? this.compileOptional(parts, depth) : this.compile(inner, depth + 1);
    const bound = (limit: Syntax | undefined, otherwise: number): number =>
      typeof limit?.datum === 'number' ? limit.datum : otherwise;
    const min = bound(least, word === '~once' ? 1 : 0);
    const max = bound(most, isSingle ? 1 : Infinity);
    return [{ shape, slots: this.mentions.slice(start), min, max, isSingle }];
  }
}

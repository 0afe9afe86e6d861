import { badSyntax } from '../../../core/fault';
import { spend } from '../../../core/meter';
import { LispObject, Vector, type Value } from '../../../core/values/data';
import { listFrom, toArray } from '../../../core/values/lists';
import { currentLanguage } from '../language';
import { elementsOf, isCompound } from './patterns';
import { Syntax, toSyntax, type Mark } from './syntax';

/** Where the value for a part of a template will be found, and how deep a list it is. */
export interface Slot {
  readonly index: number;
  readonly depth: number;
}

/** What the parts of a template stand for. */
export interface TemplateWords {
  isEllipsis(syntax: Syntax | undefined): boolean;
  variable(identifier: Syntax): Slot | undefined;
  /** For `quasisyntax`: the slot for the value of an unquoted expression. */
  escape?(expression: Syntax): number;
}

interface Filling {
  readonly values: readonly Value[];
  /** The present element of each list that an ellipsis is going through. */
  readonly turns: Map<Driver, Value>;
  readonly mark: Mark | undefined;
}

/** Gives `false` for an attribute that matched nothing. */
type Read = (filling: Filling) => Value;

interface Driver {
  readonly list: Read;
}

/** Adds forms to `into`, or gives the variable that stops it by having no match. */
type Emit = (filling: Filling, into: Syntax[]) => Syntax | undefined;

interface Place {
  /** What each enclosing ellipsis repeats over, the outermost first. */
  readonly ellipses: readonly (readonly [Syntax, Driver])[][];
  /** Inside `(... template)`, an ellipsis is an ordinary name. */
  readonly escaped: boolean;
  /** How many `quasisyntax` forms lie between here and the outermost. */
  readonly nesting: number;
}

const NESTINGS = new Map(Object.entries({ quasisyntax: 1, unsyntax: -1, 'unsyntax-splicing': -1 }));

const emitAll =
  (emitters: readonly Emit[]): Emit =>
  (filling, into) => {
    for (const emit of emitters) {
      const absent = emit(filling, into);
      if (absent) return absent;
    }
    return undefined;
  };

/** Emits the elements of the list that `emit` makes. */
const spliced =
  (emit: Emit): Emit =>
  (filling, into) => {
    const made: Syntax[] = [];
    const absent = emit(filling, made);
    for (const part of made[0]?.parts('a template', 'a list to splice in') ?? []) into.push(part);
    return absent;
  };

/** What the template itself brings in gets the mark, and loses its span. */
const introduced = (datum: Value, template: Syntax, { mark }: Filling): Syntax =>
  mark
    ? new Syntax(datum, undefined, mark.over(template.context))
    : new Syntax(datum, template.span, template.context);

/** A template of `syntax-rules` or `syntax`, ready to be filled. */
export class Transcriber extends LispObject {
  private readonly emit: Emit;

  constructor(
    template: Syntax,
    private readonly words: TemplateWords,
  ) {
    super();
    this.emit = this.compile(template, { ellipses: [], escaped: false, nesting: 0 });
  }

  fill(values: readonly Value[], mark: Mark | undefined): Syntax {
    const made: Syntax[] = [];
    const absent = this.emit({ values, turns: new Map(), mark }, made);
    if (absent) throw absent.misfit('a template', 'a pattern variable that has matched something');
    if (!made[0] || made[1]) throw badSyntax('a template', 'to stand for exactly one form');
    return made[0];
  }

  get noun(): string {
    return 'template';
  }

  private compile(template: Syntax, place: Place): Emit {
    const slot = template.symbol && this.words.variable(template);
    if (slot) return this.compileVariable(template, slot, place);
    if (isCompound(template)) return this.compileCompound(template, place);
    return (filling, into) => void into.push(introduced(template.datum, template, filling));
  }

  /** A variable is repeated by as many of the innermost ellipses as followed it in its pattern. */
  private compileVariable(identifier: Syntax, { index, depth }: Slot, { ellipses }: Place): Emit {
    if (depth > ellipses.length)
      throw identifier.misfit('a template', 'an ellipsis after this pattern variable');
    let read: Read = ({ values }) => values[index] as Value;
    for (const drivers of ellipses.slice(ellipses.length - depth)) {
      const driver = { list: read };
      drivers.push([identifier, driver]);
      read = ({ turns }) => turns.get(driver) as Value;
    }
    return (filling, into) => {
      const value = read(filling);
      return value === false ? identifier : void into.push(toSyntax(value));
    };
  }

  private compileCompound(template: Syntax, outer: Place): Emit {
    const { parts, end } = elementsOf(template);
    const isList = !(template.datum instanceof Vector);
    const special = isList && !outer.escaped && this.compileSpecial(template, outer);
    if (special) return special;
    const change = parts.length === 2 ? NESTINGS.get(parts[0]?.symbol?.name ?? '') : 0;
    const place = { ...outer, nesting: outer.nesting + (change ?? 0) };
    // (a . #,b) is read as (a unsyntax b).
    const endsInEscape = this.words.escape && parts.at(-2)?.symbol?.name === 'unsyntax';
    const cut = isList && endsInEscape && parts.length > 2 ? parts.length - 2 : parts.length;
    const ending = cut < parts.length ? new Syntax(listFrom(parts.slice(cut))) : end;
    const elements = this.compileElements(parts.slice(0, cut), place);
    const last = ending && this.compile(ending, place);
    return (filling, into) => {
      const made: Syntax[] = [];
      const tail: Syntax[] = [];
      const absent = elements(filling, made) ?? last?.(filling, tail);
      spend(made.length);
      if (absent) return absent;
      if (made.length === 0 && tail[0]) return void into.push(tail[0]);
      const datum = isList ? listFrom(made, tail[0] ?? null) : new Vector(made, true);
      return void into.push(introduced(datum, template, filling));
    };
  }

  private compileSpecial(template: Syntax, place: Place): Emit | undefined {
    const { parts, end } = template.split();
    const [head, first, second] = parts;
    const word = head?.symbol?.name;
    if (first && !second && this.words.isEllipsis(head))
      return this.compile(first, { ...place, escaped: true });
    const isEscape = first && !second && NESTINGS.get(word ?? '') === -1 && place.nesting === 0;
    const index = isEscape ? this.words.escape?.(first) : undefined;
    if (index !== undefined) {
      const emit: Emit = ({ values, mark }, into) =>
        void into.push(toSyntax(values[index] as Value, mark?.over(template.context)));
      return word === 'unsyntax' ? emit : spliced(emit);
    }
    if (currentLanguage().family !== 'racket') return undefined;
    if (word === '~@') {
      const elements = this.compileElements(parts.slice(1), place);
      return end ? emitAll([elements, spliced(this.compile(end, place))]) : elements;
    }
    if (word !== '~?' || !first) return undefined;
    const preferred = this.compile(first, place);
    const otherwise = second && this.compile(second, place);
    return (filling, into) => {
      const { length } = into;
      if (!preferred(filling, into)) return undefined;
      into.length = length;
      return otherwise?.(filling, into);
    };
  }

  private compileElements(parts: readonly Syntax[], place: Place): Emit {
    const emitters: Emit[] = [];
    for (let index = 0; index < parts.length; index++) {
      const part = parts[index] as Syntax;
      const own: [Syntax, Driver][][] = [];
      for (; !place.escaped && this.words.isEllipsis(parts[index + 1]); index++) own.push([]);
      const emit = this.compile(part, { ...place, ellipses: [...place.ellipses, ...own] });
      if (own.some((drivers) => drivers.length === 0))
        throw part.misfit('a template', 'a repeating pattern variable before the ellipsis');
      emitters.push(own.reduceRight(repeated, emit));
    }
    return emitAll(emitters);
  }
}

function repeated(emit: Emit, drivers: readonly (readonly [Syntax, Driver])[]): Emit {
  return (filling, into) => {
    const lists: Value[][] = [];
    for (const [identifier, { list }] of drivers) {
      const value = list(filling);
      if (value === false) return identifier;
      lists.push(toArray(value));
    }
    const count = lists[0]?.length ?? 0;
    if (lists.some(({ length }) => length !== count))
      throw badSyntax('a template', 'pattern variables that repeat equally often');
    for (let turn = 0; turn < count; turn++) {
      drivers.forEach(([, driver], at) => filling.turns.set(driver, lists[at]?.[turn] as Value));
      const absent = emit(filling, into);
      if (absent) return absent;
    }
    return undefined;
  };
}

import { unsupported } from '../../../../../core/fault';
import { Cons, Vector } from '../../../../../core/values/data';
import { Box } from '../../../boxes';
import type { Scope } from '../../../expander/scope';
import type { Syntax } from '../../../expander/syntax';
import type { Template } from '../../../expander/template';
import { structInfoOf, type StructInfo } from '../../../struct-info';
import { isStruct } from '../../../structures';
import { slotOf } from '../structs/definition';
import { expandPattern } from './expanders';

/** The few kinds of pattern that all those of `match` come down to. */
export type Pattern =
  | { readonly kind: 'variable'; readonly name: Syntax }
  /** Matches when an expression about the subject is true. */
  | { readonly kind: 'test'; readonly test: (subject: Template) => Template }
  /** Matches the values of an expression about the subject. */
  | {
      readonly kind: 'view';
      readonly view: (subject: Template) => Template;
      readonly parts: readonly Pattern[];
    }
  | { readonly kind: 'and' | 'or' | 'not'; readonly parts: readonly Pattern[] }
  /** As many elements as possible match `each`, and then what is left matches `rest`. */
  | {
      readonly kind: 'repeat';
      readonly each: Pattern;
      readonly least: number;
      readonly rest: Pattern;
    }
  /** Some element of a list matches `one`, and the list of the others matches `rest`. */
  | { readonly kind: 'pick'; readonly one: Pattern; readonly rest: Pattern };

const all = (...parts: Pattern[]): Pattern => ({ kind: 'and', parts });
const passes = (predicate: Template): Pattern => ({
  kind: 'test',
  test: (subject) => [predicate, subject],
});
const through = (accessor: Template, ...parts: Pattern[]): Pattern => ({
  kind: 'view',
  view: (subject) => [accessor, subject],
  parts,
});
const sameAs = (value: Template, test: Template = 'equal?'): Pattern => ({
  kind: 'test',
  test: (subject) => [test, subject, value],
});

export const ANYTHING = all();
export const EMPTY = passes('null?');

const pair = (car: Pattern, cdr: Pattern): Pattern =>
  all(passes('pair?'), through('car', car), through('cdr', cdr));

function literal(syntax: Syntax): Pattern {
  if (syntax.datum === null) return EMPTY;
  return sameAs(
    ['quote', syntax],
    syntax.symbol || typeof syntax.datum === 'boolean' ? 'eq?' : 'equal?',
  );
}

/** The least number of repetitions that `...`, `___`, `..k` or `__k` asks for. */
function ellipsisOf(syntax: Syntax | undefined): number | undefined {
  const found = /^(?:\.\.\.|___|(?:\.\.|__)(\d+))$/.exec(syntax?.symbol?.name ?? '');
  return found ? Number(found[1] ?? 0) : undefined;
}

const hasHead = (syntax: Syntax | undefined, name: string): boolean =>
  syntax?.head?.symbol?.name === name;

const MISSING_FORMS = /^(mlist|mlist-rest|hash|hash\*)$/;

/** Turns the syntax of a pattern into a `Pattern`. Racket knows its words by their spelling. */
export class PatternParser {
  constructor(
    private readonly operator: string,
    private readonly scope: Scope,
  ) {}

  readonly parse = (syntax: Syntax): Pattern => {
    const { operator } = this;
    if (ellipsisOf(syntax) !== undefined)
      throw syntax.misfit(
        operator,
        'a pattern before the ellipsis, inside a list or vector pattern',
      );
    if (syntax.symbol)
      return syntax.symbol.name === '_' ? ANYTHING : { kind: 'variable', name: syntax };
    if (syntax.datum instanceof Vector)
      return this.vector(syntax.datum.items as Syntax[], this.parse);
    if (syntax.datum === null)
      throw syntax.misfit(operator, "a pattern; the empty list is written '()");
    if (!syntax.head) return literal(syntax);
    const expansion = expandPattern(syntax, this.scope);
    if (expansion) return this.parse(expansion);
    const [, ...operands] = syntax.parts(operator, 'a pattern with no dot in it');
    const info = structInfoOf(syntax.head, this.scope);
    const name = syntax.head.symbol?.name ?? '';
    const pattern = info
      ? this.structure(syntax, info, operands)
      : this.compound(name, operands, syntax);
    if (pattern) return pattern;
    if (MISSING_FORMS.test(name)) throw unsupported(`the \`${name}\` pattern`);
    throw syntax.misfit(operator, 'a pattern, such as (list a b), (cons a b) or (? test a)');
  };

  /** Gives `undefined` for a form that is no pattern. */
  private compound(name: string, operands: readonly Syntax[], whole: Syntax): Pattern | undefined {
    const { parse } = this;
    const [first, second, third] = operands;
    const only = second ? undefined : first;
    const last = operands.at(-1);
    switch (name) {
      case 'quote':
        return only && literal(only);
      case 'quasiquote':
        return only && this.quoted(only);
      case 'var':
        return only?.symbol && { kind: 'variable', name: only };
      case 'and':
      case 'or':
      case 'not':
        return { kind: name, parts: operands.map(parse) };
      case '?':
        return first && all(passes(first), ...operands.slice(1).map(parse));
      case 'app':
        return first && through(first, ...operands.slice(1).map(parse));
      case '==':
        return first && !third
          ? { kind: 'test', test: (subject) => [second ?? 'equal?', first, subject] }
          : undefined;
      case 'cons':
        return first && second && !third ? pair(parse(first), parse(second)) : undefined;
      case 'mcons':
        return first && second && !third
          ? all(passes('mpair?'), through('mcar', parse(first)), through('mcdr', parse(second)))
          : undefined;
      case 'box':
        return only && all(passes('box?'), through('unbox', parse(only)));
      case 'list':
        return this.elements(operands, parse, EMPTY);
      case 'list*':
      case 'list-rest':
        return last && this.elements(operands.slice(0, -1), parse, parse(last));
      case 'list-no-order':
        return all(passes('list?'), this.unordered(operands, parse, EMPTY));
      case 'vector':
        return this.vector(operands, parse);
      case 'hash-table':
        return this.table(operands);
      case 'regexp':
      case 'pregexp':
        return first && !third ? this.regexp(name, first, second) : undefined;
      case 'struct':
      case 'struct*':
        return first && second && !third
          ? this.namedStructure(name, whole, first, second)
          : undefined;
      default:
        return undefined;
    }
  }

  private elements(
    parts: readonly Syntax[],
    parse: (part: Syntax) => Pattern,
    end: Pattern,
  ): Pattern {
    let rest = end;
    for (let index = parts.length - 1; index >= 0; index--) {
      const least = index > 0 ? ellipsisOf(parts[index]) : undefined;
      const part = parts[least === undefined ? index : --index] as Syntax;
      if (parse === this.quoted && hasHead(part, 'unquote-splicing'))
        rest = this.spliced(part, rest);
      else
        rest =
          least === undefined
            ? pair(parse(part), rest)
            : { kind: 'repeat', each: parse(part), least, rest };
    }
    return rest;
  }

  private spliced(part: Syntax, rest: Pattern): Pattern {
    const [, inner = part] = part.parts(this.operator);
    if (rest === EMPTY) return this.parse(inner);
    if (hasHead(inner, 'list'))
      return this.elements(inner.parts(this.operator).slice(1), this.parse, rest);
    const quoted = hasHead(inner, 'quasiquote') ? inner.parts(this.operator)[1] : undefined;
    if (!quoted) throw inner.misfit(this.operator, 'a list pattern after ,@');
    return this.elements(quoted.parts(this.operator), this.quoted, rest);
  }

  private readonly quoted = (syntax: Syntax): Pattern => {
    if (syntax.datum instanceof Vector)
      return this.vector(syntax.datum.items as Syntax[], this.quoted);
    if (syntax.datum instanceof Box || isStruct(syntax.datum))
      throw unsupported('boxes and prefab structures in a quasiquoted pattern');
    if (!(syntax.datum instanceof Cons)) return literal(syntax);
    const { parts, end } = syntax.split();
    // (a . ,b) is read as (a unquote b).
    if (!end && parts.at(-2)?.symbol?.name === 'unquote')
      return this.elements(parts.slice(0, -2), this.quoted, this.parse(parts.at(-1) as Syntax));
    return this.elements(parts, this.quoted, end ? this.quoted(end) : EMPTY);
  };

  private vector(parts: readonly Syntax[], parse: (part: Syntax) => Pattern): Pattern {
    if (parts.some((part) => ellipsisOf(part) !== undefined || hasHead(part, 'unquote-splicing')))
      return all(passes('vector?'), through('vector->list', this.elements(parts, parse, EMPTY)));
    const items = parts.map((part, index): Pattern => ({
      kind: 'view',
      view: (subject) => ['vector-ref', subject, index],
      parts: [parse(part)],
    }));
    return all(passes('vector?'), through('vector-length', sameAs(parts.length, '=')), ...items);
  }

  private unordered(
    parts: readonly Syntax[],
    parse: (part: Syntax) => Pattern,
    end: Pattern,
  ): Pattern {
    const repeats = ellipsisOf(parts.at(-1)) !== undefined;
    const others = repeats ? this.elements(parts.slice(-2), parse, EMPTY) : end;
    return (repeats ? parts.slice(0, -2) : parts).reduceRight(
      (rest, part): Pattern => ({ kind: 'pick', one: parse(part), rest }),
      others,
    );
  }

  private table(entries: readonly Syntax[]): Pattern {
    const halves = (entry: Syntax): [Syntax, Syntax] => {
      const [key, value, extra] = entry.split().parts;
      if (!key || !value || extra)
        throw entry.misfit(this.operator, 'a key pattern and a value pattern in brackets');
      return [key, value];
    };
    const isLiteral = (key: Syntax | undefined): boolean =>
      key !== undefined && !key.symbol && (!key.head || hasHead(key, 'quote'));
    if (entries.length > 0 && entries.every((entry) => isLiteral(entry.head))) {
      const lookups = entries.map(halves).map(([key, value]) =>
        all(
          { kind: 'test', test: (subject) => ['hash-has-key?', subject, key] },
          {
            kind: 'view',
            view: (subject) => ['hash-ref', subject, key],
            parts: [this.parse(value)],
          },
        ),
      );
      return all(passes('hash?'), ...lookups);
    }
    const parseEntry = (entry: Syntax): Pattern =>
      entry.symbol?.name === '_'
        ? ANYTHING
        : pair(...(halves(entry).map(this.parse) as [Pattern, Pattern]));
    return all(
      passes('hash?'),
      through(
        'hash->list',
        this.unordered(entries, parseEntry, entries.length > 0 ? ANYTHING : EMPTY),
      ),
    );
  }

  private regexp(maker: string, expression: Syntax, groups: Syntax | undefined): Pattern {
    const compiled = [
      'let',
      [['given', expression]],
      ['if', ['string?', 'given'], [maker, 'given'], 'given'],
    ];
    const found = all(passes('values'), groups ? this.parse(groups) : ANYTHING);
    return all(passes('string?'), {
      kind: 'view',
      view: (subject) => ['regexp-match', compiled, subject],
      parts: [found],
    });
  }

  private structure(whole: Syntax, info: StructInfo, fields: readonly Syntax[]): Pattern {
    const count = info.accessors.length;
    if (fields.length !== count)
      throw whole.misfit(
        this.operator,
        `${count} ${count === 1 ? 'pattern' : 'patterns'} for the fields of ${info.name}`,
      );
    return all(
      passes(info.predicate),
      ...info.accessors.map((accessor, index) =>
        through(accessor, this.parse(fields[index] as Syntax)),
      ),
    );
  }

  private namedStructure(form: string, whole: Syntax, name: Syntax, fields: Syntax): Pattern {
    const { operator } = this;
    const info = structInfoOf(name, this.scope);
    if (!info) throw name.misfit(operator, 'the name of a structure type');
    if (fields.symbol?.name === '_') return passes(info.predicate);
    if (form === 'struct') return this.structure(whole, info, fields.parts(operator));
    const chosen = fields.parts(operator).map((clause) => {
      const [field, pattern, extra] = clause.parts(operator);
      if (!field || !pattern || extra)
        throw clause.misfit(operator, 'a field and a pattern in brackets');
      return through(
        info.accessors[slotOf(operator, info, field)] as Template,
        this.parse(pattern),
      );
    });
    return all(passes(info.predicate), ...chosen);
  }
}

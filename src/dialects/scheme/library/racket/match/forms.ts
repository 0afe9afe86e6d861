import { badSyntax, refused } from '../../../../../core/fault';
import type { Scope } from '../../../expander/scope';
import type { Syntax } from '../../../expander/syntax';
import type { Template } from '../../../expander/template';
import { racket } from '../../../registry';
import { parseBindings } from '../../shared/forms/bindings';
import { laidTo } from '../../shared/lists/checks';
import { keywordName } from '../structs/options';
import { Matcher, variablesOf } from './matcher';
import { PatternParser, type Pattern } from './patterns';

const { fn, auxiliary } = racket;

auxiliary('==', 'In a pattern, matches what is equal to the value of an expression.');

fn(
  '%no-match',
  'who value',
  'Raises the error for a value that no clause matches.',
  (who, value) => {
    throw laidTo(who, refused('no matching clause for {}', [value], 'exn:misc:match'));
  },
  { operation: 'raise' },
);

interface Clause {
  readonly patterns: readonly Pattern[];
  readonly guard?: Syntax;
  /** The name after `=>`, for a function that goes on to the next clause. */
  readonly escape?: Syntax;
  readonly body: Template;
}

/** One use of `match` or of a form that is derived from it. */
class MatchForm {
  readonly parse: (pattern: Syntax) => Pattern;
  private readonly matcher: Matcher;

  constructor(
    readonly operator: string,
    scope: Scope,
  ) {
    this.parse = new PatternParser(operator, scope).parse;
    this.matcher = new Matcher(operator);
  }

  body(forms: readonly Syntax[]): Template {
    if (forms.length === 0) throw badSyntax(this.operator, 'an expression after the pattern');
    return ['let', [], ...forms];
  }

  /** With a `width`, a clause starts with a list of so many patterns. */
  clause(syntax: Syntax, width?: number): Clause {
    const { operator } = this;
    const [head, ...rest] = syntax.parts(
      operator,
      'a clause in brackets, with a pattern and a result',
    );
    if (!head) throw syntax.misfit(operator, 'a clause with a pattern and a result');
    const patterns = width === undefined ? [head] : head.parts(operator, 'a list of patterns');
    if (patterns.length !== (width ?? 1)) throw head.misfit(operator, 'one pattern for each value');
    const escape =
      rest[0]?.head?.symbol?.name === '=>' ? rest.shift()?.parts(operator)[1] : undefined;
    const guard = keywordName(rest[0]) === 'when' ? rest.splice(0, 2)[1] : undefined;
    return { patterns: patterns.map(this.parse), guard, escape, body: this.body(rest) };
  }

  /** Evaluates the expressions, and then the first clause that matches their values. */
  dispatch(expressions: readonly Template[], clauses: readonly Clause[]): Template {
    const subjects = expressions.map(() => this.matcher.fresh());
    const shown = subjects.length === 1 ? (subjects[0] as string) : ['list', ...subjects];
    const from = (start: number): Template => {
      const leave = this.matcher.fresh();
      const tries: Template[] = [];
      for (const [offset, { patterns, guard, escape, body }] of clauses.slice(start).entries()) {
        const success = [leave, escape ? ['let', [[escape, 'next-clause']], body] : body];
        tries.push(
          this.matcher.matchAll(patterns, subjects, new Set(), () =>
            guard ? ['if', guard, success, false] : success,
          ),
        );
        if (escape)
          return [
            'let',
            [['next-clause', ['lambda', [], from(start + offset + 1)]]],
            ['%block', leave, ...tries, ['next-clause']],
          ];
      }
      return ['%block', leave, ...tries, ['%no-match', ['quote', this.operator], shown]];
    };
    return [
      'let',
      subjects.map((subject, index) => [subject, expressions[index] as Template]),
      from(0),
    ];
  }

  /** Like `dispatch`, for a function of any number of arguments or values. */
  dispatchList(expression: Template, clauses: readonly Syntax[]): Template {
    const width = clauses[0]?.head?.split().parts.length ?? 0;
    const names = Array.from({ length: width }, () => this.matcher.fresh());
    const inner = this.dispatch(
      names,
      clauses.map((clause) => this.clause(clause, width)),
    );
    return expression === 'lambda'
      ? ['lambda', names, inner]
      : ['let-values', [[names, expression]], inner];
  }

  /** Defines the variables of patterns, which are matched to the values of an expression. */
  define(targets: readonly Syntax[], expression: Syntax): Template {
    const patterns = targets.map(this.parse);
    const variables = variablesOf({ kind: 'and', parts: patterns });
    return [
      'define-values',
      variables,
      this.destructure([{ patterns, expression }], ['values', ...variables]),
    ];
  }

  destructure(
    groups: readonly { patterns: readonly Pattern[]; expression: Syntax }[],
    body: Template,
  ): Template {
    const names = groups.map(({ patterns }) => patterns.map(() => this.matcher.fresh()));
    const inner = this.dispatch(names.flat(), [
      { patterns: groups.flatMap(({ patterns }) => patterns), body },
    ]);
    return [
      'let-values',
      groups.map(({ expression }, index) => [names[index] ?? [], expression]),
      inner,
    ];
  }
}

function derived(
  operator: string,
  parameters: string,
  description: string,
  rewrite: (operands: Syntax[], form: MatchForm) => Template | undefined,
): void {
  racket.macro(operator, parameters, description, (syntax, scope) => {
    const expansion = rewrite(syntax.parts(operator).slice(1), new MatchForm(operator, scope));
    if (expansion === undefined) throw badSyntax(operator, `the form (${operator} ${parameters})`);
    return expansion;
  });
}

const CLAUSES = '[pattern body ...] ...';
const ROWS = '[(pattern ...) body ...] ...';

derived(
  'match',
  `value ${CLAUSES}`,
  'Evaluates the first clause whose pattern fits the value.',
  ([value, ...clauses], form) =>
    value &&
    form.dispatch(
      [value],
      clauses.map((clause) => form.clause(clause)),
    ),
);

derived(
  'match*',
  `(value ...) ${ROWS}`,
  'Like match, for several values at once.',
  ([list, ...clauses], form) => {
    const values = list?.parts(form.operator, 'a list of expressions');
    return (
      values &&
      form.dispatch(
        values,
        clauses.map((clause) => form.clause(clause, values.length)),
      )
    );
  },
);

derived(
  'match/values',
  `expression ${ROWS}`,
  'Like match*, for the values of one expression.',
  ([value, ...clauses], form) => value && form.dispatchList(value, clauses),
);

for (const [operator, parameters, subject] of [
  ['match-lambda', ['argument'], 'its argument'],
  ['match-lambda*', 'argument', 'the list of its arguments'],
] as const) {
  derived(operator, CLAUSES, `Makes a function that matches ${subject}.`, (clauses, form) => [
    'lambda',
    parameters,
    form.dispatch(
      ['argument'],
      clauses.map((clause) => form.clause(clause)),
    ),
  ]);
}

derived(
  'match-lambda**',
  ROWS,
  'Makes a function that matches each of its arguments.',
  (clauses, form) => form.dispatchList('lambda', clauses),
);

derived(
  'match-define',
  'pattern value',
  'Defines the variables of a pattern.',
  ([pattern, value, extra], form) =>
    pattern && value && !extra ? form.define([pattern], value) : undefined,
);

derived(
  'match-define-values',
  '(pattern ...) expression',
  'Like match-define, for several values.',
  ([patterns, value, extra], form) =>
    patterns && value && !extra ? form.define(patterns.parts(form.operator), value) : undefined,
);

for (const suffix of ['', '*', '-values', '*-values']) {
  const hasValues = suffix.endsWith('values');
  const parameters = `([${hasValues ? '(pattern ...)' : 'pattern'} value] ...) body ...`;
  derived(
    `match-let${suffix}`,
    parameters,
    `Like let${suffix}, with patterns in place of names.`,
    ([list, ...forms], form) => {
      const groups = parseBindings(form.operator, list).map(({ target, initial }) => ({
        patterns: (hasValues ? target.parts(form.operator) : [target]).map(form.parse),
        expression: initial,
      }));
      if (!suffix.startsWith('*')) return form.destructure(groups, form.body(forms));
      return groups.reduceRight(
        (inner, group) => form.destructure([group], inner),
        form.body(forms),
      );
    },
  );
}

derived(
  'match-letrec',
  '([pattern value] ...) body ...',
  'Like letrec, with patterns in place of names.',
  ([list, ...forms], form) => [
    'let',
    [],
    ...parseBindings(form.operator, list).map(({ target, initial }) =>
      form.define([target], initial),
    ),
    form.body(forms),
  ],
);

/** The names of all the parameters in the head of a definition, a curried one too. */
function parametersIn(head: Syntax): Syntax[] {
  const { parts, end } = head.split();
  const own = parts
    .slice(1)
    .flatMap((part) => (keywordName(part) === undefined ? [part.head ?? part] : []));
  return [...(head.head?.head ? parametersIn(head.head) : []), ...own, ...(end ? [end] : [])];
}

derived(
  'define/match',
  `(name parameter ...) ${ROWS}`,
  'Defines a function that matches its arguments.',
  ([head, ...clauses], form) => {
    if (!head?.head) return undefined;
    const parameters = parametersIn(head);
    return [
      'define',
      head,
      form.dispatch(
        parameters,
        clauses.map((clause) => form.clause(clause, parameters.length)),
      ),
    ];
  },
);

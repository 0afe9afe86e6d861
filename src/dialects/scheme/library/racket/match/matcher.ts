import * as ir from '../../../../../core/build';
import { badSyntax } from '../../../../../core/fault';
import { Label, type Node } from '../../../../../core/ir';
import type { Task } from '../../../../../core/machine/task';
import { expand, expandAll } from '../../../expander/expand';
import { Scope } from '../../../expander/scope';
import type { Name, Syntax } from '../../../expander/syntax';
import type { Template } from '../../../expander/template';
import { racket } from '../../../registry';
import { ANYTHING, EMPTY, type Pattern } from './patterns';

racket.special(
  '%block',
  'name form ...',
  'Evaluates forms, which may leave with (name value).',
  function* ([identifier, ...forms], outer) {
    const label = new Label();
    const scope = new Scope(outer);
    function* leave([value]: Syntax[], inner: Scope): Task<Node> {
      return ir.exit(label, yield* expand(value as Syntax, inner));
    }
    scope.bindings.set((identifier as Syntax).name('match'), {
      kind: 'special',
      name: '%leave',
      expand: leave,
    });
    return ir.block(label, ir.sequence(yield* expandAll(forms, scope)));
  },
);

const nameOf = (identifier: Syntax): Name => identifier.name('match');

/** The variables that a pattern binds, each once. */
export function variablesOf(pattern: Pattern): Syntax[] {
  const found = new Map<Name, Syntax>();
  const visit = (part: Pattern): void => {
    if (part.kind === 'variable')
      found.set(nameOf(part.name), found.get(nameOf(part.name)) ?? part.name);
    else if (part.kind === 'repeat') [part.each, part.rest].forEach(visit);
    else if (part.kind === 'pick') [part.one, part.rest].forEach(visit);
    else if (part.kind !== 'test' && part.kind !== 'not') part.parts.forEach(visit);
  };
  visit(pattern);
  return [...found.values()];
}

type Bound = ReadonlySet<Name>;
/** The code for when all has matched so far, given the variables that are bound by then. */
type Then = (bound: Bound) => Template;

const onlyIf = (test: Template, then: Template): Template => ['if', test, then, false];

/**
 * Writes code that reaches `then` if a pattern matches, and else just falls through. Success leaves
 * a block, so failure needs no closure, and a clause's body stays in tail position.
 */
export class Matcher {
  private count = 0;

  constructor(private readonly operator: string) {}

  fresh(): string {
    return `part${++this.count}`;
  }

  /** Each subject must be a variable. */
  matchAll(
    patterns: readonly Pattern[],
    subjects: readonly Template[],
    bound: Bound,
    then: Then,
  ): Template {
    const from = (index: number, inner: Bound): Template => {
      const pattern = patterns[index];
      return pattern
        ? this.match(pattern, subjects[index] as Template, inner, (next) => from(index + 1, next))
        : then(inner);
    };
    return from(0, bound);
  }

  private match(pattern: Pattern, subject: Template, bound: Bound, then: Then): Template {
    switch (pattern.kind) {
      case 'variable':
        return this.bind([pattern.name], () => subject, bound, then);
      case 'test':
        return onlyIf(pattern.test(subject), then(bound));
      case 'and':
        return this.matchAll(
          pattern.parts,
          pattern.parts.map(() => subject),
          bound,
          then,
        );
      case 'view': {
        const names = pattern.parts.map(() => this.fresh());
        const inner = this.matchAll(pattern.parts, names, bound, then);
        const value = pattern.view(subject);
        return names.length === 1
          ? ['let', [[...names, value]], inner]
          : ['let-values', [[names, value]], inner];
      }
      case 'not':
        return [
          'if',
          ['or', ...pattern.parts.map((part) => this.attempt(part, subject, bound, () => true))],
          false,
          then(bound),
        ];
      case 'or':
        return this.either(pattern, subject, bound, then);
      case 'repeat':
        return this.repeat(pattern, subject, bound, then);
      case 'pick':
        return this.pick(pattern, subject, bound, then);
    }
  }

  /** A variable that comes twice must get equal values. */
  private bind(
    names: readonly Syntax[],
    valueAt: (index: number) => Template,
    bound: Bound,
    then: Then,
  ): Template {
    return names.reduceRight<Template>(
      (inner, name, index) =>
        bound.has(nameOf(name))
          ? onlyIf(['equal?', name, valueAt(index)], inner)
          : ['let', [[name, valueAt(index)]], inner],
      then(new Set([...bound, ...names.map(nameOf)])),
    );
  }

  /** An expression that gives what `result` does if the pattern matches, and else `#f`. */
  private attempt(pattern: Pattern, subject: Template, bound: Bound, result: Then): Template {
    const leave = this.fresh();
    return [
      '%block',
      leave,
      this.match(pattern, subject, bound, (inner) => [leave, result(inner)]),
      false,
    ];
  }

  /** `search` gives `#f`, or a vector of values for the names. */
  private unpack(search: Template, names: readonly Syntax[], bound: Bound, then: Then): Template {
    const found = this.fresh();
    return [
      'let',
      [[found, search]],
      onlyIf(
        found,
        this.bind(names, (index) => ['vector-ref', found, index], bound, then),
      ),
    ];
  }

  private either(
    pattern: Pattern & { parts: readonly Pattern[] },
    subject: Template,
    bound: Bound,
    then: Then,
  ): Template {
    const isNew = (name: Syntax): boolean => !bound.has(nameOf(name));
    const names = variablesOf(pattern).filter(isNew);
    if (pattern.parts.some((part) => variablesOf(part).filter(isNew).length < names.length))
      throw badSyntax(this.operator, 'the same variables in every part of an or pattern');
    const attempts = pattern.parts.map((part) =>
      this.attempt(part, subject, bound, () => pack(names)),
    );
    return this.unpack(['or', ...attempts], names, bound, then);
  }

  private repeat(
    { each, least, rest }: Pattern & { kind: 'repeat' },
    subject: Template,
    bound: Bound,
    then: Then,
  ): Template {
    // Taking the whole of a list needs no loop, so a recursion with (list x xs ...) stays linear.
    if (rest === EMPTY && least <= 1 && (each.kind === 'variable' || each === ANYTHING)) {
      const isList = ['and', least === 0 || ['pair?', subject], ['list?', subject]];
      return onlyIf(isList, this.match(each, subject, bound, then));
    }
    const [walk, items, item, count, found] = Array.from({ length: 5 }, () => this.fresh()) as [
      string,
      string,
      string,
      string,
      string,
    ];
    const [repeated, later] = [variablesOf(each), variablesOf(rest)];
    const lists = repeated.map(() => this.fresh());
    const longer = lists.map((list, index) => ['cons', ['vector-ref', found, index], list]);
    const onward = [walk, ['cdr', items], ['+', count, 1], ...longer];
    const one = this.attempt(each, item, new Set(), () => pack(repeated));
    const more = [
      'and',
      ['pair?', items],
      [
        'let*',
        [
          [item, ['car', items]],
          [found, one],
        ],
        ['and', found, onward],
      ],
    ];
    const results = pack([...lists.map((list) => ['reverse', list]), ...later]);
    const stop = ['and', ['>=', count, least], this.attempt(rest, items, bound, () => results)];
    // When nothing may follow, there is no going back, and the loop needs no stack.
    const step = rest === EMPTY ? ['if', ['pair?', items], more, stop] : ['or', more, stop];
    const state = [[items, subject], [count, 0], ...lists.map((list) => [list, ['quote', []]])];
    return this.unpack(['let', walk, state, step], [...repeated, ...later], bound, then);
  }

  private pick(
    pattern: Pattern & { kind: 'pick' },
    subject: Template,
    bound: Bound,
    then: Then,
  ): Template {
    const [walk, items, passed] = [this.fresh(), this.fresh(), this.fresh()];
    const names = variablesOf(pattern);
    const parts: Pattern[] = [
      { kind: 'view', view: () => ['car', items], parts: [pattern.one] },
      {
        kind: 'view',
        view: () => ['append', ['reverse', passed], ['cdr', items]],
        parts: [pattern.rest],
      },
    ];
    const here = this.attempt({ kind: 'and', parts }, items, bound, () => pack(names));
    const step = [
      'and',
      ['pair?', items],
      ['or', here, [walk, ['cdr', items], ['cons', ['car', items], passed]]],
    ];
    return this.unpack(
      [
        'let',
        walk,
        [
          [items, subject],
          [passed, ['quote', []]],
        ],
        step,
      ],
      names,
      bound,
      then,
    );
  }
}

const pack = (values: readonly Template[]): Template =>
  values.length === 0 || ['vector', ...values];

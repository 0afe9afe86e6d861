import { badSyntax } from '../../../../../core/fault';
import type { Scope } from '../../../expander/scope';
import type { Syntax } from '../../../expander/syntax';
import type { Template } from '../../../expander/template';
import { keywordName } from '../structs/options';
import { planPass } from './passes';

/** What makes one member of the `for` family differ from the others. */
export interface Accumulation {
  /** The variables that each turn hands to the next. They are bound before the loop. */
  readonly variables: readonly Template[];
  /** Evaluates `body`, binds the variables anew, and goes on with `proceed` unless it is done. */
  turn(body: Template, proceed: Template): Template;
  /** The value of the loop, from the variables. */
  readonly result: Template;
}

/** How to go on from some point among the clauses. */
interface Onward {
  /** Starts the next turn of the innermost loop. */
  readonly again: Template;
  /** The variables that hold what the `#:final` clauses so far have said. */
  readonly finals: readonly string[];
}

/**
 * Writes nested named `let`s. An inner loop ends by calling the outer one, so every part is in tail
 * position, and to break out is simply to give the result.
 */
export class Nest {
  private count = 0;

  constructor(
    private readonly operator: string,
    private readonly accumulation: Accumulation,
    private readonly body: readonly Syntax[],
    private readonly scope: Scope,
  ) {}

  expand(clauses: readonly Syntax[]): Template {
    return this.clauses(clauses, { again: this.accumulation.result, finals: [] });
  }

  private clauses(clauses: readonly Syntax[], onward: Onward): Template {
    const [first, operand] = clauses;
    if (!first) return this.statements(this.body, onward);
    const word = keywordName(first);
    if (word === undefined) {
      const end = this.operator.startsWith('for*') ? 1 : clauses.findIndex(keywordName);
      const size = end < 0 ? clauses.length : end;
      return this.loop(clauses.slice(0, size), onward, (inner) =>
        this.clauses(clauses.slice(size), inner),
      );
    }
    if (!operand) throw badSyntax(this.operator, `an expression after #:${word}`);
    const rest = (inner = onward): Template => this.clauses(clauses.slice(2), inner);
    if (word === 'when') return ['if', operand, rest(), onward.again];
    if (word === 'unless') return ['if', operand, onward.again, rest()];
    if (word === 'do') return ['let', [], ...operand.parts(this.operator), rest()];
    return this.exit(first, operand, onward, rest);
  }

  private exit(
    keyword: Syntax,
    test: Syntax,
    onward: Onward,
    rest: (inner: Onward) => Template,
  ): Template {
    const word = keywordName(keyword);
    if (word === 'break') return ['if', test, this.accumulation.result, rest(onward)];
    if (word !== 'final')
      throw keyword.misfit(this.operator, '#:when, #:unless, #:break or #:final');
    const flag = `final${++this.count}`;
    const again = ['if', flag, this.accumulation.result, onward.again];
    return ['let', [[flag, test]], rest({ again, finals: [...onward.finals, flag] })];
  }

  private loop(
    clauses: readonly Syntax[],
    onward: Onward,
    inside: (inner: Onward) => Template,
  ): Template {
    const { operator, accumulation } = this;
    const name = `loop${++this.count}`;
    const passes = clauses.map((clause, index) => {
      const expected = 'a name and a sequence in brackets';
      const [target, sequence, extra] = clause.parts(operator, expected);
      if (!target || !sequence || extra) throw clause.misfit(operator, expected);
      const names = target.symbol ? [target] : target.parts(operator, expected);
      for (const each of names) each.name(operator);
      const at = `${name}-at${index}`;
      return { at, names, ...planPass(operator, at, sequence, this.scope) };
    });
    const again = [name, ...accumulation.variables, ...passes.map(({ next }) => next)];
    const turn = inside({ again, finals: onward.finals });
    const tests = passes
      .toSorted((a, b) => Number(a.mayRead ?? false) - Number(b.mayRead ?? false))
      .map(({ hasItem }) => hasItem);
    const binding = passes.every(({ names }) => names.length === 1)
      ? ['let', passes.map(({ names, item }) => [...names, item]), turn]
      : ['let-values', passes.map(({ names, item }) => [names, item]), turn];
    const state = [
      ...accumulation.variables.map((variable) => [variable, variable]),
      ...passes.map(({ at, start }) => [at, start]),
    ];
    return [
      'let*',
      passes.flatMap(({ setup }) => setup),
      ['let', name, state, ['if', ['and', ...tests], binding, onward.again]],
    ];
  }

  private statements(forms: readonly Syntax[], onward: Onward): Template {
    const { accumulation } = this;
    const at = forms.findIndex(keywordName);
    const [keyword, test, ...rest] = at < 0 ? [] : forms.slice(at);
    if (keyword && test)
      return [
        'let',
        [],
        ...forms.slice(0, at),
        this.exit(keyword, test, onward, (inner) => this.statements(rest, inner)),
      ];
    if (keyword || forms.length === 0) throw badSyntax(this.operator, 'an expression for its body');
    const { again, finals } = onward;
    const proceed =
      finals.length > 0 ? ['if', ['or', ...finals], accumulation.result, again] : again;
    return accumulation.turn(['let', [], ...forms], proceed);
  }
}

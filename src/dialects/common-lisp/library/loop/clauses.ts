import { badSyntax } from '../../../../core/fault';
import { deep, type Task } from '../../../../core/machine/task';
import { Cons, Sym } from '../../../../core/values/data';
import { build, derived, progn, type Code } from '../../expander/code';
import type { Form } from '../../expander/form';
import { T, sym, temporary } from '../../symbols';
import { Accumulators } from './accumulation';
import { parseFor } from './drivers';
import { assignPattern } from './patterns';
import { END_BLOCK, Plan, finishIf } from './plan';
import { Words } from './words';

class LoopParser {
  private readonly words: Words;
  private readonly plan = new Plan();
  private readonly accumulators: Accumulators;

  constructor(parts: Form[]) {
    this.words = new Words(parts);
    this.accumulators = new Accumulators(this.words, this.plan);
  }

  *parse(): Task<Code> {
    const { words, plan } = this;
    if (words.accept('named')) {
      const name = words.form('a name');
      plan.name = name.value === null ? null : name.name('loop');
    }
    while (words.next) {
      if (plan.body.length > 0 && ['for', 'as'].includes(words.word))
        throw words.misfit('each `for` to come before clauses such as `do` and `collect`');
      if (words.accept('for', 'as')) parseFor(words, plan);
      else if (words.accept('with')) this.parseWith();
      else if (words.accept('repeat')) this.parseRepeat();
      else if (words.accept('initially')) plan.prologue.push(progn(words.statements()));
      else if (words.accept('finally')) plan.epilogue.push(progn(words.statements()));
      else if (plan.body.length === 0 && ['while', 'until'].includes(words.word))
        plan.everyTurn([yield* this.parseAction(() => words.form())], true);
      else plan.body.push(yield* this.parseAction(() => words.form()));
    }
    return plan.assemble();
  }

  private parseWith(): void {
    const { words, plan } = this;
    plan.openScope();
    do {
      const pattern = words.form("a variable's name");
      const type = words.type();
      const value = words.accept('=') && words.form();
      if (value && pattern.value instanceof Sym) plan.bind(pattern, value);
      else {
        plan.bindPattern(pattern, type);
        if (value) plan.afterBindings(assignPattern(pattern.value, plan.hold(value)));
      }
    } while (words.accept('and'));
  }

  private parseRepeat(): void {
    const { words, plan } = this;
    plan.openScope();
    const left = plan.hold(['%loop-number', words.form('a count')]);
    plan.everyTurn([finishIf(['<=', left, 0]), ['setq', left, ['1-', left]]]);
  }

  /** A clause that may stand inside a conditional. `readItem` reads its form, which may be `it`. */
  private *parseAction(readItem: () => Code): Task<Code> {
    const { words, plan } = this;
    const clause = words.next;
    const leave = (value: Code): Code => ['return-from', plan.name, value];
    if (words.accept('do', 'doing')) return progn(words.statements());
    if (words.accept('return')) return leave(readItem());
    if (words.accept('until')) return finishIf(readItem());
    if (words.accept('while')) return ['if', readItem(), null, ['return-from', END_BLOCK]];
    const conditional = words.accept('when', 'if', 'unless');
    if (conditional) return yield* deep(this.parseConditional(conditional === 'unless'));
    const quantifier = words.accept('always', 'never', 'thereis');
    if (quantifier && clause) {
      plan.decideResult('truth', quantifier === 'thereis' ? null : T, clause);
      if (quantifier === 'always') return ['if', readItem(), null, leave(null)];
      if (quantifier === 'never') return ['if', readItem(), leave(null)];
      const found = temporary();
      return ['let', [[found, readItem()]], ['if', found, leave(found)]];
    }
    const accumulation = this.accumulators.parse(readItem);
    if (accumulation !== undefined) return accumulation;
    throw words.misfit(
      clause?.value instanceof Cons
        ? 'a word such as `do` or `collect` before each form'
        : 'one of its words, such as `for`, `do`, `collect` or `when`',
    );
  }

  private *parseConditional(isNegated: boolean): Task<Code> {
    const { words } = this;
    const test = words.form('a test');
    let it: Sym | undefined;
    const itOrForm = (): Code => (words.accept('it') ? (it ??= temporary('IT')) : words.form());
    const then = yield* this.parseBranch(itOrForm);
    const otherwise = words.accept('else') ? yield* this.parseBranch(itOrForm) : null;
    words.accept('end');
    const choice = ['if', it ?? test, ...(isNegated ? [otherwise, then] : [then, otherwise])];
    return build(it ? ['let', [[it, test]], choice] : choice);
  }

  private *parseBranch(readFirstItem: () => Code): Task<Code> {
    const actions = [yield* this.parseAction(readFirstItem)];
    while (this.words.accept('and')) actions.push(yield* this.parseAction(() => this.words.form()));
    return progn(actions);
  }
}

derived(
  'loop',
  '&rest clauses',
  'Repeats, as words such as for, while, do and collect say; with only forms, until a return.',
  (parts) =>
    parts.every(({ value }) => value instanceof Cons)
      ? ['block', null, ['%repeat', ...parts]]
      : new LoopParser(parts).parse(),
);

derived(
  'loop-finish',
  '',
  'Ends a loop as if it had run out, so that it gives what it has gathered.',
  (parts, environment) => {
    if (parts.length > 0) throw badSyntax('loop-finish', 'nothing after its name');
    if (!environment.find('block', sym(END_BLOCK)))
      throw badSyntax('loop-finish', 'to be inside a loop that has words such as `for` or `do`');
    return ['return-from', END_BLOCK];
  },
);

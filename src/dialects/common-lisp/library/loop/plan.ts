import type { Sym, Value } from '../../../../core/values/data';
import { build, isLiteral, progn, type Code } from '../../expander/code';
import type { Form } from '../../expander/form';
import { T, temporary } from '../../symbols';
import { variablesOf } from './patterns';

/** The block that is left to end the turns and go on to `finally`. */
export const END_BLOCK = '%loop-turns';

export const finishIf = (test: Code): Code => ['if', test, ['return-from', END_BLOCK]];

/** Something done at the start of a turn. */
interface Preparation {
  readonly first: Code[];
  /** The same array as `first`, if all turns are alike in this. */
  readonly later: Code[];
  /** It holds code of the learner's that is in both, and must appear only once in the expansion. */
  readonly single: boolean;
}

/** What the clauses of one `loop` add up to. */
export class Plan {
  name: Value = null;
  readonly prologue: Code[] = [];
  readonly body: Code[] = [];
  readonly epilogue: Code[] = [];
  /** What the loop gives, and the kind of clause that decided it. */
  private outcome: { kind: string; code: Code } | undefined;
  private readonly preparations: Preparation[] = [];
  /** The bindings of each are made at once, and then its statements are run. */
  private readonly scopes: { bindings: Code[]; statements: Code[] }[] = [];
  private readonly names = new Set<Value>();

  /** Starts a group of bindings that see the earlier groups. */
  openScope(): void {
    this.scopes.push({ bindings: [], statements: [] });
  }

  bind(name: Form, value: Code): void {
    if (this.names.has(name.name('loop', "a variable's name")))
      throw name.misfit('loop', 'a different name for each of its variables');
    this.names.add(name.value);
    this.scopes.at(-1)?.bindings.push([name, value]);
  }

  bindPattern(pattern: Form, type?: Form): void {
    for (const [name, initial] of variablesOf(pattern, type?.value)) this.bind(name, initial);
  }

  /** A variable that the learner does not see. */
  hold(value: Code): Sym {
    const name = temporary();
    this.scopes.at(-1)?.bindings.push([name, value]);
    return name;
  }

  /** What stands for a form that is evaluated once, before the first turn. */
  evaluateOnce(form: Form): Code {
    return isLiteral(form) ? form.value : this.hold(form);
  }

  afterBindings(statement: Code): void {
    this.scopes.at(-1)?.statements.push(statement);
  }

  everyTurn(code: Code[], single = false): void {
    if (code.length > 0) this.preparations.push({ first: code, later: code, single });
  }

  firstAndLaterTurns(first: Code[], later: Code[]): void {
    this.preparations.push({ first, later, single: false });
  }

  /** Clauses of one kind share the result. `clause` is blamed if another kind has it already. */
  decideResult(kind: string, code: Code, clause: Form): void {
    if (this.outcome && this.outcome.kind !== kind)
      throw clause.misfit('loop', 'only one kind of result, or `into` and a name for the others');
    this.outcome = { kind, code: this.outcome?.code ?? code };
  }

  assemble(): Code {
    let inner: Code[] = [
      ['block', END_BLOCK, ...this.prologue, ...this.turns()],
      ...this.epilogue,
      this.outcome?.code ?? null,
    ];
    for (const { bindings, statements } of this.scopes.toReversed()) {
      inner = [...statements, ...inner];
      if (bindings.length > 0) inner = [build(['let', bindings, ...inner])];
    }
    return ['block', this.name, ...inner];
  }

  /**
   * What differs in the first turn is done before the loop, and its counterpart at the end of each
   * turn. Only where that would copy the learner's code does a flag tell the turns apart.
   */
  private turns(): Code[] {
    const { preparations } = this;
    const differs = ({ first, later }: Preparation): boolean => first !== later;
    const barrier = preparations.findIndex(({ single }) => single);
    const movable = barrier < 0 ? preparations : preparations.slice(0, barrier);
    const peeled = movable.slice(0, movable.findLastIndex(differs) + 1);
    const inside = preparations.slice(peeled.length);
    const isFirst = inside.some(differs) ? temporary('FIRST') : undefined;
    const start = inside.flatMap((each): Code[] =>
      isFirst && differs(each)
        ? [['if', isFirst, progn(each.first), progn(each.later)]]
        : each.first,
    );
    if (isFirst) start.push(['setq', isFirst, null]);
    const repeat = ['%repeat', ...start, ...this.body, ...peeled.flatMap(({ later }) => later)];
    return [
      ...peeled.flatMap(({ first }) => first),
      isFirst ? ['let', [[isFirst, T]], repeat] : repeat,
    ];
  }
}

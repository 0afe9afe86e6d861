import type { Fault } from '../core/fault';
import { parametersOf, type Node } from '../core/ir';
import type { Activation } from '../core/machine/frame';
import { learnerFrames } from '../core/machine/segment';
import { Recorder, type Step } from '../core/recorder';
import type { Session } from '../core/session';
import { contains, type Source } from '../core/source';
import { Program, type Definition } from './analysis/program';
import { endlessFunctions } from './analysis/recursion';
import { activationsAt } from './failure';
import { code } from './wording/prose';
import { Describer } from './wording/values';

/** What is known of a program besides its text. */
export interface Observations {
  /** It has expanded the program, and perhaps run it. */
  readonly session: Session;
  readonly source: Source;
  /** Whether every form was expanded, so that a name which is not defined in them is unknown. */
  readonly complete: boolean;
  readonly fault?: Fault;
  /** Whether the program's own top-level code ran to its end. */
  readonly finished?: boolean;
  /** Whether it is known to give a wrong answer. */
  readonly wrong?: boolean;
  /** Repeats the run that met the fault, in a fresh world, with a recorder. */
  readonly replay?: (recorder: Recorder) => Promise<Session>;
}

/** A limit may be met in a helper, so the looping function is sought among this many calls. */
const NEAR_CALLS = 12;
const REPLAYED_STEPS = 20_000;
const SHOWN_CALLS = 5;

/** What the IR proves and what the run showed. Each mistake is looked for in this. */
export class Evidence {
  readonly program: Program;
  readonly describer: Describer;
  readonly fault: Fault | undefined;
  /** The functions that cannot return. */
  readonly endless: readonly Definition[];
  private readonly reachable: ReadonlySet<Definition>;

  constructor(readonly observed: Observations) {
    const { session, fault, finished } = observed;
    this.program = new Program(session.program);
    this.describer = new Describer(session);
    this.fault = fault;
    this.endless = endlessFunctions(this.program, session.dialect.truth.falsy);
    this.reachable = finished && !fault ? this.program.reachable() : new Set();
  }

  /** The node that raised the fault. */
  get faultNode(): Node | undefined {
    const [frame] = learnerFrames(this.fault?.frames);
    return frame?.site.node;
  }

  /** The call of a function in which the run failed, or went on until a limit. */
  failingCall({ lambda }: Definition): Activation | undefined {
    if (!this.fault || (this.fault.fatal && this.fault.problem.id !== 'limit')) return undefined;
    let remaining = this.fault.fatal ? NEAR_CALLS : 1;
    for (const activation of activationsAt(this.fault)) {
      if (activation.lambda === lambda) return activation;
      if (--remaining === 0) break;
    }
    return undefined;
  }

  /** Whether the program may have called a function and come to a good end, or expects it to fail. */
  survived(definition: Definition): boolean {
    const uses = this.program.nodes.filter(
      (node) => this.program.definitionOf(node) === definition,
    );
    return this.reachable.has(definition) || uses.some((use) => this.isWrapped(use));
  }

  /** Whether a form such as a handler has put a function of its own around a node. */
  private isWrapped(node: Node): boolean {
    return this.program
      .ancestorsOf(node)
      .some((outer) => outer.kind === 'lambda' && (outer.hidden === true || !outer.origin));
  }

  /**
   * Whether code that would fail is worth reporting although the run did not fail there. Code at top
   * level that has run, or that a form such as a handler has wrapped, may be failing on purpose.
   */
  isUnguarded(node: Node): boolean {
    const lambdas = this.program.ancestorsOf(node).filter((outer) => outer.kind === 'lambda');
    const isNamed = (lambda: Node): boolean =>
      this.program.definitions.some((each) => each.lambda === lambda);
    if (this.isWrapped(node)) return false;
    return lambdas.length === 0 ? !this.observed.finished : lambdas.some(isNamed);
  }

  /** A line such as "Your run: `(f 2)` → `(f 1)` → …", if the run failed in this function. */
  async describeRun(definition: Definition): Promise<string[]> {
    if (!this.observed.replay || !this.failingCall(definition)) return [];
    const recorder = new Recorder(REPLAYED_STEPS);
    const describer = new Describer(await this.observed.replay(recorder));
    const chain = lastChain(recorder.steps, definition);
    const calls: string[] = [];
    for (const { node, scope, changes } of chain.slice(0, SHOWN_CALLS)) {
      if (node.kind !== 'lambda') continue;
      recorder.seek(changes);
      const args = parametersOf(node).map((parameter) => {
        let found = scope;
        while (found && found.variable !== parameter) found = found.outer;
        return found?.value;
      });
      calls.push(code(await describer.call({ lambda: node, args })));
    }
    if (chain.length > SHOWN_CALLS) calls.push('…');
    return chain.length > 1 ? [`Your run: ${calls.join(' → ')}`] : [];
  }
}

/** The calls of a function since it was last called from outside itself. */
function lastChain(steps: readonly Step[], { span }: Definition): Step[] {
  let chain: Step[] = [];
  steps.forEach((step, index) => {
    if (step.kind !== 'call' || step.span.source !== span.source || step.span.start !== span.start)
      return;
    const previous = steps[index - 1];
    if (!previous || !contains(span, previous.span)) chain = [];
    chain.push(step);
  });
  return chain;
}

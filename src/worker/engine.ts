import type { BuiltinEntry } from '../core/dialect';
import type { Limits } from '../core/limits';
import { Session, type Host, type Outcome } from '../core/session';
import { Source } from '../core/source';
import { VOID, valueList } from '../core/values/data';
import type { CheckReport } from '../course/check';
import type { Exercise, ExerciseSummary } from '../course/exercise';
import { loadDialect } from '../dialects';
import { DIALECTS, type DialectId } from '../dialects/ids';
import type { Diagnosis } from '../tutor/diagnose';
import { analyse, diagnoseRun, explain } from '../tutor/explain';
import { describeFailure } from '../tutor/failure';
import { Console, type Terminal } from './console';
import type { ExercisePage } from './examples';
import { Stepping, type StepView } from './stepping';

export interface Program {
  readonly dialect: DialectId;
  readonly text: string;
}

export interface RunReport extends Diagnosis {
  /** 0 for success, 1 after a failure or a stop, or what the program passed to `exit`. */
  readonly status: number;
  /** The printed values of a REPL entry. */
  readonly values: readonly string[];
}

/** What differs between a browser's worker and Node's. */
export interface Platform {
  /** Lets waiting messages in. */
  readonly yieldTurn: () => Promise<void>;
  readonly heapBytes?: () => number;
}

const LONGEST_RESULT = 10_000;

const statusOf = (outcome: Outcome): number =>
  outcome.kind === 'exit' ? outcome.status : Number(outcome.kind !== 'value');

/** The one API behind which all Lisp runs. All that goes in and comes out is plain data. */
export class Engine {
  /** Counts calls of `stop`. Work goes on only while this is what it was when the work began. */
  private stops = 0;
  private repl: { session: Session; source: Source; console: Console } | undefined;
  private stepping: Stepping | undefined;

  constructor(private readonly platform: Platform) {}

  /** It is answered between slices of a run, so an answer shows that the worker is not stuck. */
  ping(): boolean {
    return true;
  }

  stop(): void {
    this.stops++;
  }

  /** Runs a program in a fresh world, which `evaluate` then adds to. */
  async run(program: Program, terminal: Terminal, limits?: Partial<Limits>): Promise<RunReport> {
    const console = new Console(this.platform.heapBytes);
    console.attach(terminal, this.whileWanted());
    const session = new Session(await loadDialect(program.dialect), { host: console, limits });
    const source = new Source('program', program.text);
    this.repl = { session, source, console };
    const outcome = await session.load(source);
    await console.flush();
    const diagnosis =
      outcome.kind === 'fault' ? await diagnoseRun(session, source, outcome) : { findings: [] };
    return { ...diagnosis, status: statusOf(outcome), values: [] };
  }

  /** Evaluates a REPL entry in the world of the last run. */
  async evaluate(entry: string, terminal: Terminal): Promise<RunReport> {
    if (!this.repl) throw new Error('No program has been run.');
    const { session, source, console } = this.repl;
    console.attach(terminal, this.whileWanted());
    session.world.input.growing = true;
    const outcome = await session.load(new Source('entry', entry), 'entry');
    await console.flush();
    session.world.output.column = 0;
    const values: string[] = [];
    for (const value of outcome.kind === 'value' ? valueList(outcome.value) : []) {
      if (value !== VOID) values.push(await session.print(value, 'repl', LONGEST_RESULT));
    }
    const failure =
      outcome.kind === 'fault' ? await describeFailure(session, outcome.fault, source) : undefined;
    return { findings: [], failure, status: statusOf(outcome), values };
  }

  /** What is wrong with a program, as far as can be told without running it. */
  async analyse({ dialect, text }: Program): Promise<Diagnosis> {
    return analyse(
      new Session(await loadDialect(dialect), { host: this.silentHost() }),
      new Source('program', text),
    );
  }

  async explain({ dialect, text }: Program): Promise<Diagnosis> {
    return explain(await loadDialect(dialect), new Source('program', text), this.silentHost());
  }

  /** The built-ins of the program's language, for completion. */
  async builtins(dialectId: DialectId): Promise<BuiltinEntry[]> {
    const dialect = await loadDialect(dialectId);
    const list = (): BuiltinEntry[] =>
      [...dialect.builtins()].map(({ name, parameters, description }) => ({
        name,
        parameters,
        description,
      }));
    return (await new Session(dialect).inspect(list)) ?? [];
  }

  async exercises(): Promise<ExerciseSummary[]> {
    return (await import('../course/library')).library.map(({ summary }) => summary);
  }

  async exercise(id: string, dialect: DialectId): Promise<ExercisePage> {
    const [{ pageOf }, exercise] = await Promise.all([
      import('./examples'),
      findExercise(id, dialect),
    ]);
    return pageOf(await loadDialect(dialect), exercise);
  }

  async check(id: string, { dialect, text }: Program): Promise<CheckReport> {
    const host = { breathe: this.whileWanted() };
    const [{ check }, exercise] = await Promise.all([
      import('../course/check'),
      findExercise(id, dialect),
    ]);
    return check(await loadDialect(dialect), exercise, new Source('program', text), host);
  }

  /** Records a run of the program, or of one call after loading it, and gives its first step. */
  async record({ dialect, text }: Program, call?: string): Promise<StepView> {
    const host = this.silentHost();
    this.stepping = undefined;
    this.stepping = await Stepping.record(
      await loadDialect(dialect),
      new Source('program', text),
      call,
      host,
    );
    return this.stepping.view(0);
  }

  step(index: number): Promise<StepView> {
    if (!this.stepping) throw new Error('No run has been recorded.');
    return this.stepping.view(index);
  }

  private whileWanted(): () => Promise<boolean> {
    const { stops } = this;
    return async () => {
      await this.platform.yieldTurn();
      return this.stops === stops;
    };
  }

  private silentHost(): Host {
    return { breathe: this.whileWanted(), heapBytes: this.platform.heapBytes };
  }
}

async function findExercise(id: string, dialect: DialectId): Promise<Exercise> {
  const folder = (await import('../course/library')).library.find(
    ({ summary }) => summary.id === id,
  );
  if (!folder) throw new Error(`There is no exercise named "${id}".`);
  if (!folder.summary.dialects.includes(dialect))
    throw new Error(`The exercise "${id}" does not come in ${DIALECTS[dialect].title}.`);
  return folder.inDialect(dialect);
}

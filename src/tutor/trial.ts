import type { Dialect } from '../core/dialect';
import type { Fault } from '../core/fault';
import type { Limits } from '../core/limits';
import type { Recorder } from '../core/recorder';
import { Session, type Host } from '../core/session';
import { Source } from '../core/source';
import { valueList, type Value } from '../core/values/data';
import type { Observations } from './evidence';
import { fingerprint } from './fingerprint';
import { wordFault } from './wording/faults';
import { Describer } from './wording/values';

export interface TestResult {
  readonly call: string;
  readonly expected: string;
  /** The value as it prints, or what happened instead. */
  readonly actual: string;
  readonly passed: boolean;
  /** Whether `actual` is a value. */
  readonly returned: boolean;
}

export interface Expectation {
  readonly text: string;
  readonly isFalse: boolean;
  accepts(value: Value): boolean;
}

/** For each test. They are counted in steps and cells, so a verdict is the same on every computer. */
const TEST_LIMITS: Partial<Limits> = {
  steps: 1_000_000,
  depth: 100_000,
  cells: 2_000_000,
  output: 100_000,
  seconds: 30,
};

const LONGEST_RESULT = 300;

/** A program that has been loaded into a fresh world, to have calls tried on it. */
export class Trial {
  /** The first fault that the program or a test has met. */
  fault: Fault | undefined;
  private failingCall: string | undefined;
  private loaded = false;

  private constructor(
    readonly session: Session,
    private readonly source: Source,
  ) {}

  static async start(
    dialect: Dialect,
    program: Source | string,
    host?: Host,
    recorder?: Recorder,
  ): Promise<Trial> {
    const source = typeof program === 'string' ? new Source('reference', program) : program;
    const trial = new Trial(new Session(dialect, { limits: TEST_LIMITS, host, recorder }), source);
    const outcome = await trial.session.load(source);
    trial.loaded = outcome.kind === 'value';
    trial.fault = outcome.kind === 'fault' ? outcome.fault : undefined;
    return trial;
  }

  async test(call: string, expectation: Expectation): Promise<TestResult> {
    const { session } = this;
    const result = { call, expected: expectation.text, passed: false, returned: false };
    if (!this.loaded) return { ...result, actual: 'not run: the program did not load' };
    const outcome = await session.load(new Source('test', call), 'entry');
    if (outcome.kind === 'value') {
      const value = this.primary(outcome.value);
      return {
        ...result,
        actual: await session.print(value, 'repl', LONGEST_RESULT),
        passed: expectation.accepts(value),
        returned: true,
      };
    }
    if (outcome.kind !== 'fault') return { ...result, actual: 'no result: the program ended' };
    if (!this.fault) [this.fault, this.failingCall] = [outcome.fault, call];
    const { title } = await wordFault(outcome.fault, new Describer(session));
    return { ...result, actual: `${outcome.fault.fatal ? 'no result' : 'error'}: ${title}` };
  }

  /** Expects what an expression gives in this world. */
  async expectation(expression: string): Promise<Expectation> {
    const outcome = await this.session.load(new Source('expected', expression), 'entry');
    if (outcome.kind !== 'value') throw new Error(`The exercise cannot work out ${expression}.`);
    return this.expect(this.primary(outcome.value));
  }

  /** Expects any true value, or the dialect's false. */
  async truth(holds: boolean): Promise<Expectation> {
    const { truth, nothing } = this.session.dialect;
    if (!holds) return this.expect(truth.no);
    // What a `cond` gives when no clause fits counts as true in Scheme, but is never meant as an answer.
    return {
      ...(await this.expect(truth.yes)),
      accepts: (value) => !this.isFalse(value) && value !== nothing,
    };
  }

  /** What the tutor needs, once a test has failed. */
  async observations(): Promise<Observations> {
    const { session, source, fault, failingCall, loaded } = this;
    const replay = async (recorder: Recorder): Promise<Session> => {
      const again = await Trial.start(session.dialect, source, undefined, recorder);
      if (failingCall !== undefined)
        await again.session.load(new Source('test', failingCall), 'entry');
      return again.session;
    };
    return {
      session,
      source,
      fault,
      wrong: true,
      complete: loaded || (await session.survey()),
      replay,
    };
  }

  private async expect(value: Value): Promise<Expectation> {
    const wanted = fingerprint(value);
    const text = await this.session.print(value, 'repl', LONGEST_RESULT);
    return {
      text,
      isFalse: this.isFalse(value),
      accepts: (actual) => fingerprint(actual) === wanted,
    };
  }

  private isFalse(value: Value): boolean {
    return this.session.dialect.truth.falsy.some((falsy) => falsy === value);
  }

  private primary(result: Value): Value {
    const [first = this.session.dialect.nothing] = valueList(result);
    return first;
  }
}

import type { Dialect } from '../core/dialect';
import type { Host } from '../core/session';
import type { Source } from '../core/source';
import { diagnose } from '../tutor/diagnose';
import type { Failure } from '../tutor/failure';
import type { Finding } from '../tutor/finding';
import { findForbidden } from '../tutor/forbidden';
import { Trial, type Expectation, type TestResult } from '../tutor/trial';
import type { Exercise, TestCase } from './exercise';
import { generateCalls } from './inputs';

export interface CheckReport {
  readonly passed: boolean;
  readonly tests: readonly TestResult[];
  readonly findings: readonly Finding[];
  /** A generated input on which the solution differs from the reference, though its tests pass. */
  readonly counterexample?: TestResult;
  /** The first error or limit that the program or a test met. */
  readonly failure?: Failure;
}

/** The reference solution, in a world that the learner's code cannot reach. */
export class Reference {
  private constructor(private readonly trial: Trial) {}

  static async load(dialect: Dialect, { id, solution, kind }: Exercise): Promise<Reference> {
    if (kind !== 'write' && kind !== 'fix')
      throw new Error(`Conslab cannot check a "${kind}" exercise such as ${id}.`);
    const trial = await Trial.start(dialect, solution);
    if (trial.fault) throw new Error(`The reference solution of ${id} does not load.`);
    return new Reference(trial);
  }

  expectationOf({ expected }: TestCase): Promise<Expectation> {
    return expected === 'true' || expected === 'false'
      ? this.trial.truth(expected === 'true')
      : this.trial.expectation(`'${expected}`);
  }

  async answerTo(call: string, isPredicate: boolean): Promise<Expectation> {
    const expectation = await this.trial.expectation(call);
    return isPredicate ? this.trial.truth(!expectation.isFalse) : expectation;
  }
}

async function findCounterexample(
  trial: Trial,
  reference: Reference,
  { inputs, tests }: Exercise,
): Promise<TestResult | undefined> {
  const isPredicate = tests.some(({ expected }) => expected === 'true');
  for (const call of inputs ? generateCalls(inputs.function, inputs.arguments) : []) {
    const result = await trial.test(call, await reference.answerTo(call, isPredicate));
    if (!result.passed) return result;
  }
  return undefined;
}

export async function check(
  dialect: Dialect,
  exercise: Exercise,
  source: Source,
  host?: Host,
): Promise<CheckReport> {
  const reference = await Reference.load(dialect, exercise);
  const trial = await Trial.start(dialect, source, host);
  const tests: TestResult[] = [];
  for (const test of exercise.tests)
    tests.push(await trial.test(test.call, await reference.expectationOf(test)));
  const testsPass = tests.every(({ passed }) => passed);
  const counterexample = testsPass
    ? await findCounterexample(trial, reference, exercise)
    : undefined;
  const isRight = testsPass && !counterexample;
  // A solution that gives every answer rightly gets no lecture on code that never ran.
  const { findings, failure } = isRight
    ? { findings: [], failure: undefined }
    : await diagnose(await trial.observations());
  const broken = findForbidden(trial.session.program, source, exercise.forbidden);
  return {
    passed: isRight && broken.length === 0,
    tests,
    findings: [...findings, ...broken],
    counterexample,
    failure,
  };
}

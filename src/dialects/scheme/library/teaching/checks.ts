/** What each of `check-expect` and its kin asks, and how it words a failure. */
import { call, type Request } from '../../../../core/machine/request';
import { mapTask, type Task } from '../../../../core/machine/task';
import { Procedure } from '../../../../core/values/procedure';
import type { Str } from '../../../../core/values/string';
import { LispObject, type Value } from '../../../../core/values/data';
import { isEqual } from '../../equality';
import { catching } from '../../exceptions/catching';
import { EXN } from '../../exceptions/types';
import { printToString } from '../../printer/print';
import { racket } from '../../registry';
import { asString } from '../../strings';
import { everyLeaf, isWithin } from './functions';
import { isInexact } from './printing';

/** An error that an expression of a test raised. */
export class Mishap extends LispObject {
  constructor(readonly message: string) {
    super();
  }

  get noun(): string {
    return 'error';
  }
}

/** Gives the value of `body`, or a `Mishap`. */
export const attempt = (body: Request): Request =>
  catching(
    body,
    ({ payload }) =>
      new Mishap(EXN.has(payload) ? (payload.slots[0] as Str).text : 'a value was raised'),
  );

const show = (value: Value): Task<string> => printToString(value, 'repl');

const callRacket = (name: string, ...args: Value[]): Request =>
  call(racket.procedure(name), ...args);

/** It gets a function for each part of the form, and gives what is wrong, if anything is. */
type Verdict = (parts: readonly Value[]) => Task<string | undefined>;

export interface Check {
  readonly parameters: string;
  readonly description: string;
  readonly min: number;
  readonly max: number;
  readonly verdict: Verdict;
}

const valuesOf = (parts: readonly Value[]): Task<Value[]> =>
  mapTask(parts, function* (part): Task {
    return yield call(part);
  });

function* compare(operator: string, actual: Value, expected: Value): Task<string | undefined> {
  const isComparable = (value: Value): boolean =>
    !isInexact(value) && !(value instanceof Procedure);
  if (![actual, expected].every((value) => everyLeaf(value, value, isComparable)))
    return `${operator} cannot compare inexact numbers or functions. Try check-within.`;
  if (isEqual(actual, expected)) return undefined;
  return `Actual value ${yield* show(actual)} differs from ${yield* show(expected)}, the expected value.`;
}

export const CHECKS: Record<string, Check> = {
  'check-expect': {
    parameters: 'expression expected',
    description: 'A test that an expression has the expected value.',
    min: 2,
    max: 2,
    *verdict(parts) {
      const [actual = null, expected = null] = yield* valuesOf(parts);
      return yield* compare('check-expect', actual, expected);
    },
  },
  'check-random': {
    parameters: 'expression expected',
    description: 'Like check-expect, with the same random numbers for both expressions.',
    min: 2,
    max: 2,
    *verdict(parts) {
      const seed = yield callRacket('random', 2 ** 30);
      const [actual = null, expected = null] = yield* mapTask(parts, function* (part): Task {
        yield callRacket('random-seed', seed);
        return yield call(part);
      });
      return yield* compare('check-random', actual, expected);
    },
  },
  'check-within': {
    parameters: 'expression expected tolerance',
    description: 'A test that an expression has the expected value, its numbers nearly.',
    min: 3,
    max: 3,
    *verdict(parts) {
      const [actual = null, expected = null, tolerance = null] = yield* valuesOf(parts);
      if (isWithin(actual, expected, tolerance)) return undefined;
      return `Actual value ${yield* show(actual)} is not within ${yield* show(tolerance)} of expected value ${yield* show(expected)}.`;
    },
  },
  'check-member-of': {
    parameters: 'expression choice ...',
    description: 'A test that an expression has one of some values.',
    min: 2,
    max: Infinity,
    *verdict(parts) {
      const [actual = null, ...choices] = yield* valuesOf(parts);
      if (choices.some((choice) => isEqual(actual, choice))) return undefined;
      return `Actual value ${yield* show(actual)} differs from all given members in ${(yield* mapTask(choices, show)).join(' ')}.`;
    },
  },
  'check-range': {
    parameters: 'expression low high',
    description: 'A test that the value of an expression lies between two numbers.',
    min: 3,
    max: 3,
    *verdict(parts) {
      const [actual = null, low = null, high = null] = yield* valuesOf(parts);
      if ((yield callRacket('<=', low, actual, high)) === true) return undefined;
      return `Actual value ${yield* show(actual)} is not between ${yield* show(low)} and ${yield* show(high)}, inclusive.`;
    },
  },
  'check-satisfied': {
    parameters: 'expression predicate',
    description: 'A test that a predicate gives #true for the value of an expression.',
    min: 2,
    max: 2,
    *verdict(parts) {
      const [actual = null, test = null] = yield* valuesOf(parts);
      const answer = yield call(test, actual);
      const name = (test instanceof Procedure && test.info.name) || 'the predicate';
      if (answer === true) return undefined;
      if (answer === false) return `Actual value ${yield* show(actual)} does not satisfy ${name}.`;
      return `${name} is expected to return a boolean, but it returned ${yield* show(answer)}.`;
    },
  },
  'check-error': {
    parameters: 'expression [message]',
    description: 'A test that an expression stops with an error, perhaps with a certain message.',
    min: 1,
    max: 2,
    *verdict([body = null, ...rest]) {
      const [wanted] = yield* valuesOf(rest);
      const result = yield attempt(call(body));
      if (!(result instanceof Mishap))
        return `check-error expected an error, but instead received the value ${yield* show(result)}.`;
      if (wanted === undefined || asString(wanted).text === result.message) return undefined;
      return `check-error encountered the following error instead of the expected ${asString(wanted).text}\n${result.message}`;
    },
  },
};

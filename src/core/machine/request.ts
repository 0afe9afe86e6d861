import { asFault } from '../fault';
import { Values, type Value } from '../values/data';
import { SPILL, invoke, type Result } from '../values/procedure';
import { Frame } from './frame';
import { NATIVE_WORDS, codeOf, machine, type Action } from './machine';

/**
 * Something for the machine to do that may run Lisp code. A built-in returns one to have it done
 * as a tail call, and a task yields one to get its value.
 */
export abstract class Request {
  /** Whether a task that yields it gets all its values, and not only the first. */
  keepsValues = false;

  abstract run(depth: number): Result;
}

/** What a built-in gives: a value, several as `Values`, or what to do to get them. */
export type Answer = Value | Request;

class CallRequest extends Request {
  constructor(
    private readonly callee: Value,
    private readonly args: readonly Value[],
  ) {
    super();
  }

  run(depth: number): Result {
    return invoke(codeOf(this.callee), depth - NATIVE_WORDS - this.args.length, this.args);
  }
}

class ActionRequest extends Request {
  constructor(private readonly action: Action) {
    super();
  }

  run(depth: number): Result {
    return this.action(depth - NATIVE_WORDS);
  }
}

export const call = (callee: Value, ...args: Value[]): Request => new CallRequest(callee, args);

export const apply = (callee: Value, args: readonly Value[]): Request =>
  new CallRequest(callee, args);

export const request = (action: Action): Request => new ActionRequest(action);

/** Yield this to get `Values` when there are several. */
export function allValues(wanted: Request): Request {
  wanted.keepsValues = true;
  return wanted;
}

export function answer(depth: number, given: Answer): Result {
  if (typeof given !== 'object') return given;
  if (given instanceof Request) return given.run(depth);
  return given instanceof Values ? machine().deliver(given) : given;
}

/** Runs `next` with the whole stack on the heap, and so all of the JavaScript stack free. */
export const onEmptyStack = (next: () => Answer): Request =>
  request(() => {
    machine().unplaced = true;
    return machine().spill((depth) => attempt(depth, next, null));
  });

type Next = (value: Value) => Answer;

function attempt(depth: number, next: Next, value: Value): Result {
  let given: Answer;
  try {
    given = next(value);
  } catch (thrown) {
    return machine().fail(asFault(thrown));
  }
  return answer(depth, given);
}

export class ThenFrame extends Frame {
  /** `owner` lets an escape find this frame. */
  constructor(
    private readonly then: Next,
    readonly owner?: object,
  ) {
    super();
  }

  /** It usually keeps an extent and some closures alive. */
  override get weight(): number {
    return 6;
  }

  resume(depth: number, result: Result): Result {
    return proceed(depth, result, this.then, this.owner);
  }
}

function proceed(depth: number, result: Result, next: Next, owner?: object): Result {
  const value = result === SPILL ? machine().takeValues() : result;
  return value === SPILL ? machine().save(new ThenFrame(next, owner)) : attempt(depth, next, value);
}

/**
 * Does `first` and hands all its values to `next`. Unlike a task, it can be re-entered by a
 * continuation, so the control operators are made of it.
 */
export function after(first: Request, next: Next, owner?: object): Request {
  const action: Action = (depth) =>
    depth < -NATIVE_WORDS ? machine().spill(action) : proceed(depth, first.run(depth), next, owner);
  return request(action);
}

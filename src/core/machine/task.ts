import { Fault, asFault, limitReached, unsupported } from '../fault';
import { meter } from '../meter';
import { Values, type Value } from '../values/data';
import { SPILL, type Result } from '../values/procedure';
import { Frame } from './frame';
import { NATIVE_WORDS, machine } from './machine';
import { Request, answer, request, type Answer } from './request';

/**
 * Library code that calls Lisp, or recurs on data of any depth, is a generator:
 * `const value = yield call(f, x)`. It can be paused at each `yield`, which is how it spills.
 */
export type Task<T = Value> = Generator<Request | Task<unknown>, T, Value>;

/** Runs a subtask without using the JavaScript stack. Any recursion must pass through this. */
export function* deep<T>(task: Task<T>): Task<T> {
  return (yield task) as T;
}

/** A task that has its result already. */
// eslint-disable-next-line require-yield
export function* finished<T>(result: T): Task<T> {
  return result;
}

/** For hooks that may give either a result or a task for it. */
export const isTask = <T>(result: T | Task<T>): result is Task<T> =>
  typeof result === 'object' && result !== null && Symbol.iterator in result;

/** Runs `step` on each item in turn, and gives the results. */
export function* mapTask<T, U>(items: Iterable<T>, step: (item: T) => Task<U>): Task<U[]> {
  const results: U[] = [];
  for (const item of items) results.push(yield* step(item));
  return results;
}

/** How deep subtasks may nest, which bounds the depth of data that can be printed or copied. */
const MAX_SUBTASKS = 1_100_000;

/** The compiler cannot take code that is nested deeper, so a runaway macro may as well end there. */
const MAX_CODE_NESTING = 5_000;

/** How many parents the running subtask has. */
let nesting = 0;

/** Like `deep`, for an expander that goes into a subform. */
export function deepInCode<T>(task: Task<T>): Task<T> {
  if (nesting > MAX_CODE_NESTING) throw limitReached('nesting', MAX_CODE_NESTING);
  return deep(task);
}

/** A task and the subtasks that it is waiting for. */
class Runner {
  /** Counts resumptions, so that a frame can tell when it is stale. */
  turn = 0;
  private readonly parents: Task<unknown>[] = [];

  constructor(
    private task: Task<unknown>,
    private readonly operator?: string,
  ) {}

  /** Goes on to the next request or the end. A subtask's throw is thrown in its parent. */
  advance(input: Value): IteratorResult<Request, unknown> {
    let sent: unknown = input;
    let failed = false;
    for (;;) {
      try {
        nesting = this.parents.length;
        const step = failed ? this.task.throw(sent) : this.task.next(sent as Value);
        failed = false;
        if (step.done) {
          const parent = this.parents.pop();
          if (!parent) return step;
          this.task = parent;
          sent = step.value;
        } else if (step.value instanceof Request) {
          return step as IteratorYieldResult<Request>;
        } else {
          this.parents.push(this.task);
          this.task = step.value;
          if (this.parents.length > MAX_SUBTASKS) throw limitReached('nesting', MAX_SUBTASKS);
          if (--meter.fuel < 0) meter.audit();
        }
      } catch (thrown) {
        const parent = this.parents.pop();
        if (!parent || asFault(thrown).problem.id === 'limit') throw thrown;
        this.task = parent;
        sent = thrown;
        failed = true;
      }
    }
  }

  run(depth: number, input: Value): Result {
    for (let sent = input; ;) {
      let step: IteratorResult<Request, unknown>;
      try {
        step = this.advance(sent);
      } catch (thrown) {
        const fault = asFault(thrown);
        fault.operator ??= this.operator;
        return machine().fail(fault);
      }
      if (step.done) return answer(depth, step.value as Answer);
      const wanted = step.value;
      const result =
        --meter.fuel < 0 || depth < 0
          ? machine().spill((fresh) => wanted.run(fresh))
          : wanted.run(depth - NATIVE_WORDS);
      const value = result === SPILL ? machine().takeValues() : result;
      if (value === SPILL) return machine().save(new TaskFrame(this, wanted.keepsValues));
      sent = result === SPILL ? narrow(value, wanted.keepsValues) : value;
    }
  }
}

function narrow(value: Value, keepsValues: boolean): Value {
  if (keepsValues || !(value instanceof Values)) return value;
  return value.items.length > 0 ? (value.items[0] as Value) : machine().world.dialect.nothing;
}

class TaskFrame extends Frame {
  private readonly turn: number;

  constructor(
    private readonly runner: Runner,
    private readonly keepsValues: boolean,
  ) {
    super();
    this.turn = runner.turn;
  }

  override get weight(): number {
    return 4;
  }

  resume(depth: number, result: Result): Result {
    const value = result === SPILL ? (machine().takeValues() as Values) : result;
    // A generator cannot be copied. What must be re-entered is written in Lisp instead.
    if (this.runner.turn++ !== this.turn) {
      return machine().fail(unsupported('a way to return twice into this built-in'));
    }
    return this.runner.run(depth, narrow(value, this.keepsValues));
  }
}

/** A request to run a task. Its faults are laid to `operator`. */
export const perform = (task: Task<Answer>, operator?: string): Request =>
  request((depth) => new Runner(task, operator).run(depth, null));

/** Runs a task that is known not to call Lisp, there and then. */
export function finish<T>(task: Task<T>): T {
  const step = new Runner(task).advance(null);
  if (!step.done)
    throw new Fault({ id: 'internal', detail: 'a task called Lisp where it may not' });
  return step.value as T;
}

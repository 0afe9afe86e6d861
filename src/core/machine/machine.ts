import { Fault, asFault, limitReached } from '../fault';
import { meter } from '../meter';
import { Values, type Value } from '../values/data';
import { Procedure, SPILL, type Code, type Result } from '../values/procedure';
import type { World } from '../world';
import type { Budget } from './budget';
import type { Extent } from './extent';
import type { Activation, Frame } from './frame';
import { Segment, learnerFrames, type Site } from './segment';

export type Action = (depth: number) => Result;

export type Ending =
  | { kind: 'value'; value: Value }
  | { kind: 'fault'; fault: Fault }
  /** The program asked to end, with this status. */
  | { kind: 'exit'; status: number };

/** Why a slice of a run ended. */
export type Pause = Ending | { kind: 'breath' } | { kind: 'input' };

/**
 * Room on the JavaScript stack, in words. A function takes one for each of its locals and a few
 * more. A Chromium worker has about 60,000, and the rest is left for built-ins.
 */
export const STACK_WORDS = 24_000;

/** What a call through library code takes of it. */
export const NATIVE_WORDS = 80;

const SLICE_MILLISECONDS = 20;

let running: Machine | undefined;

export function machine(): Machine {
  if (!running) throw new Error('no machine is running');
  return running;
}

/** The code to run when `value` is called. If it is no function, that code raises the fault. */
export function codeOf(value: Value): Code {
  if (value instanceof Procedure) return value.code;
  try {
    const procedure = machine().world.dialect.asProcedure?.(value);
    if (procedure) return procedure.code;
    throw new Fault({ id: 'not-a-function', value });
  } catch (thrown) {
    return () => machine().fail(asFault(thrown));
  }
}

/**
 * Runs one computation. Code calls directly on the JavaScript stack until something needs that
 * stack gone. Then it returns `SPILL`, each caller saves a frame, and the machine carries on.
 */
export class Machine {
  frames: Frame | undefined = undefined;
  /** The total weight of `frames`. */
  waiting = 0;
  extent: Extent | undefined = undefined;
  /** Set when `SPILL` stands for several values and not for a spill. */
  values: Values | undefined = undefined;
  /** Set while the frames being saved do not yet say where in the learner's code the run is. */
  unplaced = false;
  /** The call that `action` will start, if that is what it does. */
  entering: Activation | undefined = undefined;
  private action: Action | undefined;
  private pause: Pause | undefined = undefined;
  private innermost: Frame | undefined = undefined;
  private outermost: Frame | undefined = undefined;
  private filling: Segment | undefined = undefined;

  constructor(
    readonly world: World,
    readonly budget: Budget,
    start: Action,
    private readonly stackWords = STACK_WORDS,
  ) {
    this.action = start;
  }

  /** Moves the stack to the heap and then runs `action` on an empty one. Return what it gives. */
  spill(action: Action): Result {
    this.action = action;
    return SPILL;
  }

  /** Spills, and ends the slice. If the run is taken up again, it goes on with `action`. */
  suspend(pause: Pause, action: Action = () => null): Result {
    this.pause = pause;
    return this.spill(action);
  }

  /** Adds the caller's frame to a spill that is under way. Return what it gives. */
  save(frame: Frame): Result {
    if (this.outermost) this.outermost.next = frame;
    else this.innermost = frame;
    this.outermost = frame;
    this.waiting += frame.weight;
    this.unplaced = true;
    this.filling = undefined;
    return SPILL;
  }

  /** The same, for a call in compiled code. */
  saveCall(site: Site, saved: readonly Value[]): Result {
    let segment = this.filling;
    if (!segment) this.save((segment = new Segment(this)));
    this.filling = segment;
    this.waiting += segment.add(site, saved);
    this.unplaced = site.span === undefined;
    return SPILL;
  }

  /** Raises a fault. The program's handlers run before anything is unwound. */
  fail(fault: Fault): Result {
    this.unplaced = true;
    return this.spill((depth) => {
      this.place(fault);
      if (fault.fatal) return this.suspend({ kind: 'fault', fault });
      return this.world.dialect.signal(fault).run(depth);
    });
  }

  /** Notes where the run is in a fault. The stack must have been spilled. */
  place(fault: Fault): void {
    fault.frames ??= this.frames;
    const [innermost] = learnerFrames(fault.frames);
    fault.span ??= innermost?.site.span;
  }

  /** Returns a value that may be several. */
  deliver(value: Value): Result {
    if (!(value instanceof Values)) return value;
    this.values = value;
    return SPILL;
  }

  /** After a call gave `SPILL`: the values that it stood for, or `SPILL` if it was a spill. */
  takeValues(): Values | typeof SPILL {
    const { values } = this;
    this.values = undefined;
    return values;
  }

  /** Runs until the computation ends, needs input, or has had its turn. */
  runSlice(): Pause {
    const outer = running;
    // eslint-disable-next-line @typescript-eslint/no-this-alias
    running = this;
    meter.watcher = this.world.recorder;
    this.budget.open();
    try {
      return this.drive();
    } catch (thrown) {
      const fault = asFault(thrown);
      this.link();
      this.place(fault);
      fault.entering = this.entering;
      return { kind: 'fault', fault };
    } finally {
      this.budget.close();
      meter.watcher = undefined;
      running = outer;
    }
  }

  private drive(): Pause {
    const deadline = Date.now() + SLICE_MILLISECONDS;
    let result: Result = null;
    for (;;) {
      const { action, frames } = this;
      if (action) {
        this.link();
        const { pause } = this;
        this.pause = undefined;
        if (pause) return pause;
        const { depth } = this.budget.limits;
        if (this.waiting > depth) throw limitReached('depth', depth);
        const isOverdue = Date.now() > deadline;
        if (meter.fuel <= 0 || isOverdue) this.budget.audit();
        if (isOverdue) return { kind: 'breath' };
        this.action = this.entering = undefined;
        result = action(this.stackWords);
      } else if (frames) {
        this.frames = frames.next;
        this.waiting -= frames.weight;
        result = frames.resume(this.stackWords, result);
      } else {
        const value = result === SPILL ? this.takeValues() : result;
        if (value === SPILL) throw new Error('a built-in returned no value');
        return { kind: 'value', value };
      }
    }
  }

  private link(): void {
    if (this.outermost) {
      this.outermost.next = this.frames;
      this.frames = this.innermost;
    }
    this.innermost = this.outermost = this.filling = undefined;
    this.unplaced = false;
  }
}

import { Fault } from '../fault';
import { spend } from '../meter';
import { valuesOf, type Value } from '../values/data';
import { Procedure, gather, type Code } from '../values/procedure';
import { travel, within, type Exit, type Extent } from './extent';
import { machine, type Ending } from './machine';
import { ThenFrame, after, answer, call, onEmptyStack, request, type Request } from './request';

/** Does `body`, which may leave early by escaping to `exit`. */
export const withExit = (exit: Exit, body: Request): Request => within({ exit }, body);

/** The innermost open extent whose exit passes a test. */
export function findExit(test: (exit: Exit) => boolean): (Extent & { exit: Exit }) | undefined {
  let extent = machine().extent;
  while (extent && !(extent.exit && test(extent.exit))) extent = extent.parent;
  return extent as (Extent & { exit: Exit }) | undefined;
}

/** Makes `value` the result of the `withExit` of `exit`, running cleanups on the way. */
export const escape = (exit: Exit, value: Value): Request =>
  onEmptyStack(() => {
    const extent = findExit((open) => open === exit);
    if (!extent) throw new Fault({ id: 'dead-exit' });
    return travel(extent, () =>
      onEmptyStack(() => {
        const running = machine();
        for (let frame = running.frames; frame; frame = running.frames = frame.next) {
          if (frame instanceof ThenFrame && frame.owner === exit) break;
          running.waiting -= frame.weight;
        }
        return value;
      }),
    );
  });

/** Does `body`, calling `before` at each entry to it and `cleanup` at each exit from it. */
export function protect(before: Value | undefined, body: Request, cleanup: Value): Request {
  const guarded = within({ before, after: cleanup }, body);
  return before === undefined ? guarded : after(call(before), () => guarded);
}

export class Continuation extends Procedure {
  constructor(jump: (value: Value) => Request) {
    const code: Code = (depth, count, ...args) =>
      answer(depth, jump(valuesOf(gather(count, args))));
    super(code, { name: undefined, min: 0, max: Infinity });
  }

  override get noun(): string {
    return 'continuation';
  }
}

/** Calls `receiver`, as a tail call, with the rest of the computation as a function. */
export const callWithContinuation = (receiver: Value): Request =>
  request(() =>
    machine().spill((depth) => {
      const { frames, waiting, extent } = machine();
      const reinstate = (value: Value): Request =>
        onEmptyStack(() => {
          // A loop made of nothing but continuations must use up steps too.
          spend(1);
          Object.assign(machine(), { frames, waiting });
          return value;
        });
      const jump = (value: Value): Request =>
        onEmptyStack(() => travel(extent, () => reinstate(value)));
      return call(receiver, new Continuation(jump)).run(depth);
    }),
  );

/** Ends the run, after its cleanups. A dialect does this with a fault that nothing handled. */
export const halt = (ending: Ending): Request =>
  onEmptyStack(() => {
    if (ending.kind === 'fault') machine().place(ending.fault);
    return travel(undefined, () => request(() => machine().suspend(ending)));
  });

/** Pauses the run until the host has more input, or knows that there is none. */
export const awaitInput = (): Request => request(() => machine().suspend({ kind: 'input' }));

import { escape, halt, withExit } from '../../../core/machine/control';
import { Exit, withBindings } from '../../../core/machine/extent';
import { Global } from '../../../core/machine/global';
import { after, call, type Answer, type Request } from '../../../core/machine/request';
import type { Task } from '../../../core/machine/task';
import { allocate } from '../../../core/meter';
import { Cons, LispObject, type Value } from '../../../core/values/data';
import { cellsOf, list, listFrom, toArray } from '../../../core/values/lists';
import { Str } from '../../../core/values/string';
import { perWorld } from '../../../core/world';
import { sym } from '../symbols';
import { conditionFault } from './portrait';

export interface RestartOptions {
  /** A string, or a function of a stream. */
  readonly report?: Value;
  readonly interactive?: Value;
  readonly test?: Value;
  /** It belongs to the condition that is signalled next, and to no other. */
  readonly claims?: boolean;
}

export class Restart extends LispObject {
  claimed: Value | undefined = undefined;

  constructor(
    readonly name: Value,
    readonly invoke: (args: readonly Value[]) => Answer,
    readonly options: RestartOptions = {},
  ) {
    super();
    allocate(4);
  }

  get noun(): string {
    return 'restart';
  }
}

const state = perWorld(() => {
  const leave = (): Answer => halt({ kind: 'exit', status: 1 });
  const outermost = new Restart(sym('abort'), leave, { report: new Str('Stop the program.') });
  return {
    active: new Global(sym('%restarts'), 'unbound-variable', list(outermost)),
    /** A list of `(condition . restarts)`. */
    associations: new Global(sym('%condition-restarts'), 'unbound-variable', null),
  };
});

export function withRestarts(restarts: readonly Restart[], body: Request): Request {
  const { active } = state();
  return withBindings([[active, listFrom(restarts, active.get())]], body);
}

export function withAssociation(condition: Value, restarts: Value, body: Request): Request {
  const { associations } = state();
  const extended = new Cons(new Cons(condition, restarts), associations.get());
  return withBindings([[associations, extended]], body);
}

/** Gives a condition the restarts that were set up around the very call that signals it. */
export function claimRestarts(condition: Value): void {
  for (const { car } of cellsOf(state().active.get())) {
    const restart = car as Restart;
    if (!restart.options.claims || restart.claimed !== undefined) return;
    restart.claimed = condition;
  }
}

function isFor(restart: Restart, condition: Value): boolean {
  const owners = (toArray(state().associations.get()) as Cons[])
    .filter(({ cdr }) => toArray(cdr).includes(restart))
    .map(({ car }) => car);
  if (restart.claimed !== undefined) owners.push(restart.claimed);
  return condition === null || owners.length === 0 || owners.includes(condition);
}

/** The restarts in force for a condition or `nil`, the innermost first, or the first that passes. */
export function* visibleRestarts(
  condition: Value,
  wanted?: (restart: Restart) => boolean,
): Task<Restart[]> {
  const found: Restart[] = [];
  for (const { car } of cellsOf(state().active.get())) {
    const restart = car as Restart;
    if ((wanted && !wanted(restart)) || !isFor(restart, condition)) continue;
    const { test = null } = restart.options;
    if (test !== null && (yield call(test, condition)) === null) continue;
    found.push(restart);
    if (wanted) break;
  }
  return found;
}

export function* findRestart(
  designator: Value,
  condition: Value = null,
): Task<Restart | undefined> {
  if (designator instanceof Restart && condition === null) {
    return toArray(state().active.get()).includes(designator) ? designator : undefined;
  }
  const [found] = yield* visibleRestarts(
    condition,
    (each) => each === designator || each.name === designator,
  );
  return found;
}

export function* requireRestart(designator: Value, condition: Value = null): Task<Restart> {
  const found = yield* findRestart(designator, condition);
  if (found) return found;
  throw conditionFault('no restart {} is active', [designator], {
    type: 'simple-control-error',
    report: { text: 'No restart {} is active.', values: [designator] },
  });
}

/** What is to be done once the stack has been unwound. */
class Transfer extends LispObject {
  constructor(readonly next: () => Answer) {
    super();
  }

  get noun(): string {
    return 'transfer';
  }
}

/** Does `body`, which may unwind and have `next` done in its place. Else `finish` gets its values. */
export function withTransfer(
  body: (leave: (next: () => Answer) => Request) => Request,
  finish: (results: Value) => Answer = (results) => results,
): Request {
  const exit = new Exit();
  const guarded = withExit(
    exit,
    body((next) => escape(exit, new Transfer(next))),
  );
  return after(guarded, (results) =>
    results instanceof Transfer ? results.next() : finish(results),
  );
}

/** Does `body` with one restart, which unwinds and gives its first argument or `nil`. */
export const withSimpleRestart = (name: string, report: Value, body: Request): Request =>
  withTransfer((leave) => {
    const restart = new Restart(sym(name), ([value = null]) => leave(() => value), {
      report,
      claims: true,
    });
    return withRestarts([restart], body);
  });

/** Does `body` with restarts by which a handler gives a value, for this once or to keep. */
export const withValueRestarts = (store: (value: Value) => Answer, body: Request): Request =>
  withTransfer((leave) => {
    const restart = (name: string, report: string, next: (value: Value) => Answer): Restart =>
      new Restart(sym(name), ([value = null]) => leave(() => next(value)), {
        report: new Str(report),
        claims: true,
      });
    const restarts = [
      restart('use-value', 'Return a value as the slot-value.', (value) => value),
      restart('store-value', 'Store and return a value as the slot-value.', store),
    ];
    return withRestarts(restarts, body);
  });

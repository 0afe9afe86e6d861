import { LispObject, type Value } from '../values/data';
import type { Global } from './global';
import { machine, type Machine } from './machine';
import { after, call, request, type Answer, type Request } from './request';
import { deep, type Task } from './task';

/** A place that an escape can go to while its extent lasts. */
export class Exit extends LispObject {
  /** `tag` lets a dialect find it by value, as `throw` does. */
  constructor(readonly tag?: Value) {
    super();
  }

  get noun(): string {
    return 'exit';
  }
}

interface Duties {
  /** Dynamic bindings. Each holds the value that its variable does not have at present. */
  readonly bindings?: { readonly cell: Global; other: Value | undefined }[];
  readonly before?: Value;
  readonly after?: Value;
  readonly exit?: Exit;
}

/** A stretch of a run with something to do when control enters or leaves it, by whatever way. */
export interface Extent extends Duties {
  readonly parent: Extent | undefined;
  readonly level: number;
}

export type DynamicBindings = readonly (readonly [Global, Value | undefined])[];

function swapBindings({ bindings = [] }: Extent, entering: boolean): void {
  for (const binding of entering ? bindings : bindings.toReversed()) {
    const { value } = binding.cell;
    binding.cell.set(binding.other);
    binding.other = value;
  }
}

export function openExtent(duties: Duties): Extent {
  const parent = machine().extent;
  const { bindings, before, after, exit } = duties;
  const extent = { bindings, before, after, exit, parent, level: (parent?.level ?? 0) + 1 };
  swapBindings(extent, true);
  return (machine().extent = extent);
}

/** Leaves every extent inside `target`, undoing bindings but running no Lisp code. */
export function closeExtents(running: Machine, target: Extent | undefined): void {
  while (running.extent && running.extent !== target) {
    swapBindings(running.extent, false);
    running.extent = running.extent.parent;
  }
}

/** Does `body` inside a new extent. */
export const within = (duties: Duties, body: Request): Request =>
  request((depth) => {
    const { parent } = openExtent(duties);
    const leave = (value: Value): Answer => travel(parent, () => value);
    return after(body, leave, duties.exit).run(depth);
  });

const held = (bindings: DynamicBindings): Duties => ({
  bindings: bindings.map(([cell, other]) => ({ cell, other })),
});

/** Does `body` with variables dynamically bound. */
export const withBindings = (bindings: DynamicBindings, body: Request): Request =>
  within(held(bindings), body);

/** The same, around a subtask. */
export function* binding<T>(bindings: DynamicBindings, task: Task<T>): Task<T> {
  const { parent } = openExtent(held(bindings));
  const result = yield* deep(task);
  closeExtents(machine(), parent);
  return result;
}

/** Leaves and enters extents until `target` is the current one, and then goes on with `next`. */
export function travel(target: Extent | undefined, next: () => Answer): Answer {
  const entering: Extent[] = [];
  let ours = machine().extent;
  let theirs = target;
  while (ours !== theirs) {
    if (theirs && theirs.level >= (ours?.level ?? 0)) {
      entering.push(theirs);
      theirs = theirs.parent;
    } else ours = ours?.parent;
  }
  return leaveUntil(ours, () => enterFrom(entering, entering.length - 1, next));
}

function leaveUntil(common: Extent | undefined, next: () => Answer): Answer {
  const running = machine();
  for (let extent = running.extent; extent && extent !== common; extent = running.extent) {
    closeExtents(running, extent.parent);
    if (extent.after !== undefined)
      return after(call(extent.after), () => leaveUntil(common, next));
  }
  return next();
}

function enterFrom(path: readonly Extent[], start: number, next: () => Answer): Answer {
  const enter = (extent: Extent): void => {
    swapBindings(extent, true);
    machine().extent = extent;
  };
  for (let index = start; index >= 0; index--) {
    const extent = path[index] as Extent;
    if (extent.before !== undefined) {
      return after(call(extent.before), () => {
        enter(extent);
        return enterFrom(path, index - 1, next);
      });
    }
    enter(extent);
  }
  return next();
}

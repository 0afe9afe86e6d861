/** Raising, and the stack of handlers that Racket and Scheme both use. */
import { Fault } from '../../../core/fault';
import { halt } from '../../../core/machine/control';
import { withBindings } from '../../../core/machine/extent';
import type { Frame } from '../../../core/machine/frame';
import { Global } from '../../../core/machine/global';
import { machine } from '../../../core/machine/machine';
import { after, onEmptyStack, type Answer, type Request } from '../../../core/machine/request';
import { perform, type Task } from '../../../core/machine/task';
import { LispObject, type Value } from '../../../core/values/data';
import type { Str } from '../../../core/values/string';
import { perWorld } from '../../../core/world';
import { currentLanguage } from '../language';
import { printForError } from '../printer/print';
import { sym } from '../symbols';
import { mitCondition, mitName } from './mit-faults';
import { racketException, racketName } from './racket-faults';
import { Condition, EXN, makeException } from './types';

/** A value on its way to a handler, with what the run must halt with if none takes it. */
export interface Raised {
  readonly payload: Value;
  /** The fault that it stands for, unless the program raised it. */
  readonly fault?: Fault;
  readonly operator?: string;
  readonly frames?: Frame;
}

/** It runs where the value was raised. What it returns may go back to `raise-continuable`. */
export type Handle = (raised: Raised) => Request;

class Handler extends LispObject {
  constructor(
    readonly handle: Handle,
    readonly outer: Value,
  ) {
    super();
  }

  get noun(): string {
    return 'exception handler';
  }
}

const handlers = perWorld(() => new Global(sym('exception handlers'), undefined, null));

/** Where each exception was first raised, so that raising it again does not move the blame. */
const origins = new WeakMap<object, Raised>();

const inRacket = (): boolean => currentLanguage().family === 'racket';

/** Does `body` with one more handler. */
export const withHandler = (handle: Handle, body: Request): Request =>
  withBindings([[handlers(), new Handler(handle, handlers().get())]], body);

function* describe(payload: Value): Task<{ message: string; native: string }> {
  if (payload instanceof Condition)
    return { message: payload.report.trimStart(), native: payload.type };
  if (EXN.has(payload))
    return { message: (payload.slots[0] as Str).text, native: payload.type.name };
  const shown = yield* printForError(payload);
  return inRacket()
    ? { message: `uncaught exception: ${shown}`, native: 'uncaught exception' }
    : { message: `The object ${shown} was raised.`, native: 'The object was raised' };
}

function* giveUp({ payload, fault, operator, frames }: Raised): Task<Answer> {
  if (fault) return halt({ kind: 'fault', fault });
  const raised = new Fault({ id: 'raised', payload, ...(yield* describe(payload)) });
  return halt({ kind: 'fault', fault: Object.assign(raised, { operator, frames }) });
}

/**
 * Hands a value to the innermost handler. Unless it is `continuable`, a handler that returns has
 * declined: Racket gives the next handler what it returned, and Scheme the same value again.
 */
export function dispatch(raised: Raised, continuable = false): Request {
  const handler = handlers().get();
  if (!(handler instanceof Handler)) return perform(giveUp(raised));
  const decline = (result: Value): Request =>
    dispatch(inRacket() && result !== raised.payload ? { payload: result } : raised);
  const handling = handler.handle(raised);
  return withBindings(
    [[handlers(), handler.outer]],
    continuable ? handling : after(handling, decline),
  );
}

function remember(raised: Raised): Raised {
  const { payload } = raised;
  if (!(payload instanceof Condition || EXN.has(payload))) return raised;
  const first = origins.get(payload) ?? raised;
  origins.set(payload, first);
  return first;
}

/** What a built-in named `operator` returns in order to raise any value. */
export const raise = (operator: string, payload: Value, continuable = false): Request =>
  onEmptyStack(() =>
    dispatch(remember({ payload, operator, frames: machine().frames }), continuable),
  );

/** Raises a new exception of one of Racket's types, such as `exn:fail:contract`. */
export const raiseException = (operator: string, type: string, message: string): Request =>
  raise(operator, makeException(type, message));

export function signalFault(fault: Fault): Request {
  if (handlers().get() === null) return halt({ kind: 'fault', fault });
  if (fault.problem.id === 'raised') return dispatch({ payload: fault.problem.payload, fault });
  const making = perform(inRacket() ? racketException(fault) : mitCondition(fault));
  return after(making, (payload) => dispatch(remember({ payload, fault })));
}

export const nativeName = ({ problem }: Fault): string | undefined =>
  inRacket() ? racketName(problem) : mitName(problem);

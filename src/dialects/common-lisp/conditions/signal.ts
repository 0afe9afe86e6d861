import { Fault } from '../../../core/fault';
import { halt } from '../../../core/machine/control';
import { withBindings } from '../../../core/machine/extent';
import { Global } from '../../../core/machine/global';
import { call, type Answer, type Request } from '../../../core/machine/request';
import { perform, type Task } from '../../../core/machine/task';
import { spend } from '../../../core/meter';
import { LispObject, type Value } from '../../../core/values/data';
import { perWorld } from '../../../core/world';
import { specialCell } from '../globals';
import { printToString } from '../printer/print';
import { sym } from '../symbols';
import { typep } from '../types/typep';
import { conditionFrom, type Condition } from './condition';
import { portraitOf } from './faults';
import { claimRestarts, withValueRestarts } from './restarts';

export { nativeName } from './faults';

export interface Handler {
  readonly type: Value;
  readonly handle: (condition: Condition) => Request;
}

/** The handlers of one form. While one of them runs, only `outer` is in force. */
class Cluster extends LispObject {
  constructor(
    readonly handlers: readonly Handler[],
    readonly outer: Value,
  ) {
    super();
  }

  get noun(): string {
    return 'handlers';
  }
}

const clusters = perWorld(() => new Global(sym('%handlers'), 'unbound-variable', null));

export const withHandlers = (handlers: readonly Handler[], body: Request): Request =>
  withBindings([[clusters(), new Cluster(handlers, clusters().get())]], body);

/** Making a condition and unwinding for it take about as long as this many calls. */
const SIGNAL_STEPS = 200;

/** Offers a condition to the handlers, the innermost first. It returns if they all decline. */
export function* signalCondition(condition: Condition): Task<void> {
  spend(SIGNAL_STEPS);
  claimRestarts(condition);
  for (let cluster = clusters().get(); cluster instanceof Cluster; cluster = cluster.outer) {
    spend(1);
    for (const { type, handle } of cluster.handlers) {
      if (yield* typep(condition, type))
        yield withBindings([[clusters(), cluster.outer]], handle(condition));
    }
  }
}

/** What the tutor is told of a condition that ends a run or an expansion. */
export function* faultOf(condition: Condition): Task<Fault> {
  if (condition.fault) return condition.fault;
  const message = yield* printToString(condition, false);
  const native = yield* printToString(condition.layout.owner.name, true);
  return new Fault({ id: 'raised', payload: condition, message, native });
}

/** Conslab has no debugger. After the program's own hook, the run ends and the tutor takes over. */
export function* invokeDebugger(condition: Condition): Task<Answer> {
  const cell = specialCell('*debugger-hook*');
  const hook = cell.value ?? null;
  if (hook !== null) yield withBindings([[cell, null]], call(hook, condition, hook));
  return halt({ kind: 'fault', fault: yield* faultOf(condition) });
}

export function* signalError(condition: Condition): Task<Answer> {
  yield* signalCondition(condition);
  return yield* invokeDebugger(condition);
}

function* signalAsCondition(fault: Fault): Task<Answer> {
  const portrait = portraitOf(fault);
  const condition = yield* conditionFrom(portrait);
  condition.fault = fault;
  const { store } = portrait;
  return store
    ? withValueRestarts(store, perform(signalError(condition)))
    : yield* signalError(condition);
}

export function signalFault(fault: Fault): Request {
  const isHeard =
    clusters().value !== null || (specialCell('*debugger-hook*').value ?? null) !== null;
  return isHeard ? perform(signalAsCondition(fault)) : halt({ kind: 'fault', fault });
}

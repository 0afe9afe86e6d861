import { escape, withExit } from '../../../core/machine/control';
import { Exit } from '../../../core/machine/extent';
import { machine } from '../../../core/machine/machine';
import { onEmptyStack, type Answer, type Request } from '../../../core/machine/request';
import { perform, type Task } from '../../../core/machine/task';
import type { Fault } from '../../../core/fault';
import type { Condition } from '../conditions/condition';
import { faultOf, withHandlers } from '../conditions/signal';
import { sym } from '../symbols';

/**
 * Runs a macro for the compiler. An error in it is thrown as a fault, so that the macro's call
 * becomes an `invalid` node: as in SBCL, the program goes on unless it reaches that call.
 */
export function* expandOrThrow(expansion: Request): Task {
  const exit = new Exit();
  const faults: Fault[] = [];
  function* abandon(condition: Condition): Task<Answer> {
    const fault = yield* faultOf(condition);
    faults.push(fault);
    return onEmptyStack(() => {
      machine().place(fault);
      return escape(exit, null);
    });
  }
  const handler = {
    type: sym('error'),
    handle: (condition: Condition) => perform(abandon(condition)),
  };
  const result = yield withExit(exit, withHandlers([handler], expansion));
  if (faults[0]) throw faults[0];
  return result;
}

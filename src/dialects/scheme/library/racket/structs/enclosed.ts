import { Fault, unsupported } from '../../../../../core/fault';
import { builtin } from '../../../../../core/library/builtin';
import { halt, protect } from '../../../../../core/machine/control';
import { runNested } from '../../../../../core/machine/nested';
import { after, type Request } from '../../../../../core/machine/request';
import { VOID, type Value } from '../../../../../core/values/data';
import { withHandler, type Raised } from '../../../exceptions/signal';
import { EXN } from '../../../exceptions/types';
import { textOf } from '../../../strings';

function faultFor({ fault, payload }: Raised): Fault {
  const message = EXN.has(payload) ? textOf(payload.slots[0] as Value) : 'uncaught exception';
  return fault ?? new Fault({ id: 'raised', payload, message });
}

/**
 * Runs the program's code there and then. What it raises is thrown, and so reaches the program's
 * handlers from the built-in that asked. No continuation can jump out of it.
 */
export function runEnclosed(wanted: Request): Value {
  let isOver = false;
  const barrier = builtin('%barrier', '', () => {
    if (!isOver) throw unsupported('a way for a continuation to jump out of this function');
    return VOID;
  });
  const giveUp = (raised: Raised): Request => {
    isOver = true;
    return halt({ kind: 'fault', fault: faultFor(raised) });
  };
  const finish = (value: Value): Value => {
    isOver = true;
    return value;
  };
  return runNested(protect(undefined, after(withHandler(giveUp, wanted), finish), barrier));
}

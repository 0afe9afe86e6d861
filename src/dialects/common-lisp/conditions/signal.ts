import type { Fault } from '../../../core/fault';
import { halt } from '../../../core/machine/control';
import type { Request } from '../../../core/machine/request';

export const signalFault = (fault: Fault): Request => halt({ kind: 'fault', fault });

const NATIVE_NAMES: Partial<Record<Fault['problem']['id'], string>> = {
  'unbound-variable': 'UNBOUND-VARIABLE',
  'undefined-function': 'UNDEFINED-FUNCTION',
  'wrong-type': 'TYPE-ERROR',
  'argument-count': 'PROGRAM-ERROR',
  'division-by-zero': 'DIVISION-BY-ZERO',
};

export const nativeName = ({ problem }: Fault): string | undefined => NATIVE_NAMES[problem.id];

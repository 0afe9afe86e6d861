import type { Fault } from '../../../core/fault';
import { halt } from '../../../core/machine/control';
import type { Request } from '../../../core/machine/request';

export const signalFault = (fault: Fault): Request => halt({ kind: 'fault', fault });

const NATIVE_NAMES: Partial<Record<Fault['problem']['id'], string>> = {
  'unbound-variable': 'unbound identifier',
  'wrong-type': 'contract violation',
  'argument-count': 'arity mismatch',
  'not-a-function': 'application: not a procedure',
};

export const nativeName = ({ problem }: Fault): string | undefined => NATIVE_NAMES[problem.id];

import { unsupported } from '../fault';
import { meter } from '../meter';
import type { Value } from '../values/data';
import { closeExtents } from './extent';
import { Machine, machine } from './machine';
import type { Request } from './request';

/** It shares the JavaScript stack with the run that waits for it, so it takes little. */
const NESTED_STACK_WORDS = 1_000;

/**
 * Runs Lisp to its end from inside code that cannot pause, such as a hash table's comparison of
 * keys. A fault is thrown on. Use a task wherever one is possible: this recurs on the JavaScript
 * stack, and cannot wait for input.
 */
export function runNested(wanted: Request): Value {
  const { world, budget } = machine();
  const { watcher } = meter;
  const nested = new Machine(world, budget, (depth) => wanted.run(depth), NESTED_STACK_WORDS);
  budget.close();
  try {
    for (;;) {
      const pause = nested.runSlice();
      if (pause.kind === 'value') return pause.value;
      if (pause.kind === 'fault') throw pause.fault;
      if (pause.kind !== 'breath') throw unsupported('a way to exit or wait for input here');
    }
  } finally {
    budget.open();
    meter.watcher = watcher;
    closeExtents(nested, undefined);
  }
}

import type { Task } from '../../../core/machine/task';
import type { Value } from '../../../core/values/data';

export const readerHooks: {
  /** Makes what `#S(name slot value …)` stands for. The chapter on structures sets it. */
  structure?: (name: Value, slotsAndValues: Value[]) => Task;
} = {};

import { call } from '../../../core/machine/request';
import type { Task } from '../../../core/machine/task';
import { wrongType } from '../../../core/fault';
import { LispObject, type Value } from '../../../core/values/data';
import { sym } from '../symbols';
import { printCell } from './settings';

export interface DispatchEntry {
  readonly type: Value;
  readonly printer: Value;
  readonly priority: number;
}

/** A program's own rules for pretty printing, highest priority first. The standard ones follow. */
export class DispatchTable extends LispObject {
  constructor(public entries: readonly DispatchEntry[] = []) {
    super();
  }

  get noun(): string {
    return 'pprint dispatch table';
  }
}

export function asDispatchTable(value = printCell('pprint-dispatch').get()): DispatchTable {
  if (value instanceof DispatchTable) return value;
  throw wrongType('pprint dispatch table', value);
}

export const hasDispatchEntries = (): boolean => asDispatchTable().entries.length > 0;

export function* dispatchFunction(
  value: Value,
  table = asDispatchTable(),
): Task<Value | undefined> {
  for (const { type, printer } of table.entries) {
    if ((yield call(sym('typep'), value, type)) !== null) return printer;
  }
  return undefined;
}

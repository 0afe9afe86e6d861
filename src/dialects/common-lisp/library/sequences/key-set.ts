import type { Task } from '../../../../core/machine/task';
import { spend } from '../../../../core/meter';
import type { Value } from '../../../../core/values/data';
import { HashTable } from '../../../../core/values/hash-table';
import type { Comparison } from './matching';

/** Below this size, looking at every key is faster than hashing. */
const SMALLEST_TABLE = 24;

/** Keys to look others up in. With a standard test, a look-up takes constant time. */
export class KeySet {
  private readonly keys: Value[] = [];
  private table: HashTable | undefined = undefined;

  constructor(
    private readonly comparison: Comparison,
    keys: readonly Value[] = [],
  ) {
    for (const key of keys) this.add(key);
  }

  add(key: Value): void {
    const { sameness } = this.comparison;
    this.keys.push(key);
    if (this.table) this.table.set(key, 0);
    else if (sameness && this.keys.length === SMALLEST_TABLE) {
      this.table = new HashTable(sameness.rules);
      for (const known of this.keys) this.table.set(known, 0);
    }
  }

  /** The test gets `key` as its first argument, or as its second if `isSecond`. */
  *has(key: Value, isSecond = false): Task<boolean> {
    const { comparison, table } = this;
    spend(1);
    if (table) return table.get(key) !== undefined;
    for (const known of this.keys) {
      const asked = isSecond ? comparison.ask(known, key) : comparison.ask(key, known);
      if (typeof asked === 'boolean' ? asked : ((yield asked) !== null) === comparison.wanted) {
        return true;
      }
    }
    return false;
  }
}

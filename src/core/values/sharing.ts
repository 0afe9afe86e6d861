import { spend } from '../meter';
import type { Value } from './data';

/** The values that a printer would show inside one, or `undefined` if it takes no label. */
export type PartsOf = (value: Value) => readonly Value[] | undefined;

export interface Sharing {
  /** The objects that are reached more than once. */
  readonly shared: ReadonlySet<Value>;
  /** Those of them that are reached from inside themselves. */
  readonly circular: ReadonlySet<Value>;
}

/** Finds what needs a `#n=` label, without recursion. */
export function findSharing(root: Value, partsOf: PartsOf): Sharing {
  const shared = new Set<Value>();
  const circular = new Set<Value>();
  const isOpen = new Map<Value, boolean>();
  const pending = [{ value: root, leaving: false }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { value, leaving } = next;
    spend(1);
    if (leaving) isOpen.set(value, false);
    else if (isOpen.has(value)) {
      shared.add(value);
      if (isOpen.get(value)) circular.add(value);
    } else {
      const parts = partsOf(value);
      if (!parts) continue;
      isOpen.set(value, true);
      pending.push({ value, leaving: true });
      for (const part of parts.toReversed()) {
        if (typeof part === 'object') pending.push({ value: part, leaving: false });
      }
    }
  }
  return { shared, circular };
}

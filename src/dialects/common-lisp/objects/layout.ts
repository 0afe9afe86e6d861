import { refused } from '../../../core/fault';
import { spend } from '../../../core/meter';
import type { Value } from '../../../core/values/data';
import type { Procedure } from '../../../core/values/procedure';
import type { Layout, LispClass, Slot, SlotDefinition } from './class';

/** A class and all its superclasses, in no special order. */
export function ancestorsOf(type: LispClass): Set<LispClass> {
  const found = new Set([type]);
  for (const { definition } of found) definition.superclasses.forEach((each) => found.add(each));
  spend(found.size);
  return found;
}

/** The standard's topological sort, in which a tie goes to a superclass of the latest class. */
function precedenceList(type: LispClass): LispClass[] {
  const ancestors = ancestorsOf(type);
  const waitingFor = new Map<LispClass, number>();
  const followers = new Map<LispClass, LispClass[]>();
  for (const ancestor of ancestors) {
    if (ancestor.kind === 'forward') {
      throw refused('the class {} inherits from {}, which is not defined', [
        type.name,
        ancestor.name,
      ]);
    }
    let previous = ancestor;
    for (const next of ancestor.definition.superclasses) {
      followers.set(previous, [...(followers.get(previous) ?? []), next]);
      waitingFor.set(next, (waitingFor.get(next) ?? 0) + 1);
      previous = next;
    }
  }
  const order: LispClass[] = [];
  const isFree = (candidate: LispClass): boolean => waitingFor.get(candidate) === 0;
  for (let next: LispClass | undefined = type; next;) {
    order.push(next);
    waitingFor.delete(next);
    for (const follower of followers.get(next) ?? []) {
      waitingFor.set(follower, (waitingFor.get(follower) ?? 0) - 1);
    }
    const latest = order.findLast(({ definition }) => definition.superclasses.some(isFree));
    next = latest?.definition.superclasses.find(isFree);
  }
  if (order.length === ancestors.size) return order;
  throw refused('the superclasses of {} are listed in orders that contradict each other', [
    type.name,
  ]);
}

function inheritSlots(generalFirst: readonly LispClass[]): {
  slots: Map<Value, Slot>;
  size: number;
} {
  const merged = new Map<Value, SlotDefinition>();
  for (const slot of generalFirst.flatMap(({ definition }) => definition.slots ?? [])) {
    const inherited = merged.get(slot.name);
    merged.set(slot.name, {
      ...slot,
      initargs: [...slot.initargs, ...(inherited?.initargs ?? [])],
      initial: slot.initial ?? inherited?.initial,
    });
  }
  const slots = new Map<Value, Slot>();
  let size = 0;
  for (const { name, initargs, initial, shared } of merged.values()) {
    slots.set(name, { name, initargs, initial, shared, index: shared ? 0 : size++ });
  }
  return { slots, size };
}

function computeLayout(owner: LispClass): Layout {
  const order = precedenceList(owner);
  const { slots, size } = inheritSlots(order.toReversed());
  const defaults = new Map<Value, Procedure>();
  for (const [initarg, initial] of order.flatMap(({ definition }) => [
    ...(definition.defaults ?? []),
  ])) {
    if (!defaults.has(initarg)) defaults.set(initarg, initial);
  }
  return {
    owner,
    precedence: new Map(order.map((type, rank) => [type, rank])),
    slots,
    size,
    initargs: new Set([...slots.values()].flatMap((slot) => slot.initargs)),
    defaults,
    obsolete: false,
  };
}

export const layoutOf = (type: LispClass): Layout => (type.layout ??= computeLayout(type));

export const isSubclass = (type: LispClass, ancestor: LispClass): boolean =>
  type === ancestor || layoutOf(type).precedence.has(ancestor);

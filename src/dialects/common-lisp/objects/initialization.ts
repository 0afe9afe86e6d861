import { refused } from '../../../core/fault';
import { apply, call } from '../../../core/machine/request';
import type { Task } from '../../../core/machine/task';
import { assign } from '../../../core/meter';
import type { Value } from '../../../core/values/data';
import { listFrom } from '../../../core/values/lists';
import { conditionFault } from '../conditions/portrait';
import { isGiven, keyword } from '../symbols';
import { Instance, type Layout, type LispClass } from './class';
import { Constantly } from './code';
import { layoutOf } from './layout';
import { acceptsArgument } from './method';
import { readSlot, writeSlot } from './slots';
import { standardGeneric } from './standard-generics';

/** The value after the first `key` in alternating keys and values. */
export function keyValue(pairs: readonly Value[], key: Value): Value | undefined {
  for (let index = 0; index < pairs.length; index += 2) {
    if (pairs[index] === key) return pairs[index + 1];
  }
  return undefined;
}

export function checkPaired(pairs: readonly Value[]): void {
  if (pairs.length % 2 === 0) return;
  throw refused('the keyword {} needs a value after it', pairs.slice(-1), 'program-error');
}

/** The keys among alternating keys and values that are not known, unless any key is allowed. */
export function strangeKeys(pairs: readonly Value[], known: ReadonlySet<Value>): Value[] {
  checkPaired(pairs);
  const strangers = pairs.filter((key, index) => index % 2 === 0 && !known.has(key));
  if (strangers.length === 0) return strangers;
  const escape = keyword('allow-other-keys');
  return isGiven(keyValue(pairs, escape)) ? [] : strangers.filter((key) => key !== escape);
}

/** An initarg must fill a slot, or be a keyword of a method that these calls would run. */
export function checkInitargs(
  layout: Layout,
  initargs: readonly Value[],
  calls: () => (readonly [generic: string, ...args: Value[]])[],
): void {
  let strangers = strangeKeys(initargs, layout.initargs);
  if (strangers.length === 0) return;
  for (const [name, ...args] of calls()) {
    for (const { specializers, shape } of standardGeneric(name).methods) {
      if (!args.every((argument, at) => acceptsArgument(specializers[at], argument))) continue;
      if (shape.allowsOtherKeys) return;
      strangers = strangers.filter((key) => !shape.keys?.includes(key));
    }
  }
  const [first] = strangers;
  if (first === undefined) return;
  const { owner } = layout;
  const listed = strangers.map(() => '{}').join(', ');
  throw conditionFault('{} is not an initarg of the class {}', [first, owner.name], {
    type: 'initarg-error',
    report: {
      text: `Invalid initialization argument${strangers.length > 1 ? 's' : ''}:\n  ${listed}\nin call for class {}.`,
      values: [...strangers.toReversed(), owner],
      isBlock: true,
      references: ['Section 7.1.2'],
    },
  });
}

/** The initargs, and after them the class's defaults for those that were left out. */
export function* withDefaults({ defaults }: Layout, initargs: readonly Value[]): Task<Value[]> {
  checkPaired(initargs);
  const all = [...initargs];
  for (const [key, initial] of defaults) {
    if (keyValue(initargs, key) === undefined) all.push(key, yield call(initial));
  }
  return all;
}

/** Fills slots from initargs. Those still unbound get their initforms, if they are in `names`. */
export function* fillSlots(
  instance: Instance,
  names: readonly Value[] | 'all',
  initargs: readonly Value[],
): Task<Instance> {
  if (instance.layout.obsolete) yield* refresh(instance);
  const { slots } = instance.layout;
  for (const slot of slots.values()) {
    let index = 0;
    while (index < initargs.length && !slot.initargs.includes(initargs[index] as Value)) index += 2;
    if (index < initargs.length) writeSlot(instance, slot, initargs[index + 1]);
  }
  for (const slot of slots.values()) {
    const { initial, name } = slot;
    if (!initial || readSlot(instance, slot) !== undefined) continue;
    if (names !== 'all' && !names.includes(name)) continue;
    writeSlot(instance, slot, initial instanceof Constantly ? initial.value : yield call(initial));
  }
  return instance;
}

/** Gives an instance another layout, keeping the slots that both have. Returns it as it was. */
function reshape(instance: Instance, layout: Layout): Instance {
  const previous = new Instance({ ...instance.layout, obsolete: false });
  previous.slots = instance.slots;
  const fresh = new Instance(layout);
  for (const [name, slot] of layout.slots) {
    const old = previous.layout.slots.get(name);
    if (old && !slot.shared) fresh.slots[slot.index] = readSlot(previous, old);
  }
  assign(instance, 'layout', layout);
  assign(instance, 'slots', fresh.slots);
  return previous;
}

/** The names of the slots that each instance of `layout` holds, and that `other` lacks. */
export const addedSlots = (layout: Layout, other: Layout): Value[] =>
  [...layout.slots.values()]
    .filter(({ name, shared }) => !shared && !other.slots.has(name))
    .map(({ name }) => name);

/** Updates an instance whose class has been defined again. */
export function* refresh(instance: Instance): Task {
  const layout = layoutOf(instance.layout.owner);
  const previous = reshape(instance, layout);
  const discarded = addedSlots(previous.layout, layout);
  const lost = [...previous.layout.slots.values()].flatMap((slot) => {
    const value = readSlot(previous, slot);
    return value !== undefined && discarded.includes(slot.name) ? [slot.name, value] : [];
  });
  const lists = [addedSlots(layout, previous.layout), discarded, lost].map((each) =>
    listFrom(each),
  );
  return yield call(standardGeneric('update-instance-for-redefined-class'), instance, ...lists);
}

export function* changeClass(
  instance: Instance,
  type: LispClass,
  initargs: readonly Value[],
): Task {
  if (instance.layout.obsolete) yield* refresh(instance);
  const previous = reshape(instance, layoutOf(type));
  const update = standardGeneric('update-instance-for-different-class');
  yield apply(update, [previous, instance, ...initargs]);
  return instance;
}

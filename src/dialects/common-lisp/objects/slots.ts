import { wrongType } from '../../../core/fault';
import { after, call, type Answer } from '../../../core/machine/request';
import { perform } from '../../../core/machine/task';
import { assign } from '../../../core/meter';
import type { Value } from '../../../core/values/data';
import { Structure } from '../../../core/values/structure';
import { sym, truthValue } from '../symbols';
import { Instance, type Slot, type Storage } from './class';
import { classOf } from './class-of';
import { refresh } from './initialization';
import { layoutOf } from './layout';
import { standardGeneric } from './standard-generics';

type Holder = { readonly slots: Storage };

export const readSlot = (object: Holder, { shared, index }: Slot): Value | undefined =>
  (shared ?? object.slots)[index];

export const writeSlot = (
  object: Holder,
  { shared, index }: Slot,
  value: Value | undefined,
): void => assign(shared ?? object.slots, index, value);

/** What a slot holds now, with no protocol: for the library's own slots of conditions. */
export function peekSlot(instance: Instance, name: string): Value | undefined {
  const slot = instance.layout.slots.get(sym(name));
  return slot && readSlot(instance, slot);
}

/** Does `found` with an object's slot, once the object has caught up with its class. */
function withSlot(
  object: Value,
  name: Value,
  found: (holder: Holder, slot: Slot) => Answer,
  missing: () => Answer,
): Answer {
  if (object instanceof Instance && object.layout.obsolete) {
    return after(perform(refresh(object)), () => withSlot(object, name, found, missing));
  }
  if (!(object instanceof Instance || object instanceof Structure)) return missing();
  const layout = object instanceof Instance ? object.layout : layoutOf(classOf(object));
  const slot = layout.slots.get(name);
  return slot ? found(object, slot) : missing();
}

const slotMissing =
  (object: Value, name: Value, operation: string, ...rest: Value[]) =>
  (): Answer =>
    call(standardGeneric('slot-missing'), classOf(object), object, name, sym(operation), ...rest);

const currentSlot = ({ layout }: Instance, name: Value): Slot | undefined =>
  layout.obsolete ? undefined : layout.slots.get(name);

export function slotValue(object: Value, name: Value): Answer {
  const slot = object instanceof Instance && currentSlot(object, name);
  const held = slot ? readSlot(object, slot) : undefined;
  if (held !== undefined) return held;
  const read = (holder: Holder, found: Slot): Answer => {
    const value = readSlot(holder, found);
    if (value !== undefined) return value;
    return call(standardGeneric('slot-unbound'), classOf(object), object, name);
  };
  return withSlot(object, name, read, slotMissing(object, name, 'slot-value'));
}

export function setSlotValue(value: Value, object: Value, name: Value): Answer {
  const write = (holder: Holder, found: Slot): Value => {
    writeSlot(holder, found, value);
    return value;
  };
  const slot = object instanceof Instance && currentSlot(object, name);
  if (slot) return write(object, slot);
  return withSlot(object, name, write, slotMissing(object, name, 'setf', value));
}

export const isSlotBound = (object: Value, name: Value): Answer =>
  withSlot(
    object,
    name,
    (holder, slot) => truthValue(readSlot(holder, slot) !== undefined),
    slotMissing(object, name, 'slot-boundp'),
  );

export function unbindSlot(object: Value, name: Value): Answer {
  if (object instanceof Structure)
    throw wrongType('instance of a class', object, sym('standard-object'));
  const unbind = (holder: Holder, slot: Slot): Value => {
    writeSlot(holder, slot, undefined);
    return object;
  };
  return withSlot(object, name, unbind, slotMissing(object, name, 'slot-makunbound'));
}

import { badSyntax } from '../../../../core/fault';
import type { Answer } from '../../../../core/machine/request';
import { Cons, type Value } from '../../../../core/values/data';
import { Condition } from '../../conditions/condition';
import { conditionFault } from '../../conditions/portrait';
import { derived, quoted, type Code } from '../../expander/code';
import type { Form } from '../../expander/form';
import { classOf } from '../../objects/class-of';
import { layoutOf } from '../../objects/layout';
import { isSlotBound, setSlotValue, slotValue, unbindSlot } from '../../objects/slots';
import { generic } from '../../objects/standard-generics';
import { fn, predicate } from '../../registry';
import { sym, temporary } from '../../symbols';

fn('slot-value', 'object slot-name', 'What the slot of that name holds.', slotValue);
fn(
  '(setf slot-value)',
  'value object slot-name',
  'Stores a value in the slot of that name.',
  setSlotValue,
);
fn('slot-boundp', 'object slot-name', 'Whether the slot of that name has a value.', isSlotBound);
fn(
  'slot-makunbound',
  'object slot-name',
  'Leaves the slot of that name with no value.',
  unbindSlot,
);

predicate(
  'slot-exists-p',
  'object slot-name',
  'Whether an object has a slot of that name.',
  (object, name) => layoutOf(classOf(object)).slots.has(name),
);

generic(
  'slot-unbound',
  'class instance slot-name',
  'Is called when a slot with no value is read, and signals an error.',
  {
    t: (_type, instance, name) => {
      const store = (value: Value): Answer => setSlotValue(value, instance, name);
      const portrait =
        instance instanceof Condition
          ? { type: 'simple-error', report: { text: 'Unbound condition slot: {}', values: [name] } }
          : { type: 'unbound-slot', slots: { name, instance }, store };
      const reason = 'the slot {} of this {} has not been given a value';
      throw conditionFault(reason, [name, classOf(instance).name], portrait);
    },
  },
);

function attempt(operation: Value): string {
  if (operation === sym('setf')) return "set the slot's value to {} (SETF of SLOT-VALUE)";
  if (operation === sym('slot-boundp')) return 'test to see whether slot is bound (SLOT-BOUNDP)';
  return operation === sym('slot-makunbound')
    ? 'make the slot unbound (SLOT-MAKUNBOUND)'
    : "read the slot's value (slot-value)";
}

generic(
  'slot-missing',
  'class object slot-name operation &optional new-value',
  'Is called when an object has no slot of a name, and signals an error.',
  {
    t: (_type, object, name, operation, value) => {
      throw conditionFault('{} has no slot named {}', [object, name], {
        type: 'missing-slot',
        slots: { name, datum: object, 'expected-type': sym('standard-object') },
        report: {
          text: `When attempting to ${attempt(operation)}, the slot {} is missing from the object {}.`,
          values: value === undefined ? [name, object] : [value, name, object],
          isBlock: true,
        },
      });
    },
  },
);

function withPlaces(
  operator: string,
  [entries, object, ...body]: Form[],
  place: (entry: Form, object: Value) => Code,
): Code {
  if (!entries || !object) throw badSyntax(operator, 'a list of names and then an object');
  const held = temporary('OBJECT');
  const macros = entries
    .parts(operator, 'a list of names before the object')
    .map((entry) => place(entry, held));
  return ['let', [[held, object]], ['symbol-macrolet', macros, ...body]];
}

function pairOf(operator: string, entry: Form, expected: string): [Form, Form] {
  const [variable, source, extra] = entry.parts(operator, expected);
  if (!variable || !source || extra) throw entry.misfit(operator, expected);
  return [variable, source];
}

derived(
  'with-slots',
  'slots object &body body',
  'Evaluates a body in which names stand for the slots of an object.',
  (parts) =>
    withPlaces('with-slots', parts, (entry, object) => {
      const [variable, slot] =
        entry.value instanceof Cons
          ? pairOf('with-slots', entry, 'a name and a slot')
          : [entry, entry];
      return [variable, ['slot-value', object, quoted(slot.value)]];
    }),
);

derived(
  'with-accessors',
  'accessors object &body body',
  'Evaluates a body in which names stand for calls of accessors on an object.',
  (parts) =>
    withPlaces('with-accessors', parts, (entry, object) => {
      const [variable, accessor] = pairOf(
        'with-accessors',
        entry,
        'a name and an accessor in brackets',
      );
      return [variable, [accessor.value, object]];
    }),
);

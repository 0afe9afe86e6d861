import { refused, unsupported, wrongType } from '../../../../core/fault';
import { apply, type Answer } from '../../../../core/machine/request';
import { perform, type Task } from '../../../../core/machine/task';
import type { Value } from '../../../../core/values/data';
import { listFrom, toArray } from '../../../../core/values/lists';
import { makeCondition } from '../../conditions/condition';
import { Instance, type LispClass } from '../../objects/class';
import { asClass, expireLayouts } from '../../objects/classes';
import {
  addedSlots,
  changeClass,
  checkInitargs,
  fillSlots,
  withDefaults,
} from '../../objects/initialization';
import { layoutOf } from '../../objects/layout';
import { generic, isCustomised, standardGeneric } from '../../objects/standard-generics';
import { T, sym } from '../../symbols';

function asInstance(value: Value): Instance {
  if (value instanceof Instance) return value;
  throw wrongType('instance of a class', value, sym('standard-object'));
}

function instantiable(designator: Value): LispClass {
  const type = asClass(designator);
  if (type.kind === 'standard' || type.kind === 'forward') return type;
  throw refused(`{} is a ${type.kind} class, and not one that defclass made`, [type.name]);
}

function* makeInstance(designator: Value, given: Value[]): Task {
  if (asClass(designator).kind === 'condition') return yield* makeCondition(designator, given);
  if (asClass(designator).kind === 'structure') throw unsupported('`make-instance` of a structure');
  const type = instantiable(designator);
  const layout = layoutOf(type);
  const initargs = layout.defaults.size > 0 ? yield* withDefaults(layout, given) : given;
  checkInitargs(layout, initargs, () => [
    ['make-instance', type],
    ['allocate-instance', type],
    ['initialize-instance', new Instance(layout)],
    ['shared-initialize', new Instance(layout), T],
  ]);
  const instance = isCustomised('allocate-instance')
    ? yield apply(standardGeneric('allocate-instance'), [type, ...initargs])
    : new Instance(layout);
  if (!isCustomised('initialize-instance') && !isCustomised('shared-initialize')) {
    return yield* fillSlots(asInstance(instance), 'all', initargs);
  }
  yield apply(standardGeneric('initialize-instance'), [instance, ...initargs]);
  return instance;
}

generic(
  'make-instance',
  'class &rest initargs',
  'Makes an instance of a class, given as itself or by name.',
  {
    symbol: (name, initargs) =>
      isCustomised('make-instance')
        ? apply(standardGeneric('make-instance'), [asClass(name), ...initargs])
        : perform(makeInstance(asClass(name), initargs), 'make-instance'),
    class: (type, initargs) => perform(makeInstance(type, initargs), 'make-instance'),
  },
);

generic(
  'allocate-instance',
  'class &rest initargs',
  'Makes an instance of a class with no slot filled.',
  {
    class: (type) => new Instance(layoutOf(instantiable(type))),
  },
);

const initialize = (instance: Value, names: Value, initargs: readonly Value[]): Answer =>
  apply(standardGeneric('shared-initialize'), [instance, names, ...initargs]);

generic(
  'initialize-instance',
  'instance &rest initargs',
  'Fills the slots of a new instance. Add an :after method to do more.',
  {
    'standard-object': (instance, initargs) => initialize(instance, T, initargs),
  },
);

generic(
  'shared-initialize',
  'instance slot-names &rest initargs',
  'Fills slots from initargs, and the named ones from their initforms.',
  {
    'standard-object': (instance, names, initargs) =>
      perform(fillSlots(asInstance(instance), names === T ? 'all' : toArray(names), initargs)),
  },
);

/** Checks the initargs of a call that changes an instance, and then fills its slots. */
function update(
  instance: Value,
  names: Value,
  initargs: Value[],
  caller: readonly [string, ...Value[]],
): Answer {
  const layout = layoutOf(asInstance(instance).layout.owner);
  checkInitargs(layout, initargs, () => [caller, ['shared-initialize', instance, names]]);
  return initialize(instance, names, initargs);
}

generic(
  'reinitialize-instance',
  'instance &rest initargs',
  'Changes the slots of an instance by initargs.',
  {
    'standard-object': (instance, initargs) =>
      update(instance, null, initargs, ['reinitialize-instance', instance]),
  },
);

generic(
  'change-class',
  'instance class &rest initargs',
  'Makes an instance belong to another class, keeping the slots that both have.',
  {
    'standard-object symbol': (instance, name, initargs) =>
      apply(standardGeneric('change-class'), [instance, asClass(name), ...initargs]),
    'standard-object class': (instance, type, initargs) =>
      perform(changeClass(asInstance(instance), instantiable(type), initargs), 'change-class'),
  },
);

generic(
  'update-instance-for-different-class',
  'previous current &rest initargs',
  'Fills the new slots of an instance after change-class.',
  {
    'standard-object standard-object': (previous, current, initargs) => {
      const added = listFrom(addedSlots(asInstance(current).layout, asInstance(previous).layout));
      return update(current, added, initargs, [
        'update-instance-for-different-class',
        previous,
        current,
      ]);
    },
  },
);

generic(
  'update-instance-for-redefined-class',
  'instance added discarded values &rest initargs',
  'Fills the new slots of an instance whose class was defined again.',
  {
    'standard-object': (instance, added, _discarded, _values, initargs) =>
      update(instance, added, initargs, ['update-instance-for-redefined-class', instance]),
  },
);

generic(
  'make-instances-obsolete',
  'class',
  'Has each instance of a class updated before its next use.',
  {
    t: (designator) => {
      expireLayouts(instantiable(designator));
      return designator;
    },
  },
);

generic(
  'make-load-form',
  'object &optional environment',
  'A form that makes an object again. It works once you add a method.',
  {
    t: (object) => {
      throw refused('no method says how to make {} again', [object]);
    },
  },
);

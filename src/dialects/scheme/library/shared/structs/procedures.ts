/** What the definition of a structure or record type calls to make its functions. */
import { PURE } from '../../../../../core/library/library';
import type { Value } from '../../../../../core/values/data';
import { shared } from '../../../registry';
import {
  accessorOf,
  asInstance,
  constructorOf,
  mutatorOf,
  predicateOf,
  type StructType,
} from '../../../structures';
import { asSymbol } from '../../../symbols';
import { onBehalfOf } from '../lists/checks';

const { fn } = shared;

for (const [role, make] of [
  ['constructor', constructorOf],
  ['predicate', predicateOf],
] as const) {
  const named = (type: Value, name: Value): Value => make(type as StructType, asSymbol(name).name);
  fn(`%struct-${role}`, 'type name', `Makes the ${role} of a type.`, named, PURE);
}

for (const [role, make] of [
  ['accessor', accessorOf],
  ['mutator', mutatorOf],
] as const) {
  const named = (type: Value, index: Value, name: Value): Value =>
    make(type as StructType, index as number, asSymbol(name).name);
  fn(`%struct-${role}`, 'type index name', `Makes the ${role} of a field.`, named, PURE);
}

fn(
  '%check-instance',
  'who type value',
  'Gives back what must be a structure of a type.',
  (who, type, value) => onBehalfOf(who, () => asInstance(type as StructType, value)),
  PURE,
);

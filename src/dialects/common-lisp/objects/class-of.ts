import { Complex, Float, Ratio, type Integer } from '../../../core/numbers/tower';
import { InputPort, StringPort } from '../../../core/text/ports';
import { Char, Cons, Sym, type LispObject, type Value } from '../../../core/values/data';
import { Procedure } from '../../../core/values/procedure';
import { Structure } from '../../../core/values/structure';
import { world } from '../../../core/world';
import { isFileStream } from '../files';
import { BroadcastStream, SynonymStream, TwoWayStream, isStream, type Stream } from '../streams';
import { arrayClassName, shapeOf } from '../types/array-shape';
import { Instance, LispClass, type ClassKind } from './class';
import { standardClass } from './classes';
import { GenericFunction } from './generic';
import { STANDARD_CLASSES } from './standard-classes';
import { standardGenericName } from './standard-generics';
import { LispStructureType } from './structure-type';

export const MOST_POSITIVE_FIXNUM = 2n ** 62n - 1n;

export const isFixnum = (value: Integer): boolean =>
  typeof value === 'number' ||
  (value <= MOST_POSITIVE_FIXNUM && value >= -MOST_POSITIVE_FIXNUM - 1n);

const METACLASSES: Record<ClassKind, string> = {
  'built-in': 'built-in-class',
  standard: 'standard-class',
  structure: 'structure-class',
  condition: 'condition-class',
  forward: 'forward-referenced-class',
};

/** The class that an object's noun names, as "hash table" does. */
function classNameByNoun({ noun }: LispObject): string | undefined {
  const name = noun.replaceAll(' ', '-');
  return STANDARD_CLASSES.has(name) ? name : undefined;
}

function streamClassName(stream: Stream): string {
  if (isFileStream(stream)) return 'file-stream';
  if (stream instanceof BroadcastStream) return 'broadcast-stream';
  if (stream instanceof SynonymStream) return 'synonym-stream';
  if (stream instanceof TwoWayStream) return 'two-way-stream';
  const isOnString =
    stream instanceof StringPort || (stream instanceof InputPort && stream !== world().input);
  return isOnString ? 'string-stream' : 'stream';
}

function builtInClassName(value: Value): string {
  if (value === null) return 'null';
  if (typeof value === 'boolean') return 't';
  if (typeof value !== 'object') return isFixnum(value) ? 'fixnum' : 'bignum';
  if (value instanceof Cons) return 'cons';
  if (value instanceof Sym) return 'symbol';
  if (value instanceof Char) return 'character';
  if (value instanceof Float) return value.single ? 'single-float' : 'double-float';
  if (value instanceof Ratio) return 'ratio';
  if (value instanceof Complex) return 'complex';
  if (value instanceof Procedure) {
    const isGeneric = value instanceof GenericFunction || standardGenericName(value) !== undefined;
    return isGeneric ? 'standard-generic-function' : 'function';
  }
  if (value instanceof LispClass) return METACLASSES[value.kind];
  const shape = shapeOf(value);
  if (shape) return arrayClassName(shape);
  if (isStream(value)) return streamClassName(value);
  return value.noun === 'method' ? 'standard-method' : (classNameByNoun(value) ?? 't');
}

export function classOf(value: Value): LispClass {
  if (value instanceof Instance) return value.layout.owner;
  if (value instanceof Structure && value.type instanceof LispStructureType)
    return value.type.owner;
  return standardClass(builtInClassName(value));
}

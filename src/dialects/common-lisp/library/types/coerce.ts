import { refused } from '../../../../core/fault';
import { call } from '../../../../core/machine/request';
import type { Task } from '../../../../core/machine/task';
import {
  imaginaryPart,
  isNumeric,
  isRational,
  isReal,
  realPart,
  type Numeric,
  type Real,
} from '../../../../core/numbers/tower';
import { Char, Cons, Sym, type Value } from '../../../../core/values/data';
import { list } from '../../../../core/values/lists';
import { conditionFault } from '../../conditions/portrait';
import { splitSpecifier } from '../../element-types';
import { asFunction } from '../../globals';
import { makeComplex, toFloat } from '../../numbers';
import { task } from '../../registry';
import { isSequence, makeSequence, parseSequenceType, sequenceItems } from '../../sequences';
import { designatedString, isString } from '../../strings';
import { sym } from '../../symbols';
import { expandType } from '../../types/parse';
import { isSubtype } from '../../types/subtypep';
import { resolveType, typep } from '../../types/typep';

function* isKindOf(type: Value, name: string): Task<boolean> {
  return isSubtype(yield* resolveType(type), yield* resolveType(sym(name))) === true;
}

/** The standard names that settle what a real becomes, so that the usual calls need no reasoning. */
const FLOAT_TYPES = new Set(['float', 'short-float', 'single-float', 'double-float', 'long-float']);

function* convertReal(value: Real, type: Value): Task<Real> {
  const [name] = splitSpecifier(type);
  if (FLOAT_TYPES.has(name))
    return toFloat(value, name !== 'double-float' && name !== 'long-float');
  if (yield* isKindOf(type, 'double-float')) return toFloat(value, false);
  return (yield* isKindOf(type, 'float')) ? toFloat(value, true) : value;
}

function* convertNumber(value: Numeric, type: Value): Task<Numeric> {
  const [name, [part = sym('*')]] = splitSpecifier(type);
  if (name !== 'complex') return isReal(value) ? yield* convertReal(value, type) : value;
  if (part === sym('*')) return makeComplex(realPart(value), imaginaryPart(value));
  return makeComplex(
    yield* convertReal(realPart(value), part),
    yield* convertReal(imaginaryPart(value), part),
  );
}

/** What the object would become, whether or not that is of the type. */
function* convert(object: Value, type: Value): Task {
  if (isNumeric(object)) return yield* convertNumber(object, type);
  if (type === sym('function')) {
    if (object instanceof Sym) return asFunction(object);
    const isLambda = object instanceof Cons && object.car === sym('lambda');
    return isLambda ? yield call(sym('eval'), list(sym('function'), object)) : object;
  }
  if (isSequence(object) && parseSequenceType(type))
    return makeSequence(type, sequenceItems(object));
  if (!isString(object) && !(object instanceof Sym)) return object;
  const [only, extra] = designatedString(object);
  return only !== undefined && extra === undefined ? Char.from(only) : object;
}

task(
  'coerce',
  'object type',
  'The object converted to a type, such as a string to a list.',
  function* (object, written) {
    if (yield* typep(object, written)) return object;
    const type = yield* expandType(written);
    const result = yield* convert(object, type);
    // A complex number with an exact zero for its imaginary part is a rational.
    if (splitSpecifier(type)[0] === 'complex' && isRational(result)) return result;
    if (yield* typep(result, written)) return result;
    throw conditionFault('{} cannot be converted to the type {}', [object, written], {
      type: 'simple-type-error',
      slots: { datum: object, 'expected-type': written },
      report: { text: "{} can't be converted to type {}.", values: [object, written] },
    });
  },
);

task(
  'upgraded-complex-part-type',
  'type &optional environment',
  'The type of the parts of complex numbers made for a type.',
  function* (type) {
    if (yield* isKindOf(type, 'real')) return yield* expandType(type);
    throw refused('{} is not a type of real numbers', [type]);
  },
);

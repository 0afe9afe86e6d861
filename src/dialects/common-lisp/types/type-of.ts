import { compare } from '../../../core/numbers/arithmetic';
import { Complex, Float, isInteger, type Integer } from '../../../core/numbers/tower';
import { Char, type Value } from '../../../core/values/data';
import { list, listFrom } from '../../../core/values/lists';
import { ANY_ELEMENT, BASE_CHAR_ELEMENT, BIT_ELEMENT, elementSpecifier } from '../element-types';
import { MOST_POSITIVE_FIXNUM, classOf, isFixnum } from '../objects/class-of';
import { T, isKeyword, sym } from '../symbols';
import { shapeOf, type ArrayShape } from './array-shape';

function integerType(value: Integer): Value {
  if (value === 0 || value === 1) return sym('bit');
  if (value < 0) return sym(isFixnum(value) ? 'fixnum' : 'bignum');
  return isFixnum(value)
    ? list(sym('integer'), 0, MOST_POSITIVE_FIXNUM)
    : list(sym('integer'), MOST_POSITIVE_FIXNUM + 1n);
}

function characterType({ code }: Char): string {
  if (code === 10 || (code >= 32 && code <= 126)) return 'standard-char';
  return code < 128 ? 'base-char' : 'extended-char';
}

function complexType({ real, imaginary }: Complex): Value {
  const exact = isInteger(real) && isInteger(imaginary) ? sym('integer') : sym('rational');
  const range = [real, imaginary].sort(compare);
  return list(sym('complex'), list(real instanceof Float ? classOf(real).name : exact, ...range));
}

function arrayType({ element, dimensions, isSimple }: ArrayShape): Value {
  const [size] = dimensions;
  if (size !== undefined && dimensions.length === 1) {
    const prefix = isSimple ? 'simple-' : '';
    if (element === BIT_ELEMENT) return list(sym(`${prefix}bit-vector`), size);
    if (element === BASE_CHAR_ELEMENT) return list(sym(`${prefix}base-string`), size);
    if (!isSimple) return list(sym('vector'), elementSpecifier(element), size);
    if (element === ANY_ELEMENT) return list(sym('simple-vector'), size);
  }
  return list(
    sym(isSimple ? 'simple-array' : 'array'),
    elementSpecifier(element),
    listFrom(dimensions),
  );
}

/** What SBCL's `type-of` gives. */
export function typeOf(value: Value): Value {
  if (isInteger(value)) return integerType(value);
  if (value === T) return sym('boolean');
  if (isKeyword(value)) return sym('keyword');
  if (value instanceof Char) return sym(characterType(value));
  if (value instanceof Complex) return complexType(value);
  const shape = shapeOf(value);
  if (shape) return arrayType(shape);
  const { name } = classOf(value);
  return name === sym('function') ? sym('compiled-function') : name;
}

/** Types that are given to the functions that make sequences and arrays may use `deftype`. */
import type { Answer } from '../../../../core/machine/request';
import { perform, type Task } from '../../../../core/machine/task';
import { Cons, Sym, type Value } from '../../../../core/values/data';
import { splitSpecifier } from '../../element-types';
import { COMMON_LISP } from '../../symbols';
import { expandType } from '../../types/parse';

const HAVE_ELEMENT_TYPES = ['vector', 'array', 'simple-array'];

/** A specifier in standard names, as far as making a sequence or an array depends on it. */
export function* inStandardNames(written: Value): Task {
  const type = yield* expandType(written);
  if (!(type instanceof Cons && type.cdr instanceof Cons)) return type;
  if (!HAVE_ELEMENT_TYPES.includes(splitSpecifier(type)[0])) return type;
  return new Cons(type.car, new Cons(yield* expandType(type.cdr.car), type.cdr.cdr));
}

/** Goes on with a specifier in standard names. It makes no task if that is just a standard name. */
export function withStandardNames(
  written: Value,
  operator: string,
  next: (type: Value) => Answer,
): Answer {
  if (written instanceof Sym && written.home === COMMON_LISP) return next(written);
  function* expandFirst(): Task<Answer> {
    return next(yield* inStandardNames(written));
  }
  return perform(expandFirst(), operator);
}

import { wrongType, type Fault } from '../../../core/fault';
import { Cons, Sym, type Value } from '../../../core/values/data';
import { splitList } from '../../../core/values/lists';
import { COMMON_LISP } from '../symbols';

const LONGEST_SKETCH = 6;

/** A specifier as a learner would type it, with its inner lists left out. */
function sketch(specifier: Value, isInner = false): string {
  if (specifier instanceof Sym) return specifier.name.toLowerCase();
  if (typeof specifier !== 'object') return String(specifier);
  if (isInner || !(specifier instanceof Cons)) return specifier === null ? 'nil' : '…';
  const { items } = splitList(specifier);
  const words = items.slice(0, LONGEST_SKETCH).map((item) => sketch(item, true));
  return `(${words.join(' ')}${items.length > LONGEST_SKETCH ? ' …' : ''})`;
}

/** The fault for a value that is not of a type that the program declared. */
export function typeMismatch(value: Value, specifier: Value): Fault {
  const isNoun = specifier instanceof Sym && specifier.home === COMMON_LISP;
  return wrongType(`${isNoun ? '' : 'value of the type '}${sketch(specifier)}`, value, specifier);
}

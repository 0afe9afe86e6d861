/** Calling a function on the elements of sequences. */
import { apply, call } from '../../../../core/machine/request';
import { assign } from '../../../../core/meter';
import type { Value } from '../../../../core/values/data';
import { LispArray, setElement, totalSize } from '../../arrays';
import { asFunction } from '../../globals';
import { task } from '../../registry';
import { asSequence, asSequenceType, isList, makeSequence } from '../../sequences';
import { T, isGiven } from '../../symbols';
import { Abreast, ListCursor, Slice } from './cursor';
import { optionalFunction } from './matching';
import { inStandardNames } from './type-arguments';

task(
  'map',
  'type function sequence &rest more-sequences',
  'Calls a function on each element, and makes a sequence of the results.',
  function* (written, designator, sequence, more) {
    const type = yield* inStandardNames(written);
    const callee = asFunction(designator);
    if (type !== null) asSequenceType(type);
    const abreast = new Abreast([sequence, ...more]);
    const results: Value[] = [];
    for (let items = abreast.next(); items; items = abreast.next()) {
      const result = yield apply(callee, items);
      if (type !== null) results.push(result);
    }
    return type === null ? null : makeSequence(type, results);
  },
);

task(
  'map-into',
  'target function &rest sequences',
  'Calls a function on each element, and stores the results in the target.',
  function* (value, designator, sequences) {
    const [target, callee] = [asSequence(value), asFunction(designator)];
    if (isList(target)) {
      const abreast = new Abreast([target, ...sequences]);
      for (let items = abreast.next(); items; items = abreast.next()) {
        const result = yield apply(callee, items.slice(1));
        (abreast.cursors[0] as ListCursor).cell?.setCar(result);
      }
      return target;
    }
    const abreast = new Abreast(
      [target, ...sequences],
      sequences.map((item) => new Slice(item).cursor()),
    );
    let count = 0;
    for (; count < totalSize(target); count++) {
      const items = abreast.next();
      if (!items) break;
      setElement(target, count, yield apply(callee, items));
    }
    if (target instanceof LispArray && target.fillPointer !== undefined)
      assign(target, 'fillPointer', count);
    return target;
  },
);

task(
  'reduce',
  'function sequence &key key from-end start end initial-value',
  'Combines the elements into one value, two at a time.',
  function* (designator, sequence, keys) {
    const [callee, key] = [asFunction(designator), optionalFunction(keys.key)];
    const backwards = isGiven(keys['from-end']);
    const cursor = new Slice(sequence, keys.start, keys.end).cursor(backwards);
    let result = keys['initial-value'];
    while (cursor.next()) {
      const item = key ? yield call(key, cursor.value) : cursor.value;
      if (result === undefined) result = item;
      else result = yield backwards ? call(callee, item, result) : call(callee, result, item);
    }
    return result === undefined ? call(callee) : result;
  },
);

/** It stops at the first result whose truth is `stopsAt`, and gives `otherwise` if there is none. */
function defineQuantifier(
  name: string,
  description: string,
  stopsAt: boolean,
  otherwise: Value,
): void {
  task(
    name,
    'predicate sequence &rest more-sequences',
    description,
    function* (designator, sequence, more) {
      const callee = asFunction(designator);
      const abreast = new Abreast([sequence, ...more]);
      for (let items = abreast.next(); items; items = abreast.next()) {
        const result = yield apply(callee, items);
        if ((result !== null) === stopsAt) return otherwise === null ? (result ?? T) : null;
      }
      return otherwise;
    },
  );
}

defineQuantifier('some', 'The first true result of a test on the elements, or nil.', true, null);
defineQuantifier('every', 'Whether all the elements pass a test.', false, T);
defineQuantifier('notany', 'Whether no element passes a test.', true, T);
defineQuantifier('notevery', 'Whether some element fails a test.', false, null);

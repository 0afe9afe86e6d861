import { wrongType } from '../../../../../core/fault';
import { Cons, Vector, type Value } from '../../../../../core/values/data';
import { listFrom, toArray } from '../../../../../core/values/lists';
import { mergeSort } from '../../../../../core/values/sort';
import { mit } from '../../../registry';
import { overwrite } from '../../shared/vectors/vectors';

const { task } = mit;

function itemsOf(sequence: Value): Value[] {
  if (sequence instanceof Vector) return [...sequence.items];
  if (sequence instanceof Cons || sequence === null) return toArray(sequence);
  throw wrongType('list or vector', sequence);
}

for (const name of ['sort', 'merge-sort', 'quick-sort']) {
  task(
    name,
    'sequence less-than?',
    'A new list or vector in order.',
    function* (sequence, precedes) {
      const sorted = yield* mergeSort(itemsOf(sequence), precedes);
      return sequence instanceof Vector ? new Vector(sorted) : listFrom(sorted);
    },
  );
  task(`${name}!`, 'vector less-than?', 'Puts a vector in order.', function* (vector, precedes) {
    if (!(vector instanceof Vector)) throw wrongType('vector', vector);
    overwrite(vector, 0, yield* mergeSort(itemsOf(vector), precedes));
    return vector;
  });
}

/** Taking elements out of a sequence or replacing them, in a copy or in place. */
import { perform, type Task } from '../../../../core/machine/task';
import { assign } from '../../../../core/meter';
import { asInteger } from '../../../../core/numbers/tower';
import type { Cons, Value } from '../../../../core/values/data';
import { listFrom, listLength } from '../../../../core/values/lists';
import { keysOf } from '../../../../core/values/sort';
import { LispArray, elementsOf, type AnyArray } from '../../arrays';
import { task } from '../../registry';
import { isList, sequenceItems, sequenceLike, type Sequence } from '../../sequences';
import { isGiven } from '../../symbols';
import { nthcdr, reverseInPlace } from '../conses/lists';
import { ListCursor, Slice } from './cursor';
import { KeySet } from './key-set';
import { Comparison, defineSearch, seek, type Query } from './matching';

/** Some elements of a sequence, by rising index. Nothing from `stop` on was looked at. */
interface Selection {
  readonly sequence: Sequence;
  readonly indices: readonly number[];
  readonly stop: number;
  readonly backwards?: boolean;
}

function* selectMatches({ within, matcher, keys }: Query): Task<Selection> {
  const slice = new Slice(within, keys.start, keys.end);
  const backwards = isGiven(keys['from-end']);
  const limit = isGiven(keys.count) ? asInteger(keys.count) : Infinity;
  const cursor = slice.cursor(backwards);
  const indices: number[] = [];
  while (indices.length < limit && (yield* seek(cursor, matcher))) indices.push(cursor.index);
  if (backwards) indices.reverse();
  return {
    sequence: slice.sequence,
    indices,
    backwards,
    stop: backwards ? Infinity : cursor.index + 1,
  };
}

function without(items: readonly Value[], indices: readonly number[]): Value[] {
  let next = 0;
  return items.filter((_, index) => {
    if (indices[next] !== index) return true;
    next++;
    return false;
  });
}

/** A list shares the tail that was not looked at. */
function removed({ sequence, indices, stop }: Selection): Value {
  if (!isList(sequence) || stop === Infinity) {
    return sequenceLike(sequence, without(sequenceItems(sequence), indices));
  }
  return listFrom(without(new Slice(sequence, 0, stop).items(), indices), nthcdr(stop, sequence));
}

/** Links each kept cell past the selected ones. Those are left as they are, as is the argument. */
function unlink(list: Value, indices: readonly number[]): Value {
  let result = list;
  let kept: Cons | undefined;
  const cursor = new ListCursor(list);
  for (const index of indices) {
    while (cursor.next() && cursor.index < index) kept = cursor.cell;
    const after = cursor.cell?.cdr ?? null;
    if (kept) kept.setCdr(after);
    else result = after;
  }
  return result;
}

/** Moves the kept elements to the front. Only a vector with a fill pointer can get shorter. */
function compact(vector: AnyArray, indices: readonly number[]): Value {
  if (indices.length === 0) return vector;
  const kept = without(elementsOf(vector), indices);
  new Slice(vector).overwrite(kept);
  if (!(vector instanceof LispArray) || vector.fillPointer === undefined)
    return sequenceLike(vector, kept);
  assign(vector, 'fillPointer', kept.length);
  return vector;
}

function deleted({ sequence, indices, backwards }: Selection): Value {
  if (!isList(sequence)) return compact(sequence, indices);
  if (!backwards || indices.length === 0) return unlink(sequence, indices);
  // SBCL turns the list round and back, so a cell that is dropped points at the one before it.
  const last = listLength(sequence) - 1;
  const mirrored = indices.map((index) => last - index).reverse();
  return reverseInPlace(unlink(reverseInPlace(sequence), mirrored));
}

function substituted({ sequence, indices }: Selection, item: Value): Value {
  const items = sequenceItems(sequence);
  for (const index of indices) items[index] = item;
  return sequenceLike(sequence, items);
}

function overwritten({ sequence, indices }: Selection, item: Value): Value {
  const chosen = new Set(indices);
  new Slice(sequence).write((indices.at(-1) ?? -1) + 1, (index) =>
    chosen.has(index) ? item : undefined,
  );
  return sequence;
}

type Edit = (selection: Selection, item: Value) => Value;

function defineEdit(name: string, description: string, edit: Edit, before?: string): void {
  function* run(query: Query): Task {
    return edit(yield* selectMatches(query), query.before);
  }
  defineSearch(
    { name, before, within: 'sequence', keys: 'from-end start end count', description },
    (query) => perform(run(query), query.name),
  );
}

defineEdit('remove', 'A copy without each element that {}.', removed);
defineEdit(
  'delete',
  'Takes out each element that {}, reusing the sequence. Keep the result.',
  deleted,
);
defineEdit('substitute', 'A copy with a new value for each element that {}.', substituted, 'new');
defineEdit('nsubstitute', 'Stores a new value over each element that {}.', overwritten, 'new');

/** Of two elements that match, the earlier is selected, or the later if `keepsFirst`. */
function* selectDuplicates(
  slice: Slice,
  comparison: Comparison,
  keepsFirst: boolean,
): Task<number[]> {
  const keys = yield* keysOf(slice.items(), comparison.key);
  const indices: number[] = [];
  if (keepsFirst || comparison.sameness) {
    const seen = new KeySet(comparison);
    for (let count = 0; count < keys.length; count++) {
      const index = keepsFirst ? count : keys.length - 1 - count;
      if (yield* seen.has(keys[index] as Value)) indices.push(slice.start + index);
      else seen.add(keys[index] as Value);
    }
    return keepsFirst ? indices : indices.reverse();
  }
  // The program's own test need not be transitive, so each element meets all the later ones.
  for (const [index, key] of keys.entries()) {
    let later = index + 1;
    while (later < keys.length && !(yield* comparison.holds(key, keys[later] as Value))) later++;
    if (later < keys.length) indices.push(slice.start + index);
  }
  return indices;
}

const DEDUPLICATORS: [name: string, description: string, edit: (selection: Selection) => Value][] =
  [
    ['remove-duplicates', 'A copy with only the last of any elements that match.', removed],
    [
      'delete-duplicates',
      'Keeps only the last of any elements that match, reusing the sequence.',
      deleted,
    ],
  ];

for (const [name, description, edit] of DEDUPLICATORS) {
  task(
    name,
    'sequence &key from-end key test test-not start end',
    description,
    function* (sequence, keys) {
      const slice = new Slice(sequence, keys.start, keys.end);
      const indices = yield* selectDuplicates(
        slice,
        new Comparison(keys),
        isGiven(keys['from-end']),
      );
      return edit({ sequence: slice.sequence, indices, stop: slice.end });
    },
  );
}

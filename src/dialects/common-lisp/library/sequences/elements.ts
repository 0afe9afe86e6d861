/** Measuring, copying and joining sequences, and reaching their elements. */
import { outOfRange } from '../../../../core/fault';
import { PURE } from '../../../../core/library/library';
import { allocate } from '../../../../core/meter';
import { asNatural } from '../../../../core/numbers/tower';
import { repeated, Cons, type Value } from '../../../../core/values/data';
import { listLength, reverseOnto } from '../../../../core/values/lists';
import { Str } from '../../../../core/values/string';
import { BaseString, activeSize, elementAt, setElement, type AnyArray } from '../../arrays';
import { fn } from '../../registry';
import {
  asSequence,
  asSequenceType,
  isList,
  makeSequence,
  sequenceItems,
  sequenceLength,
  sequenceLike,
} from '../../sequences';
import { sym } from '../../symbols';
import { nthcdr, reverseInPlace } from '../conses/lists';
import { Slice } from './cursor';
import { withStandardNames } from './type-arguments';

function cellAt(list: Value, index: Value): Cons {
  const cell = nthcdr(asNatural(index), list);
  if (cell instanceof Cons) return cell;
  throw outOfRange(index, listLength(list), list);
}

function activeIndex(vector: AnyArray, index: Value): number {
  const size = activeSize(vector);
  if (typeof index === 'number' && index >= 0 && index < size) return index;
  asNatural(index);
  throw outOfRange(index, size, vector);
}

function copyOf(slice: Slice): Value {
  const { sequence, start, end } = slice;
  if (!(sequence instanceof Str)) return sequenceLike(sequence, slice.items());
  const text = sequence.slice(start, end);
  return sequence instanceof BaseString ? new BaseString(text) : new Str(text);
}

/** Copies as many elements as both have. The two may overlap. */
function copyInto(target: Slice, source: Slice): void {
  const items: Value[] = [];
  const [to, from] = [target.cursor(), source.cursor()];
  while (to.next() && from.next()) items.push(from.value);
  target.overwrite(items);
}

fn('length', 'sequence', 'How many elements a list, vector or string has.', sequenceLength, PURE);

fn(
  'elt',
  'sequence index',
  'The element at an index, counting from 0.',
  (value, index) => {
    const sequence = asSequence(value);
    return isList(sequence)
      ? cellAt(sequence, index).car
      : elementAt(sequence, activeIndex(sequence, index));
  },
  PURE,
);

fn(
  '(setf elt)',
  'value sequence index',
  'Changes the element at an index.',
  (item, value, index) => {
    const sequence = asSequence(value);
    if (isList(sequence)) cellAt(sequence, index).setCar(item);
    else setElement(sequence, activeIndex(sequence, index), item);
    return item;
  },
);

fn(
  'subseq',
  'sequence start &optional end',
  'A copy of the part from start up to, but not including, end.',
  (sequence, start, end) => copyOf(new Slice(sequence, start, end)),
  PURE,
);

fn(
  '(setf subseq)',
  'new sequence start &optional end',
  'Overwrites a part of a sequence.',
  (source, sequence, start, end) => {
    copyInto(new Slice(sequence, start, end), new Slice(source));
    return source;
  },
);

fn(
  'copy-seq',
  'sequence',
  'A new sequence with the same elements.',
  (sequence) => copyOf(new Slice(sequence)),
  PURE,
);

fn(
  'reverse',
  'sequence',
  'A new sequence with the elements in the opposite order.',
  (value) =>
    isList(value)
      ? reverseOnto(value)
      : sequenceLike(asSequence(value), sequenceItems(value).reverse()),
  PURE,
);

fn('nreverse', 'sequence', 'Reverses a sequence by reusing it. Keep the result.', (sequence) => {
  if (isList(sequence)) return reverseInPlace(sequence);
  new Slice(sequence).overwrite(sequenceItems(sequence).reverse());
  return sequence;
});

fn(
  'fill',
  'sequence item &key start end',
  'Puts one item in every place of a sequence.',
  (sequence, item, { start, end }) => {
    new Slice(sequence, start, end).write(Infinity, () => item);
    return sequence;
  },
);

fn(
  'replace',
  'target source &key start1 end1 start2 end2',
  'Overwrites elements of one sequence with those of another.',
  (target, source, keys) => {
    copyInto(new Slice(target, keys.start1, keys.end1), new Slice(source, keys.start2, keys.end2));
    return target;
  },
);

fn(
  'make-sequence',
  'type size &key initial-element',
  'Makes a sequence of one element repeated.',
  (written, size, keys) =>
    withStandardNames(written, 'make-sequence', (type) => {
      const { 'initial-element': item = asSequenceType(type).elementType?.zero ?? null } = keys;
      return makeSequence(type, repeated(asNatural(size), item));
    }),
  PURE,
);

fn(
  'concatenate',
  'type &rest sequences',
  'Joins sequences into a new one of a type, such as string.',
  (written, sequences) =>
    withStandardNames(written, 'concatenate', (type) => {
      if (type === sym('string') && sequences.every((part) => part instanceof Str)) {
        // Adding lets JavaScript share the parts, so building a string bit by bit is not quadratic.
        return new Str(sequences.reduce((text, part) => text + part.text, ''));
      }
      const items: Value[] = [];
      for (const sequence of sequences) {
        const more = sequenceItems(sequence);
        allocate(more.length >> 2);
        for (const item of more) items.push(item);
      }
      return makeSequence(type, items);
    }),
  PURE,
);

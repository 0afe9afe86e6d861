import type { Keywords } from '../../../../core/library/parameters';
import { perform, type Task } from '../../../../core/machine/task';
import { spend } from '../../../../core/meter';
import type { Value } from '../../../../core/values/data';
import { keysOf } from '../../../../core/values/sort';
import { call } from '../../../../core/machine/request';
import { task } from '../../registry';
import { isGiven } from '../../symbols';
import { Slice, type Cursor } from './cursor';
import { Comparison, defineSearch, seek, type Matcher } from './matching';

type Finder = (cursor: Cursor, matcher: Matcher) => Task;

function defineFinder(name: string, description: string, finder: Finder): void {
  defineSearch({ name, within: 'sequence', keys: 'from-end start end', description }, (query) => {
    const { start, end, 'from-end': fromEnd } = query.keys;
    const cursor = new Slice(query.within, start, end).cursor(isGiven(fromEnd));
    return perform(finder(cursor, query.matcher), query.name);
  });
}

defineFinder('find', 'The first element that {}, or nil.', function* (cursor, matcher) {
  return (yield* seek(cursor, matcher)) ? cursor.value : null;
});

defineFinder(
  'position',
  'The index of the first element that {}, or nil.',
  function* (cursor, matcher) {
    return (yield* seek(cursor, matcher)) ? cursor.index : null;
  },
);

defineFinder('count', 'Counts each element that {}.', function* (cursor, matcher) {
  let count = 0;
  while (yield* seek(cursor, matcher)) count++;
  return count;
});

const slices = (first: Value, second: Value, keys: Keywords): [Slice, Slice] => [
  new Slice(first, keys.start1, keys.end1),
  new Slice(second, keys.start2, keys.end2),
];

task(
  'mismatch',
  'sequence1 sequence2 &key from-end key test test-not start1 end1 start2 end2',
  'The index at which two sequences first differ, or nil.',
  function* (first, second, keys) {
    const comparison = new Comparison(keys);
    const { key } = comparison;
    const backwards = isGiven(keys['from-end']);
    const [ours, theirs] = slices(first, second, keys);
    const [left, right] = [ours.cursor(backwards), theirs.cursor(backwards)];
    for (;;) {
      const boundary = backwards ? left.index : left.index + 1;
      const [hasLeft, hasRight] = [left.next(), right.next()];
      if (!hasLeft || !hasRight) return hasLeft === hasRight ? null : boundary;
      const leftKey = key ? yield call(key, left.value) : left.value;
      const rightKey = key ? yield call(key, right.value) : right.value;
      if (!(yield* comparison.holds(leftKey, rightKey))) return boundary;
    }
  },
);

/** The keys of a slice, each worked out when it is first needed, since a search may end early. */
class KeyStream {
  readonly keys: Value[] = [];

  constructor(
    private readonly cursor: Cursor,
    private readonly key: Value | undefined,
  ) {}

  /** Says whether there are as many as `count`. */
  *reach(count: number): Task<boolean> {
    const { cursor, key, keys } = this;
    while (keys.length < count) {
      if (!cursor.next()) return false;
      keys.push(key ? yield call(key, cursor.value) : cursor.value);
    }
    return true;
  }
}

task(
  'search',
  'part sequence &key from-end key test test-not start1 end1 start2 end2',
  'The index at which one sequence occurs in another, or nil.',
  function* (part, sequence, keys) {
    const comparison = new Comparison(keys);
    const backwards = isGiven(keys['from-end']);
    const [needle, haystack] = slices(part, sequence, keys);
    const pattern = yield* keysOf(
      backwards ? needle.items().reverse() : needle.items(),
      comparison.key,
    );
    const cursor = haystack.cursor(backwards);
    const end = cursor.index;
    const stream = new KeyStream(cursor, comparison.key);
    for (let offset = 0; yield* stream.reach(offset + pattern.length); offset++) {
      let matched = 0;
      for (; matched < pattern.length; matched++) {
        const asked = comparison.ask(
          pattern[matched] as Value,
          stream.keys[offset + matched] as Value,
        );
        if (typeof asked === 'boolean' ? !asked : ((yield asked) !== null) !== comparison.wanted)
          break;
      }
      if (matched === pattern.length)
        return backwards ? end - offset - matched : haystack.start + offset;
      spend(matched);
    }
    return null;
  },
);

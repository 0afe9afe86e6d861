import { addCommonCase } from '../../../../core/library/common-case';
import { PURE } from '../../../../core/library/library';
import type { Keywords } from '../../../../core/library/parameters';
import { spend } from '../../../../core/meter';
import type { Value } from '../../../../core/values/data';
import { Str } from '../../../../core/values/string';
import { fn, library } from '../../registry';
import { designatedStr, downcaseCode } from '../../strings';
import { T, truthValue } from '../../symbols';
import { Slice } from '../sequences/cursor';

interface Difference {
  /** Where in the first string the two part, or where it ends. */
  readonly index: number;
  /** Negative if the first string comes first, and zero if they are the same. */
  readonly order: number;
}

function compareStrings(
  first: Value,
  second: Value,
  keys: Keywords,
  ignoresCase: boolean,
): Difference {
  const [left, right] = [designatedStr(first), designatedStr(second)];
  const ours = new Slice(left, keys.start1, keys.end1);
  const theirs = new Slice(right, keys.start2, keys.end2);
  const [ourLength, theirLength] = [ours.end - ours.start, theirs.end - theirs.start];
  const shared = Math.min(ourLength, theirLength);
  for (let offset = 0; offset < shared; offset++) {
    const a = left.at(ours.start + offset);
    const b = right.at(theirs.start + offset);
    const order = ignoresCase ? downcaseCode(a) - downcaseCode(b) : a - b;
    if (order !== 0) return { index: ours.start + offset, order };
    if ((offset & 63) === 63) spend(16);
  }
  return { index: ours.start + shared, order: ourLength - theirLength };
}

const ORDERS: [exact: string, caseless: string, how: string, holds: (order: number) => boolean][] =
  [
    ['string=', 'string-equal', 'is the same as', (order) => order === 0],
    ['string/=', 'string-not-equal', 'differs from', (order) => order !== 0],
    ['string<', 'string-lessp', 'comes before', (order) => order < 0],
    ['string>', 'string-greaterp', 'comes after', (order) => order > 0],
    ['string<=', 'string-not-greaterp', 'does not come after', (order) => order <= 0],
    ['string>=', 'string-not-lessp', 'does not come before', (order) => order >= 0],
  ];

for (const [exact, caseless, how, holds] of ORDERS) {
  const givesIndex = exact !== 'string=';
  for (const name of [exact, caseless]) {
    const ignoresCase = name === caseless;
    const question = `the first string ${how} the second${ignoresCase ? ', ignoring case' : ''}`;
    const description = givesIndex
      ? `The index where they part, if ${question}.`
      : `Whether ${question}.`;
    fn(
      name,
      'string1 string2 &key start1 end1 start2 end2',
      description,
      (first, second, keys) => {
        const { index, order } = compareStrings(first, second, keys, ignoresCase);
        if (!holds(order)) return null;
        return givesIndex ? index : T;
      },
      PURE,
    );
  }
}

addCommonCase(library.procedure('string='), (count, a, b) =>
  count === 2 && a instanceof Str && b instanceof Str ? truthValue(a.text === b.text) : undefined,
);

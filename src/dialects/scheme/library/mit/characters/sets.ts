import { wrongType } from '../../../../../core/fault';
import { PURE } from '../../../../../core/library/library';
import { allocate } from '../../../../../core/meter';
import { LispObject, type Char, type Value } from '../../../../../core/values/data';
import { toArray } from '../../../../../core/values/lists';
import { Str } from '../../../../../core/values/string';
import { mit } from '../../../registry';
import { asChar, charactersOf, textOf } from '../../../strings';

const { fn, predicate, constant } = mit;

/** The characters that are listed or match a pattern or, when it is `inverted`, all others. */
class CharSet extends LispObject {
  constructor(
    readonly members: RegExp | ReadonlySet<Char>,
    readonly inverted = false,
  ) {
    super();
  }

  has(char: Char): boolean {
    const { members } = this;
    const isListed = members instanceof RegExp ? members.test(char.text) : members.has(char);
    return isListed !== this.inverted;
  }

  get noun(): string {
    return 'character set';
  }
}

function asCharSet(value: Value): CharSet {
  if (value instanceof CharSet) return value;
  throw wrongType('character set', value);
}

function setOf(members: Value[]): CharSet {
  const characters = members.flatMap((member) =>
    member instanceof Str ? charactersOf(member.text) : [asChar(member)],
  );
  allocate(4 + characters.length);
  return new CharSet(new Set(characters));
}

predicate(
  'char-set?',
  'value',
  'Whether it is a set of characters.',
  (value) => value instanceof CharSet,
);
fn(
  'char-set',
  '&rest members',
  'The set of these characters, and of those in these strings.',
  setOf,
  PURE,
);
fn(
  'list->char-set',
  'chars',
  'The set of the characters in a list.',
  (chars) => setOf(toArray(chars)),
  PURE,
);
fn(
  'string->char-set',
  'string',
  'The set of the characters in a string.',
  (string) => setOf(charactersOf(textOf(string))),
  PURE,
);
for (const name of ['char-set-invert', 'char-set-complement']) {
  fn(
    name,
    'set',
    'The set of the characters that a set lacks.',
    (set) => new CharSet(asCharSet(set).members, !asCharSet(set).inverted),
    PURE,
  );
}
predicate('char-in-set?', 'char set', 'Whether a character is in a set.', (char, set) =>
  asCharSet(set).has(asChar(char)),
);
predicate('char-set-contains?', 'set char', 'Whether a set has a character.', (set, char) =>
  asCharSet(set).has(asChar(char)),
);

const STANDARD_SETS = [
  ['alphabetic', 'letters', /\p{Alphabetic}/u],
  ['letter', 'letters', /\p{Alphabetic}/u],
  ['numeric', 'digits', /\p{Nd}/u],
  ['digit', 'digits', /\p{Nd}/u],
  ['alphanumeric', 'letters and digits', /[\p{Alphabetic}\p{Nd}]/u],
  ['whitespace', 'white space', /\p{White_Space}/u],
  ['upper-case', 'capital letters', /\p{Uppercase}/u],
  ['lower-case', 'small letters', /\p{Lowercase}/u],
  ['punctuation', 'punctuation marks', /\p{P}/u],
] as const;

for (const [name, what, members] of STANDARD_SETS) {
  constant(`char-set:${name}`, `The set of all ${what}.`, new CharSet(members));
}

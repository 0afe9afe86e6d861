import { wrongType } from '../../../../../core/fault';
import { PURE } from '../../../../../core/library/library';
import { apply, call } from '../../../../../core/machine/request';
import type { Task } from '../../../../../core/machine/task';
import { allocate } from '../../../../../core/meter';
import type { Value } from '../../../../../core/values/data';
import { listFrom } from '../../../../../core/values/lists';
import { Procedure } from '../../../../../core/values/procedure';
import { Str } from '../../../../../core/values/string';
import { Bytes, asBytes } from '../../../bytes';
import { compareBy } from '../../../equality';
import { Regexp } from '../../../regexps';
import { racket } from '../../../registry';
import { joined, textOf } from '../../../strings';
import { Search, type Match, type Stretch } from './search';

const { fn, predicate, task } = racket;

compareBy(Regexp, ({ syntax, forBytes, source }) => ({
  kind: forBytes ? `${syntax} bytes` : syntax,
  text: source,
}));

for (const [name, syntax, kind] of [
  ['regexp', 'rx', 'regular expression'],
  ['pregexp', 'px', 'Perl-style regular expression'],
] as const) {
  const isOne = (value: Value, forBytes: boolean): boolean =>
    value instanceof Regexp &&
    value.forBytes === forBytes &&
    (syntax === 'rx' || value.syntax === 'px');
  fn(
    name,
    'string',
    `The ${kind} that a string spells.`,
    (source) => new Regexp(textOf(source), syntax),
    PURE,
  );
  fn(
    `byte-${name}`,
    'bytes',
    `The ${kind} that a byte string spells.`,
    (source) => new Regexp(asBytes(source).latin1, syntax, true),
    PURE,
  );
  predicate(`${name}?`, 'value', `Whether it is a ${kind}.`, (value) => isOne(value, false));
  predicate(`byte-${name}?`, 'value', `Whether it is a ${kind} for bytes.`, (value) =>
    isOne(value, true),
  );
}

fn(
  'regexp-quote',
  'string &optional case-sensitive?',
  'The pattern that matches just this string.',
  (string, sensitive = true) => {
    const quoted = textOf(string).replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
    return new Str(sensitive === false ? `(?i:${quoted})` : quoted);
  },
  PURE,
);

fn(
  'regexp-replace-quote',
  'string',
  'The replacement that inserts just this string.',
  (string) => new Str(textOf(string).replace(/[\\&]/g, '\\$&')),
  PURE,
);

for (const [name, view, what] of [
  ['regexp-match', 'piece', 'text'],
  ['regexp-match-positions', 'position', 'start and end'],
] as const) {
  fn(
    name,
    'pattern input &optional start end',
    `A list of the ${what} of the first match and of each of its groups, or #f.`,
    (pattern, input, start, end) => {
      const search = new Search(pattern, input, start, end);
      const [match] = search.matches(false);
      return match ? listFrom(match.map(search[view])) : false;
    },
  );
}

/** What is kept of each match: by default the whole of it, else what `select` takes from its list. */
function* selected(
  matches: Match[],
  view: (stretch: Stretch | undefined) => Value,
  select: Value | undefined,
): Task<Value[]> {
  const results: Value[] = [];
  for (const match of matches) {
    results.push(
      select === undefined ? view(match[0]) : yield call(select, listFrom(match.map(view))),
    );
  }
  return results;
}

task(
  'regexp-match*',
  'pattern input &optional start end &key match-select gap-select?',
  'A list of the text of every match.',
  function* (pattern, input, start, end, options) {
    const search = new Search(pattern, input, start, end);
    const matches = search.matches(true);
    const select = options['match-select'];
    const found = select === false ? [] : yield* selected(matches, search.piece, select);
    if ((options['gap-select?'] ?? false) === false) return listFrom(found);
    return listFrom(
      search
        .gaps(matches)
        .flatMap((gap, index) => [search.piece(gap), ...found.slice(index, index + 1)]),
    );
  },
);

task(
  'regexp-match-positions*',
  'pattern input &optional start end &key match-select',
  'A list of the start and end of every match.',
  function* (pattern, input, start, end, options) {
    const search = new Search(pattern, input, start, end);
    return listFrom(
      yield* selected(search.matches(true), search.position, options['match-select']),
    );
  },
);

predicate(
  'regexp-match?',
  'pattern input &optional start end',
  'Whether a pattern matches anywhere in the input.',
  (pattern, input, start, end) => new Search(pattern, input, start, end).matches(false).length > 0,
  {},
);

predicate(
  'regexp-match-exact?',
  'pattern input',
  'Whether the first match of a pattern is the whole input.',
  (pattern, input) => {
    const search = new Search(pattern, input);
    const whole = search.matches(false)[0]?.[0];
    return whole?.[0] === 0 && whole[1] === search.text.length;
  },
  {},
);

fn(
  'regexp-split',
  'pattern input &optional start end',
  'A list of the pieces between the matches of a pattern.',
  (pattern, input, start, end) => {
    const search = new Search(pattern, input, start, end);
    return listFrom(search.gaps(search.matches(true)).map(search.piece));
  },
);

function insertedText(search: Search, value: Value): string {
  if (value instanceof Str) return search.encode(value.text);
  if (value instanceof Bytes && search.inBytes) return value.latin1;
  throw wrongType('string', value);
}

/** In a replacement, `&` and `\0` stand for the match, `\1` for its first group, and `\$` for nothing. */
const fillIn = (template: string, text: string, match: Match): string =>
  template.replace(/&|\\(\d+|[&\\$])/g, (_, escape: string = '0') => {
    if (!/\d/.test(escape)) return escape === '$' ? '' : escape;
    const [start, end] = match[Number(escape)] ?? [0, 0];
    allocate((end - start) >> 5);
    return text.slice(start, end);
  });

function* replace(search: Search, insert: Value, all: boolean): Task {
  const template = insert instanceof Procedure ? undefined : insertedText(search, insert);
  const matches = search.matches(all);
  const parts: string[] = [];
  for (const [index, gap] of search.gaps(matches).entries()) {
    parts.push(search.text.slice(...gap));
    const match = matches[index];
    if (!match) break;
    parts.push(
      template === undefined
        ? insertedText(search, yield apply(insert, match.map(search.piece)))
        : fillIn(template, search.text, match),
    );
  }
  return search.result(joined(parts).text);
}

task(
  'regexp-replace',
  'pattern input insert',
  "The input with the first match replaced by a text or a function's result.",
  (pattern, input, insert) => replace(new Search(pattern, input), insert, false),
);
task(
  'regexp-replace*',
  'pattern input insert',
  "The input with every match replaced by a text or a function's result.",
  (pattern, input, insert) => replace(new Search(pattern, input), insert, true),
);

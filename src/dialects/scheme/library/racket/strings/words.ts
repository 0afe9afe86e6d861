import { wrongType } from '../../../../../core/fault';
import { PURE } from '../../../../../core/library/library';
import { allocate } from '../../../../../core/meter';
import type { Value } from '../../../../../core/values/data';
import { listFrom, toArray } from '../../../../../core/values/lists';
import { Str } from '../../../../../core/values/string';
import { Regexp } from '../../../regexps';
import { racket } from '../../../registry';
import { asString, joined, textOf } from '../../../strings';

// racket/string: splitting, joining, trimming and replacing.

const { fn, predicate } = racket;

const isOn = (option: Value | undefined, usually: boolean): boolean =>
  (option ?? usually) !== false;

type Stretch = readonly [start: number, end: number];

/** A pattern, with the `g` flag, for a separator or for a run of them. The usual one is white space. */
function patternOf(separator: Value | undefined, repeats: boolean): RegExp {
  if (separator === undefined) return /\p{White_Space}+/gu;
  if (!(separator instanceof Regexp || separator instanceof Str))
    throw wrongType('string or regular expression', separator);
  const source =
    separator instanceof Regexp
      ? separator.matcher.source
      : separator.text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');
  return new RegExp(repeats ? `(?:${source})+` : source, 'gu');
}

function stretchesOf(pattern: RegExp, text: string): Stretch[] {
  return Array.from(text.matchAll(pattern), (match) => {
    allocate(2);
    return [match.index, match.index + match[0].length];
  });
}

function between(text: string, stretches: readonly Stretch[]): string[] {
  const pieces = stretches.map(([start], index) =>
    text.slice(stretches[index - 1]?.[1] ?? 0, start),
  );
  return [...pieces, text.slice(stretches.at(-1)?.[1] ?? 0)];
}

function trim(text: string, { source }: RegExp, left: boolean, right: boolean): string {
  const front = left ? new RegExp(source, 'uy').exec(text)?.[0] : undefined;
  // Looking behind from the end costs nothing for the separators in the middle.
  const atEnd = new RegExp(`(?<=(${source}))`, 'uy');
  atEnd.lastIndex = text.length;
  const back = right ? atEnd.exec(text)?.[1] : undefined;
  return text.slice(front?.length ?? 0, text.length - (back?.length ?? 0));
}

function split(
  string: Value,
  separator: Value | undefined,
  trims: boolean,
  repeats: boolean,
): string[] {
  const pattern = patternOf(separator, repeats);
  const text = trims ? trim(textOf(string), pattern, true, true) : textOf(string);
  return text === '' ? [] : between(text, stretchesOf(pattern, text));
}

fn(
  'string-split',
  'string &optional separator &key trim? repeat?',
  'A list of the pieces between separators, which are white space by default.',
  (string, separator, options) =>
    listFrom(
      split(string, separator, isOn(options['trim?'], true), isOn(options['repeat?'], false)).map(
        (piece) => new Str(piece),
      ),
    ),
  PURE,
);

fn(
  'string-trim',
  'string &optional separator &key left? right? repeat?',
  'The string without white space, or a separator, at its ends.',
  (string, separator, options) =>
    new Str(
      trim(
        textOf(string),
        patternOf(separator, isOn(options['repeat?'], false)),
        isOn(options['left?'], true),
        isOn(options['right?'], true),
      ),
    ),
  PURE,
);

fn(
  'string-normalize-spaces',
  'string &optional separator space &key trim? repeat?',
  'The string with one space for each run of white space, and none at its ends.',
  (string, separator, space, options) =>
    joined(
      split(string, separator, isOn(options['trim?'], true), isOn(options['repeat?'], false)),
      space === undefined ? ' ' : textOf(space),
    ),
  PURE,
);

fn(
  'string-join',
  'strings &optional separator &key before-first before-last after-last',
  'One string of all in a list, with a space or a separator between them.',
  (strings, separator = new Str(' '), options) => {
    const texts = toArray(strings).map(textOf);
    const textOr = (option: Value | undefined): string =>
      option === undefined ? '' : textOf(option);
    if (texts.length > 1)
      texts.push(texts.splice(-2).join(textOf(options['before-last'] ?? separator)));
    return new Str(
      textOr(options['before-first']) +
        joined(texts, textOf(separator)).text +
        textOr(options['after-last']),
    );
  },
  PURE,
);

fn(
  'string-replace',
  'string from to &key all?',
  'The string with each occurrence of one text replaced by another.',
  (string, from, to, options) => {
    const text = textOf(string);
    const stretches = stretchesOf(patternOf(from, false), text);
    return joined(
      between(text, isOn(options['all?'], true) ? stretches : stretches.slice(0, 1)),
      textOf(to),
    );
  },
  PURE,
);

predicate(
  'string-contains?',
  'string part',
  'Whether one string occurs in another.',
  (string, part) => textOf(string).includes(textOf(part)),
);
predicate(
  'string-prefix?',
  'string prefix',
  'Whether a string starts with another.',
  (string, prefix) => asString(string).text.startsWith(textOf(prefix)),
);
predicate(
  'string-suffix?',
  'string suffix',
  'Whether a string ends with another.',
  (string, suffix) => asString(string).text.endsWith(textOf(suffix)),
);
predicate(
  'non-empty-string?',
  'value',
  'Whether it is a string with at least one character.',
  (value) => value instanceof Str && value.text !== '',
);

fn(
  'string->immutable-string',
  'string',
  'A string with the same characters that cannot be changed.',
  (string) => (asString(string).immutable ? string : new Str(textOf(string), true)),
  PURE,
);
fn(
  'string-append-immutable',
  '&rest strings',
  'Like string-append, but the result cannot be changed.',
  (strings) => new Str(joined(strings.map(textOf)).text, true),
  PURE,
);

for (const form of ['NFC', 'NFD', 'NFKC', 'NFKD']) {
  fn(
    `string-normalize-${form.toLowerCase()}`,
    'string',
    `The string in Unicode's normal form ${form}.`,
    (string) => new Str(textOf(string).normalize(form)),
    PURE,
  );
}

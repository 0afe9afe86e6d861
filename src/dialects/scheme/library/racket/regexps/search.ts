import { unsupported, wrongType } from '../../../../../core/fault';
import { allocate } from '../../../../../core/meter';
import { asNatural } from '../../../../../core/numbers/tower';
import { InputPort } from '../../../../../core/text/ports';
import { Cons, type Value } from '../../../../../core/values/data';
import { Str } from '../../../../../core/values/string';
import { Bytes } from '../../../bytes';
import { Regexp } from '../../../regexps';
import { asRange, characterIndexer, textBetween } from '../../../strings';

export type Stretch = readonly [start: number, end: number];

/** Where the whole pattern matched, and then each group that did. */
export type Match = readonly [Stretch, ...(Stretch | undefined)[]];

function asRegexp(pattern: Value): Regexp {
  if (pattern instanceof Regexp) return pattern;
  if (pattern instanceof Str) return new Regexp(pattern.text, 'rx');
  if (pattern instanceof Bytes) return new Regexp(pattern.latin1, 'rx', true);
  throw wrongType('regular expression or string', pattern);
}

/**
 * A pattern and the part of an input that it is tried on. When either is made of bytes, so are the
 * results, and `text` has a character for each byte.
 */
export class Search {
  readonly text: string;
  readonly inBytes: boolean;
  private readonly regexp: Regexp;
  private readonly start: number;
  private indexAt: ((offset: number) => number) | undefined;

  constructor(
    pattern: Value,
    private readonly input: Value,
    start: Value = 0,
    end: Value = false,
  ) {
    const regexp = asRegexp(pattern);
    if (input instanceof InputPort && input.growing)
      throw unsupported('a way to match a pattern against typed input');
    const limit = end === false ? undefined : end;
    this.inBytes = regexp.forBytes || !(input instanceof Str);
    this.start = asNatural(start);
    this.regexp =
      this.inBytes && !regexp.forBytes
        ? new Regexp(this.encode(regexp.source), regexp.syntax, true)
        : regexp;
    if (input instanceof Str) this.text = this.encode(textBetween(input, start, limit));
    else if (input instanceof Bytes)
      this.text = input.latin1.slice(...asRange(input, input.items.length, start, limit));
    else if (input instanceof InputPort)
      this.text = this.encode(input.text.slice(input.position)).slice(
        this.start,
        limit === undefined ? undefined : asNatural(limit),
      );
    else throw wrongType('string', input);
  }

  /** The first match, or with `all` every one. A port is read as far as the search went. */
  matches(all: boolean): Match[] {
    const found: Match[] = [];
    for (const { index, 0: whole, indices } of this.text.matchAll(this.regexp.matcher)) {
      allocate(2 + this.regexp.groups);
      const groups = Array.from(
        { length: this.regexp.groups },
        (_, group) => indices?.groups?.[`g${group + 1}`],
      );
      found.push([[index, index + whole.length], ...groups]);
      if (!all) break;
    }
    if (this.input instanceof InputPort) {
      const end = this.start + ((all ? undefined : found[0]?.[0][1]) ?? this.text.length);
      const bytes = new TextEncoder().encode(this.input.text.slice(this.input.position));
      this.input.position += new TextDecoder().decode(bytes.subarray(0, end)).length;
    }
    return found;
  }

  /** The stretches before, between and after the matches. */
  gaps(matches: readonly Match[]): Stretch[] {
    const before = matches.map(([[start]], index): Stretch => [
      matches[index - 1]?.[0][1] ?? 0,
      start,
    ]);
    return [...before, [matches.at(-1)?.[0][1] ?? 0, this.text.length]];
  }

  /** A string's text in the form that `text` has. */
  encode(text: string): string {
    return this.inBytes ? Bytes.fromUtf8(text).latin1 : text;
  }

  result(text: string): Value {
    return this.inBytes ? Bytes.fromLatin1(text) : new Str(text);
  }

  readonly piece = (stretch: Stretch | undefined): Value =>
    stretch ? this.result(this.text.slice(...stretch)) : false;

  readonly position = (stretch: Stretch | undefined): Value => {
    const indexAt = (this.indexAt ??= characterIndexer(this.text));
    return stretch
      ? new Cons(this.start + indexAt(stretch[0]), this.start + indexAt(stretch[1]))
      : false;
  };
}

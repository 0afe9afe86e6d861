import { refused, unsupported, type Fault } from '../../core/fault';
import { InputPort } from '../../core/text/ports';
import { Str } from '../../core/values/string';

/** The insides of JavaScript character classes. Racket's named classes hold only ASCII. */
const NAMED_CLASSES = new Map(
  Object.entries({
    alpha: 'a-zA-Z',
    upper: 'A-Z',
    lower: 'a-z',
    digit: '0-9',
    xdigit: '0-9a-fA-F',
    alnum: 'a-zA-Z0-9',
    word: '\\w',
    blank: ' \\t',
    space: ' \\t\\n\\f\\r',
    graph: '!-~',
    print: ' -~\\t',
    cntrl: '\\0-\\x1f',
    ascii: '\\0-\\x7f',
  }),
);

const ESCAPED_CLASSES = new Map(
  Object.entries({
    d: '\\d',
    D: '\\D',
    w: '\\w',
    W: '\\W',
    s: ' \\t\\n\\f\\r',
    S: '\\0-\\x08\\x0b\\x0e-\\x1f!-\\u{10ffff}',
  }),
);

const codeOf = (character: string): number => character.codePointAt(0) ?? 0;
const escaped = (code: number): string => `\\u{${code.toString(16)}}`;

interface Mode {
  readonly ignoresCase: boolean;
  /** `^` and `$` match at the ends of lines, and `.` matches no newline. */
  readonly byLines: boolean;
}

function changeMode(mode: Mode, letters: string): Mode {
  let { ignoresCase, byLines } = mode;
  for (const flag of letters.match(/-?[ism]/g) ?? []) {
    if (flag.endsWith('i')) ignoresCase = flag === 'i';
    else byLines = flag === 'm' || flag === '-s';
  }
  return { ignoresCase, byLines };
}

/** No character above this has another case. */
const LAST_CASED = 0x1e943;

/** Writes a Racket pattern in JavaScript's syntax. Group n of the pattern is named `gn`. */
export class Translation {
  text = '';
  groups = 0;
  private readonly port: InputPort;
  private mode: Mode = { ignoresCase: false, byLines: false };
  private readonly open: { mode: Mode; closer: string }[] = [];
  private atomicGroups = 0;
  private canRepeat = false;

  constructor(
    source: string,
    private readonly isPerl: boolean,
  ) {
    this.port = new InputPort(source);
    while (this.port.peek() !== '') this.text += this.next();
    if (this.open.length > 0) throw this.invalid('a `(` is never closed');
  }

  invalid(reason: string): Fault {
    return refused(`the pattern {} is not a regular expression: ${reason}`, [
      new Str(this.port.text),
    ]);
  }

  private next(): string {
    const repeat = this.port.take(this.isPerl ? /(?:[*+?]|\{\d*,?\d*\})\??/y : /[*+?]\??/y);
    if (repeat !== '' && !this.canRepeat) throw this.invalid(`\`${repeat}\` has nothing to repeat`);
    this.canRepeat = false;
    if (repeat !== '') return repeat.replace(/\{(?=[,}])/, '{0');
    const character = this.port.next();
    if (character === '|') return '|';
    if (character === '(') return this.openGroup();
    this.canRepeat = true;
    return this.atom(character);
  }

  private atom(character: string): string {
    const { byLines } = this.mode;
    switch (character) {
      case ')':
        return this.closeGroup();
      case '[':
        return this.characterSet();
      case '\\':
        return this.escape();
      case '.':
        return byLines ? '[^\\n]' : '[^]';
      case '^':
        return byLines ? '(?:(?<![^\\n]))' : '(?:^)';
      case '$':
        return byLines ? '(?:(?![^\\n]))' : '(?:$)';
      default:
        if (this.isPerl && '{}]'.includes(character))
          throw this.invalid(`\`${character}\` needs a backslash before it`);
        return this.literal(character);
    }
  }

  private openGroup(): string {
    const kind = this.port.take(/\?(?:(?:-?[ism])*:|<?[=!]|[>(])/y).slice(1);
    const enter = (opener: string, closer: string): string => {
      this.open.push({ mode: this.mode, closer });
      return opener;
    };
    if (kind === '') return enter(`(?<g${++this.groups}>`, ')');
    if (kind === '(') throw unsupported('conditions in regular expressions');
    // A look-ahead never gives back what it has matched, which is what `(?>` asks for.
    if (kind === '>')
      return enter(`(?:(?=(?<a${++this.atomicGroups}>`, `))\\k<a${this.atomicGroups}>)`);
    if (!kind.endsWith(':')) return enter(`(?:(?${kind}`, '))');
    const opener = enter('(?:', ')');
    this.mode = changeMode(this.mode, kind);
    return opener;
  }

  private closeGroup(): string {
    const group = this.open.pop();
    if (!group) throw this.invalid('a `)` closes nothing');
    this.mode = group.mode;
    return group.closer;
  }

  private escape(): string {
    const letter = this.port.next();
    if (letter === '') return escaped(0);
    if (!this.isPerl || !/[a-zA-Z0-9]/.test(letter)) return this.literal(letter);
    if (/\d/.test(letter)) return `\\k<g${letter}${this.port.take(/\d*/y)}>`;
    if (letter === 'b' || letter === 'B') return `(?:\\${letter})`;
    if (letter === 'p' || letter === 'P') return this.property(letter === 'P');
    return `[${this.escapedClass(letter)}]`;
  }

  private property(isNegated: boolean): string {
    const [, caret, name] = /(\^?)([\w&.]+)/.exec(this.port.take(/\{\^?[\w&.]+\}/y)) ?? [];
    if (name === undefined) throw this.invalid('`\\p` needs a property in braces');
    const category = name === '.' ? 'Any' : name.replace('&', 'C');
    return `\\${isNegated === (caret === '^') ? 'p' : 'P'}{${category}}`;
  }

  private escapedClass(letter: string): string {
    const members = ESCAPED_CLASSES.get(letter);
    if (members === undefined) throw this.invalid(`\`\\${letter}\` means nothing`);
    return members;
  }

  private characterSet(): string {
    const negation = this.port.take(/\^/y);
    let members = this.member();
    while (this.port.take(/\]/y) === '') members += this.member();
    return `[${negation}${members}]`;
  }

  private member(): string {
    if (this.isPerl) {
      const name = this.port.take(/\[:[a-z]+:\]/y).slice(2, -2);
      const named = NAMED_CLASSES.get(
        this.mode.ignoresCase ? name.replace(/upper|lower/, 'alpha') : name,
      );
      if (named !== undefined) return named;
      if (name !== '') throw this.invalid(`there is no class named \`${name}\``);
      if (this.port.take(/\\(?=[a-zA-Z])/y) !== '') return this.escapedClass(this.port.next());
    }
    const low = this.memberCode();
    const high = this.port.take(/-(?!\])/y) === '' ? low : this.memberCode();
    if (high < low) throw this.invalid('a range of characters runs backwards');
    return this.range(low, high);
  }

  private memberCode(): number {
    if (this.isPerl) this.port.take(/\\/y);
    if (this.port.peek() === '') throw this.invalid('a `[` is never closed');
    return codeOf(this.port.next());
  }

  private literal(character: string): string {
    const members = this.range(codeOf(character), codeOf(character));
    return this.mode.ignoresCase ? `[${members}]` : members;
  }

  /** JavaScript can ignore case only in a whole pattern, so the other cases are listed. */
  private range(low: number, high: number): string {
    let members = low === high ? escaped(low) : `${escaped(low)}-${escaped(high)}`;
    for (let code = low; this.mode.ignoresCase && code <= Math.min(high, LAST_CASED); code++) {
      const character = String.fromCodePoint(code);
      for (const other of [character.toUpperCase(), character.toLowerCase()]) {
        const isOutside = codeOf(other) < low || codeOf(other) > high;
        if (isOutside && other.length === character.length) members += escaped(codeOf(other));
      }
    }
    return members;
  }
}

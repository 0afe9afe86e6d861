import { limitReached, refused, type Fault } from '../../../core/fault';
import { Char } from '../../../core/values/data';
import { Str } from '../../../core/values/string';

/** `argument` is written `v`, and `remaining` is written `#`. */
export type Parameter = number | Char | 'argument' | 'remaining' | undefined;

export interface Directive {
  /** Its character, in lower case. */
  readonly name: string;
  readonly colon: boolean;
  readonly at: boolean;
  readonly parameters: readonly Parameter[];
  /** The name in `~/name/`. */
  readonly callee: string;
  /** For a bracketing directive: what is inside, the `~;` between the clauses, and its closer. */
  readonly clauses: Piece[][];
  readonly separators: Directive[];
  closer?: Directive;
}

export type Piece = string | Directive;

/** A fault in a control string. `reason` is a clause that follows the string itself. */
export const formatError = (control: string, reason: string): Fault =>
  refused(`the format string {} ${reason}`, [new Str(control)], 'format-error');

const CLOSERS = new Map(Object.entries({ '(': ')', '[': ']', '{': '}', '<': '>' }));
const KNOWN = new Set('aswcdboxrpfeg$%&|~t*?^_i/;([{<)]}>\n');
const PARAMETER = /([+-]?\d+|'[^]|[vV#])?(,?)/uy;
const ENDING = /([:@]*)(\/[^/]*\/|[^]?)/uy;
const MAX_NESTING = 200;

function parameterOf(text: string | undefined): Parameter {
  if (text === undefined) return undefined;
  if (text.startsWith("'")) return Char.from(text.slice(1));
  if (text === '#') return 'remaining';
  return text.toLowerCase() === 'v' ? 'argument' : Number(text);
}

/** Reads the directive whose tilde is just before `start`, and says where it ends. */
function readDirective(control: string, start: number): [Directive, number] {
  const parameters: Parameter[] = [];
  PARAMETER.lastIndex = start;
  for (let more = true; more;) {
    const [, text, comma] = PARAMETER.exec(control) ?? [];
    more = comma === ',';
    if (more || text !== undefined) parameters.push(parameterOf(text));
  }
  ENDING.lastIndex = PARAMETER.lastIndex;
  const [, flags = '', ending = ''] = ENDING.exec(control) ?? [];
  const name = ending.startsWith('/') ? '/' : ending.toLowerCase();
  if (ending === '') throw formatError(control, 'ends in the middle of a directive');
  if (ending === '/') throw formatError(control, 'has `~/` with no `/` after the name');
  if (!KNOWN.has(name)) throw formatError(control, `has \`~${ending}\`, which is not a directive`);
  if (/:.*:|@.*@/.test(flags)) throw formatError(control, `repeats a flag in \`~${flags}${name}\``);
  const [colon, at, callee] = [flags.includes(':'), flags.includes('@'), ending.slice(1, -1)];
  return [{ name, colon, at, parameters, callee, clauses: [], separators: [] }, ENDING.lastIndex];
}

function parse(control: string): Piece[] {
  const whole: Piece[] = [];
  const open: Directive[] = [];
  for (let position = 0; position < control.length;) {
    const inner = open.at(-1);
    const pieces = inner?.clauses.at(-1) ?? whole;
    const tilde = control.indexOf('~', position);
    if (tilde !== position) pieces.push(control.slice(position, tilde < 0 ? undefined : tilde));
    if (tilde < 0) break;
    const [directive, end] = readDirective(control, tilde + 1);
    const { name } = directive;
    position = end;
    if (name === '\n') {
      if (directive.at) pieces.push('\n');
      while (!directive.colon && /[ \t\r\n]/.test(control.charAt(position))) position++;
    } else if (name === ';') {
      if (inner?.name !== '[' && inner?.name !== '<') {
        throw formatError(control, 'has `~;` outside `~[` and `~<`');
      }
      inner.separators.push(directive);
      inner.clauses.push([]);
    } else if (')]}>'.includes(name)) {
      if (!inner || CLOSERS.get(inner.name) !== name) {
        throw formatError(control, `has \`~${name}\` with nothing for it to close`);
      }
      inner.closer = directive;
      open.pop();
    } else {
      pieces.push(directive);
      if (!CLOSERS.has(name)) continue;
      directive.clauses.push([]);
      if (open.push(directive) > MAX_NESTING) throw limitReached('nesting', MAX_NESTING);
    }
  }
  const name = open.at(-1)?.name;
  if (name)
    throw formatError(control, `has \`~${name}\` with no \`~${CLOSERS.get(name)}\` after it`);
  return whole;
}

/** What is parsed never changes and holds no program's data, so all worlds share it. */
const parsed = new Map<string, readonly Piece[]>();
const MAX_REMEMBERED = 1_000;
const LONGEST_REMEMBERED = 10_000;

export function parseControl(control: string): readonly Piece[] {
  let pieces = parsed.get(control);
  if (pieces) return pieces;
  pieces = parse(control);
  if (parsed.size >= MAX_REMEMBERED) parsed.clear();
  if (control.length <= LONGEST_REMEMBERED) parsed.set(control, pieces);
  return pieces;
}

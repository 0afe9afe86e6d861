import type { Task } from '../../../core/machine/task';
import { StringPort } from '../../../core/text/ports';
import { listFrom } from '../../../core/values/lists';
import { Layout } from '../printer/layout';
import { logicalBlock, markLayout } from '../printer/logical-block';
import { indent, newline, tabWidth, type Tab } from '../printer/marks';
import { runPieces } from './format';
import { formatError, type Directive, type Piece } from './parse';
import { Arguments, Parameters, nextArgument, repeated, widthOf } from './run';
import type { Handler, Run } from './run';

export const tabulate: Handler = ({ port }, { colon, at }, parameters) => {
  const [column, step] = [parameters.integer(0) ?? 1, parameters.integer(1) ?? 1];
  const tab: Tab = {
    mark: 'tab',
    column: Math.max(column, 0),
    step: Math.max(step, 0),
    relative: at,
    inSection: colon,
  };
  if (colon || port instanceof Layout) markLayout(port, tab);
  else port.write(repeated(' ', tabWidth(tab, port.column)));
};

export const conditionalNewline: Handler = ({ port }, { colon, at }) =>
  markLayout(port, newline(colon ? (at ? 'mandatory' : 'fill') : at ? 'miser' : 'linear'));

export const indentation: Handler = ({ port }, { colon }, parameters) =>
  markLayout(port, indent(colon ? 'current' : 'block', parameters.integer(0) ?? 0));

/** Spreads the spare columns over the gaps, giving the later gaps any that are left over. */
function spread(texts: string[], { colon, at }: Directive, parameters: Parameters): string {
  const segments = [...(colon || (!at && texts.length < 2) ? [''] : []), ...texts];
  if (at) segments.push('');
  const least = parameters.integer(0) ?? 0;
  const step = Math.max(parameters.integer(1) ?? 1, 1);
  const used = widthOf(texts.join(''));
  const gaps = texts.length - 1 + Number(colon) + Number(at);
  const needed = used + gaps * (parameters.integer(2) ?? 0);
  let spare = least + Math.ceil(Math.max(needed - least, 0) / step) * step - used;
  return segments.reduce((line, segment, index) => {
    const gap = Math.floor(spare / (segments.length - index));
    spare -= gap;
    return line + repeated(parameters.character(3) ?? ' ', gap) + segment;
  });
}

function* justify(run: Run, directive: Directive, parameters: Parameters): Task<void> {
  const texts: string[] = [];
  const [separator] = directive.separators;
  let overflow: { text: string; limits: Parameters } | undefined;
  for (const clause of directive.clauses) {
    const port = new StringPort();
    if (yield* runPieces({ ...run, port }, clause)) break;
    if (!separator?.colon || overflow) texts.push(port.text);
    else overflow = { text: port.text, limits: new Parameters(run, separator) };
  }
  const line = texts.length === 0 ? '' : spread(texts, directive, parameters);
  if (overflow) {
    const end = run.port.column + line.length + (overflow.limits.integer(0) ?? 0);
    if (end > (overflow.limits.integer(1) ?? 72)) run.port.write(overflow.text);
  }
  run.port.write(line);
}

const FILL_DIRECTIVE: Directive = {
  name: '_',
  colon: true,
  at: false,
  parameters: [],
  callee: '',
  clauses: [],
  separators: [],
};

/** `~:@>` lets a line break after each run of spaces. */
const withFills = (pieces: readonly Piece[]): Piece[] =>
  pieces.flatMap((piece) =>
    typeof piece === 'string'
      ? piece
          .split(/(?<= )(?! )/)
          .flatMap((word) => (word.endsWith(' ') ? [word, FILL_DIRECTIVE] : [word]))
      : [piece],
  );

/** Thrown at asking for an element that `*print-length*` or a dot has cut off. */
const CUT = new Error('the rest of the list is not printed');

function block(run: Run, { colon, at, clauses, separators, closer }: Directive): Task<void> {
  const textOf = (clause: readonly Piece[] | undefined, otherwise: string): string => {
    if (!clause) return colon ? otherwise : '';
    if (clause.every((piece) => typeof piece === 'string')) return clause.join('');
    throw formatError(run.control, 'has a directive in the prefix or suffix of a block');
  };
  if (clauses.length > 3) throw formatError(run.control, 'has more than three parts in a block');
  const [before, body = [], after] = clauses.length > 1 ? clauses : [undefined, clauses[0]];
  const [prefix, suffix] = [textOf(before, '('), textOf(after, ')')];
  const list = at ? listFrom(run.args.items, null, run.args.index) : nextArgument(run);
  if (at) run.args.index = run.args.items.length;
  const brackets = { prefix, suffix, onEachLine: separators[0]?.at };
  return logicalBlock(run.port, list, brackets, function* (printer, elements) {
    const args = new Arguments(elements.items, elements.cut && CUT);
    try {
      const inner = { control: run.control, port: printer.port, args };
      yield* runPieces(inner, closer?.at ? withFills(body) : body);
    } catch (thrown) {
      if (thrown !== CUT) throw thrown;
      yield* printer.writeCut(elements);
    }
  });
}

export const bracket: Handler = (run, directive, parameters) =>
  directive.closer?.colon ? block(run, directive) : justify(run, directive, parameters);

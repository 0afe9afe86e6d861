import type { PrintStyle } from '../../../../../core/dialect';
import { PURE } from '../../../../../core/library/library';
import type { Task } from '../../../../../core/machine/task';
import { Float, asNatural } from '../../../../../core/numbers/tower';
import { StringPort } from '../../../../../core/text/ports';
import { VOID, type Value } from '../../../../../core/values/data';
import { Str } from '../../../../../core/values/string';
import { builtinParameter } from '../../../parameters';
import { outputPort } from '../../../ports';
import { QUOTABLE_PROPERTY } from '../../../printer/appearance';
import { prettyPrint, printTo, printsExpressions, printsSharing } from '../../../printer/print';
import { racket } from '../../../registry';
import { textBetween } from '../../../strings';
import { sym } from '../../../symbols';
import { PRINTS, definePrinter, writeText } from '../../shared/output/printing';

const { fn, task, predicate, constant } = racket;

fn('void', '&rest ignored', 'Returns the value that stands for no result.', () => VOID, PURE);
predicate('void?', 'value', 'Whether it stands for no result.', (value) => value === VOID);

definePrinter(racket, 'displayln', 'display', '\n', 'Displays a value and then a newline.');
definePrinter(racket, 'writeln', 'write', '\n', 'Writes a value and then a newline.');

for (const [name, ending, description] of [
  ['print', '', 'Writes a value as the REPL shows it.'],
  ['println', '\n', 'Writes a value as the REPL shows it, and then a newline.'],
] as const) {
  task(
    name,
    'value &optional port quote-depth',
    description,
    function* (value, port, depth) {
      yield* printTo(outputPort(port), value, 'repl', { quoted: depth === 1 });
      return writeText(port, ending);
    },
    PRINTS,
  );
}

fn(
  'write-string',
  'string &optional port start end',
  'Writes the characters of a string, and returns how many.',
  (string, port, start, end) => {
    const text = textBetween(string, start, end);
    writeText(port, text);
    return new Str(text).length;
  },
  PRINTS,
);

const columns = builtinParameter('pretty-print-columns', () => 79);

constant('pretty-print-columns', 'The width that pretty printing keeps to.', columns);
constant(
  'print-as-expression',
  'Whether print shows data with quotes and constructors.',
  printsExpressions,
);
constant(
  'prop:custom-print-quotable',
  "Says whether print quotes a structure that writes itself: 'never or 'always.",
  QUOTABLE_PROPERTY,
);
constant('print-graph', 'Whether all shared structure is printed with labels.', printsSharing);

function width(given: Value = columns.value): number {
  const isEndless = given === sym('infinity') || (given instanceof Float && given.value > 0);
  return isEndless ? Infinity : asNatural(given);
}

for (const [name, style] of [
  ['print', 'repl'],
  ['write', 'write'],
  ['display', 'display'],
] as const) {
  task(
    `pretty-${name}`,
    'value &optional port &key newline?',
    `Like ${name}, but breaks a long value into indented lines, and ends the last.`,
    function* (value, port, options) {
      yield* prettyPrint(outputPort(port), value, style, width());
      return options['newline?'] === false ? VOID : writeText(port, '\n');
    },
    PRINTS,
  );
}

const MODES = new Map<Value | undefined, PrintStyle>([
  [sym('write'), 'write'],
  [sym('display'), 'display'],
]);

task(
  'pretty-format',
  'value &optional columns &key mode',
  'A string of a value, broken into indented lines.',
  function* (value, given, { mode }): Task {
    const port = new StringPort();
    yield* prettyPrint(port, value, MODES.get(mode) ?? 'repl', width(given));
    return new Str(port.text);
  },
);

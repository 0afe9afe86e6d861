import type { PrintStyle } from '../../../../../core/dialect';
import { refused, wrongType } from '../../../../../core/fault';
import type { Keywords } from '../../../../../core/library/parameters';
import { mapTask, type Task } from '../../../../../core/machine/task';
import { allocate } from '../../../../../core/meter';
import { Float, asNatural } from '../../../../../core/numbers/tower';
import { Sym, VOID, type Value } from '../../../../../core/values/data';
import { Str } from '../../../../../core/values/string';
import { splitArguments } from '../../../keywords';
import { currentError, currentOutput, outputPort } from '../../../ports';
import { formatToString } from '../../../printer/format';
import { printForError, printToString } from '../../../printer/print';
import { racket } from '../../../registry';
import { joined, textOf } from '../../../strings';
import { PRINTS } from '../../shared/output/printing';

const { task } = racket;

task(
  'format',
  'form &rest values',
  'A string in which each ~a, ~s or ~v of the form is replaced by a value.',
  function* (form, args) {
    return new Str(yield* formatToString(textOf(form), args));
  },
);

function* formatTo(port: Value, form: Value, args: readonly Value[]): Task {
  outputPort(port).write(yield* formatToString(textOf(form), args));
  return VOID;
}

task(
  'printf',
  'form &rest values',
  'Writes what format would make.',
  (form, args) => formatTo(currentOutput.value, form, args),
  PRINTS,
);

task(
  'eprintf',
  'form &rest values',
  'Writes what format would make to the error port.',
  (form, args) => formatTo(currentError.value, form, args),
  PRINTS,
);

task(
  'fprintf',
  'port form &rest values',
  'Writes what format would make to a port.',
  formatTo,
  PRINTS,
);

const OPTIONS = [
  ...['separator', 'width', 'max-width', 'min-width', 'limit-marker', 'limit-prefix?', 'align'],
  ...['pad-string', 'left-pad-string', 'right-pad-string'],
];

const textOption = (value: Value | undefined, otherwise: string): string =>
  value === undefined ? otherwise : textOf(value);

function widthOption(value: Value | undefined, otherwise: number): number {
  if (value instanceof Float && value.value === Infinity) return Infinity;
  return value === undefined || value === false ? otherwise : asNatural(value);
}

/** `count` characters of a repeated text. Padding on the right ends with a whole copy. */
function padding(value: Value | undefined, count: number, side: 'left' | 'right'): string {
  const unit = Array.from(textOption(value, ' '));
  if (unit.length === 0) throw wrongType('non-empty string', value ?? null);
  allocate(Math.floor(count / 32));
  const whole = unit.join('').repeat(Math.floor(count / unit.length));
  const spare = count % unit.length;
  return side === 'left'
    ? whole + unit.slice(0, spare).join('')
    : unit.slice(unit.length - spare).join('') + whole;
}

function shareOnLeft(align: Value | undefined, missing: number): number {
  const name = align === undefined ? 'left' : align instanceof Sym && align.name;
  if (name === 'left') return 0;
  if (name === 'right') return missing;
  if (name === 'center') return Math.floor(missing / 2);
  throw refused("#:align must be 'left, 'center or 'right, not {}", [align ?? null]);
}

function fitted(whole: Str, options: Keywords, defaultMarker: string): Str {
  const max = widthOption(options['max-width'] ?? options.width, Infinity);
  const min = widthOption(options['min-width'] ?? options.width, 0);
  if (min > max) throw refused('the least width, {}, is more than the greatest, {}', [min, max]);
  if (whole.length > max) {
    const marker = textOption(options['limit-marker'], defaultMarker);
    const kept = max - Array.from(marker).length;
    if (kept < 0) throw refused('the limit marker is longer than the width, {}', [max]);
    const keepsEnd = (options['limit-prefix?'] ?? false) !== false;
    return new Str(
      keepsEnd ? marker + whole.slice(whole.length - kept) : whole.slice(0, kept) + marker,
    );
  }
  const missing = Math.max(min - whole.length, 0);
  const left = shareOnLeft(options.align, missing);
  const pad = options['pad-string'];
  return new Str(
    padding(options['left-pad-string'] ?? pad, left, 'left') +
      whole.text +
      padding(options['right-pad-string'] ?? pad, missing - left, 'right'),
  );
}

function defineJoiner(
  name: string,
  style: PrintStyle,
  show: (value: Value, style: PrintStyle) => Task<string>,
  description: string,
): void {
  const [separator, marker] = style === 'display' ? ['', ''] : [' ', '...'];
  // A parameter list cannot have both a rest and keywords, so the keywords are split off here.
  const traits = { pure: false, keys: OPTIONS };
  function* join(args: Value[]): Task {
    const [values, options] = splitArguments(args);
    const texts = yield* mapTask(values, (value) => show(value, style));
    const whole = joined(texts, textOption(options.separator, separator));
    return values.length === args.length ? whole : fitted(whole, options, marker);
  }
  task(name, '&rest values', description, join, traits);
}

defineJoiner(
  '~a',
  'display',
  printToString,
  'A string of values as displayed, fitted to a #:width.',
);
defineJoiner('~s', 'write', printToString, 'A string of values as written, fitted to a #:width.');
defineJoiner('~v', 'repl', printToString, 'A string of values as printed, fitted to a #:width.');
defineJoiner('~e', 'repl', printForError, 'A string of values as an error message shows them.');
defineJoiner('~.a', 'display', printForError, 'Like ~a, but cuts long values short.');
defineJoiner('~.s', 'write', printForError, 'Like ~s, but cuts long values short.');
defineJoiner('~.v', 'repl', printForError, 'Like ~v, but cuts long values short.');

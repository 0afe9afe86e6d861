import { wrongType } from '../../../../core/fault';
import { builtin } from '../../../../core/library/builtin';
import { call } from '../../../../core/machine/request';
import { perform, type Task } from '../../../../core/machine/task';
import { asNatural, asReal, toDouble } from '../../../../core/numbers/tower';
import { Cons, LispObject, values, type Value } from '../../../../core/values/data';
import { areEquivalent } from '../../../../core/values/equality';
import { Str } from '../../../../core/values/string';
import { EQUAL } from '../../equality';
import { DispatchTable, asDispatchTable, dispatchFunction } from '../../printer/dispatch';
import { logicalBlock, markLayout } from '../../printer/logical-block';
import { FILL, LINEAR, indent, newline, type Mark } from '../../printer/marks';
import { writeObject } from '../../printer/print';
import type { Elements, Printer } from '../../printer/printer';
import { fn, task } from '../../registry';
import { outputPort } from '../../streams';
import { stringText } from '../../strings';
import { T, isGiven, keyword, truthValue } from '../../symbols';

function choice<Name extends string>(value: Value, names: readonly Name[]): Name {
  const found = names.find((name) => keyword(name) === value);
  if (found) return found;
  throw wrongType(`keyword such as ${names.map((name) => `:${name}`).join(' or ')}`, value);
}

function mark(stream: Value | undefined, made: Mark): null {
  markLayout(outputPort(stream), made);
  return null;
}

fn(
  'pprint-newline',
  'kind &optional stream',
  'Marks a place where a line may break.',
  (kind, stream) => mark(stream, newline(choice(kind, ['linear', 'fill', 'miser', 'mandatory']))),
);

fn(
  'pprint-indent',
  'relative-to n &optional stream',
  'Sets the indentation of the next lines of a logical block.',
  (from, amount, stream) =>
    mark(stream, indent(choice(from, ['block', 'current']), Math.trunc(toDouble(asReal(amount))))),
);

const tab = (kind: string, column: Value, step: Value): Mark => ({
  mark: 'tab',
  column: asNatural(column),
  step: asNatural(step),
  relative: kind.endsWith('relative'),
  inSection: kind.startsWith('section'),
});

fn(
  'pprint-tab',
  'kind column step &optional stream',
  'Moves to a column inside a logical block.',
  (kind, column, step, stream) => {
    const name = choice(kind, ['line', 'section', 'line-relative', 'section-relative']);
    return mark(stream, tab(name, column, step));
  },
);

/** How far the body of a `pprint-logical-block` has come through its list. */
class Walk extends LispObject {
  index = 0;

  constructor(
    readonly printer: Printer,
    readonly elements: Elements,
  ) {
    super();
  }

  get noun(): string {
    return 'logical block';
  }
}

task(
  '%logical-block',
  'stream list prefix line-prefix suffix body',
  'Does the work of `pprint-logical-block`.',
  function* (stream, list, prefix, linePrefix, suffix, body) {
    const brackets = {
      prefix: stringText(linePrefix ?? prefix ?? new Str('')),
      suffix: stringText(suffix ?? new Str('')),
      onEachLine: linePrefix !== null,
    };
    yield* logicalBlock(outputPort(stream), list, brackets, function* (printer, elements) {
      yield call(body, printer.port, new Walk(printer, elements));
    });
    return null;
  },
);

fn('%block-exhausted', 'walk', 'Whether a logical block has used up its list.', (value) => {
  const { index, elements } = value as Walk;
  return truthValue(index >= elements.items.length && !elements.cut);
});

task(
  '%block-next',
  'walk',
  'A list of the next element of a logical block, or nil once the list has been cut short.',
  function* (value) {
    const walk = value as Walk;
    const { printer, elements } = walk;
    const item = elements.items[walk.index];
    // A block with no list still counts what it takes against *print-length*.
    const isTooLong = walk.index++ >= printer.settings.length;
    if (item !== undefined || !(elements.cut ?? isTooLong)) return new Cons(item ?? null, null);
    yield* printer.writeCut({ ...elements, cut: elements.cut ?? 'length' });
    return null;
  },
);

function* writeSpaced(stream: Value, list: Value, colon: Value | undefined, marks: Mark[]): Task {
  const brackets = colon === null ? { prefix: '', suffix: '' } : { prefix: '(', suffix: ')' };
  const gap = [' ', ...marks];
  yield* logicalBlock(outputPort(stream), list, brackets, function* (printer, elements) {
    for (const [index, item] of elements.items.entries()) {
      if (index > 0) printer.gap(gap);
      yield* printer.writeTask(item);
    }
    if (!elements.cut) return;
    if (elements.items.length > 0) printer.gap(gap);
    yield* printer.writeCut(elements);
  });
  return null;
}

task(
  'pprint-fill',
  'stream list &optional brackets at-sign',
  'Writes a list with as many elements on each line as fit.',
  (stream, list, colon) => writeSpaced(stream, list, colon, [FILL]),
);

task(
  'pprint-linear',
  'stream list &optional brackets at-sign',
  'Writes a list on one line, or else each element on its own.',
  (stream, list, colon) => writeSpaced(stream, list, colon, [LINEAR]),
);

task(
  'pprint-tabular',
  'stream list &optional brackets at-sign width',
  'Writes a list in columns.',
  (stream, list, colon, _, width) =>
    writeSpaced(stream, list, colon, [tab('section-relative', 0, width ?? 16), FILL]),
);

fn(
  'copy-pprint-dispatch',
  '&optional table',
  'A copy of a table of rules for pretty printing; for nil, of the standard one.',
  (table) => new DispatchTable(table === null ? [] : asDispatchTable(table).entries),
);

fn(
  'set-pprint-dispatch',
  'type function &optional priority table',
  'Makes a function the pretty printer of a type, or with nil removes the rule.',
  (type, printer, priority, given) => {
    const table = asDispatchTable(given);
    const entries = table.entries.filter((entry) => !areEquivalent(EQUAL, entry.type, type));
    if (isGiven(printer))
      entries.unshift({ type, printer, priority: toDouble(asReal(priority ?? 0)) });
    table.entries = entries.sort((first, second) => second.priority - first.priority);
    return null;
  },
);

function* writePlainly(stream: Value, object: Value): Task {
  yield* writeObject(outputPort(stream), object);
  return object;
}

task(
  'pprint-dispatch',
  'object &optional table',
  'The function that would pretty-print the object, and whether the program supplied it.',
  function* (object, table) {
    const own =
      table === null ? undefined : yield* dispatchFunction(object, asDispatchTable(table));
    if (own !== undefined) return values(own, T);
    const plain = builtin('write', 'stream object', (...args) => perform(writePlainly(...args)));
    return values(plain, null);
  },
);

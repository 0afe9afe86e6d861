import { refused } from '../../../core/fault';
import { binding } from '../../../core/machine/extent';
import { apply, call } from '../../../core/machine/request';
import type { Task } from '../../../core/machine/task';
import type { OutputPort } from '../../../core/text/ports';
import { Cons, type Value } from '../../../core/values/data';
import { toArray } from '../../../core/values/lists';
import { specialCell, specialValue } from '../globals';
import { standardClass } from '../objects/classes';
import { layoutOf } from '../objects/layout';
import { peekSlot } from '../objects/slots';
import { packages } from '../packages';
import { printToString } from '../printer/print';
import { isString, stringText } from '../strings';
import { isGiven, sym } from '../symbols';
import type { Condition } from './condition';
import type { Report } from './portrait';

const MARGIN = 80;

function printIn(hole: string, value: Value): Task<string> {
  const printing = printToString(value, hole !== '{a}');
  if (hole !== '{q}' && hole !== '{t}') return printing;
  const { keywords, standard } = packages();
  return binding([[specialCell('*package*'), hole === '{q}' ? keywords : standard]], printing);
}

function* fillIn(template: string, values: Iterator<Value, undefined>): Task<string> {
  let text = '';
  for (const [index, part] of template.split(/(\{[aqt]?\})/).entries()) {
    text += index % 2 === 0 ? part : yield* printIn(part, values.next().value ?? null);
  }
  return text;
}

/** `~` stands for a space at which a line is not broken. */
function* writeBlock(
  text: string,
  values: Iterator<Value, undefined>,
  port: OutputPort,
): Task<void> {
  const newline = `\n${' '.repeat(port.column)}`;
  const margin = specialValue('*print-right-margin*');
  const width = typeof margin === 'number' ? margin : MARGIN;
  const parts = text.split(/(\n *| )/);
  for (let index = 0; index < parts.length; index += 2) {
    const gap = parts[index - 1] ?? '';
    const word = yield* fillIn((parts[index] ?? '').replaceAll('~', ' '), values);
    const overflows = gap === ' ' && port.column + word.length + 1 > width;
    port.write((overflows ? newline : gap.replace('\n', newline)) + word);
  }
}

export function* writeReport(report: Report, port: OutputPort): Task<void> {
  const { text, values = [], isBlock, references = [] } = report;
  if (isBlock && specialValue('*print-pretty*') !== null)
    yield* writeBlock(text, values.values(), port);
  else port.write(yield* fillIn(isBlock ? text.replace(/\n *|~/g, ' ') : text, values.values()));
  if (references.length > 0) port.write('\nSee also:');
  for (const reference of references) port.write(`\n  The ANSI Standard, ${reference}`);
}

type Slots = (name: string) => Value;

const caseFailureReport = (datum: Value, operator: Value, possibilities: Value): Report => ({
  text: '{}~fell~through~{}~expression. Wanted~one~of~{}.',
  values: [datum, operator, possibilities],
  isBlock: true,
});

/** By class. A condition has the report of the first of its classes that has one. */
const STANDARD_REPORTS: Record<string, (slot: Slots, type: Value) => Report> = {
  condition: (_, type) => ({ text: 'Condition {q} was signalled.', values: [type] }),
  'type-error': (slot) => ({
    text: 'The value\n  {}\nis not of type\n  {t}',
    values: [slot('datum'), slot('expected-type')],
    isBlock: true,
  }),
  'case-failure': (slot) => caseFailureReport(slot('datum'), slot('name'), slot('possibilities')),
  'arithmetic-error': (slot, type) => ({
    text: `arithmetic error {} signalled${slot('operation') === null ? '' : '\nOperation was {}.'}`,
    values: [type, new Cons(slot('operation'), slot('operands'))],
  }),
  'unbound-variable': (slot) => ({ text: 'The variable {} is unbound.', values: [slot('name')] }),
  'undefined-function': (slot) => ({
    text: 'The function {q} is undefined.',
    values: [slot('name')],
  }),
  'unbound-slot': (slot) => ({
    text: 'The slot {q} is unbound in the object {a}.',
    values: [slot('name'), slot('instance')],
    isBlock: true,
  }),
  'end-of-file': (slot) => ({ text: 'end of file on {}', values: [slot('stream')] }),
  'print-not-readable': (slot) => ({
    text: '{} cannot be printed readably.',
    values: [slot('object')],
  }),
};

/** Writes a `:report` option: a string as it is, or else by calling it with `args` and the port. */
export function* writeOption(report: Value, args: readonly Value[], port: OutputPort): Task<void> {
  if (isString(report)) port.write(stringText(report));
  else yield call(report, ...args, port);
}

export function* reportCondition(condition: Condition, port: OutputPort): Task<void> {
  if (condition.report) return yield* writeReport(condition.report, port);
  const slot: Slots = (name) => peekSlot(condition, name) ?? null;
  const { owner } = condition.layout;
  const standard = new Map(
    Object.entries(STANDARD_REPORTS).map(([name, make]) => [standardClass(name), make]),
  );
  for (const type of layoutOf(owner).precedence.keys()) {
    const { report } = type.definition;
    if (isGiven(report)) return yield* writeOption(report, [condition], port);
    const make = standard.get(type);
    if (make) return yield* writeReport(make(slot, owner.name), port);
    if (type !== standardClass('simple-condition')) continue;
    if (slot('format-control') === null)
      throw refused('{} has no format control to report with', [condition]);
    yield apply(sym('format'), [
      port,
      slot('format-control'),
      ...toArray(slot('format-arguments')),
    ]);
    return;
  }
}

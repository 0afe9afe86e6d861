import type { Task } from '../../../core/machine/task';
import { Cons, Sym, type Value } from '../../../core/values/data';
import { sym } from '../symbols';
import type { Elements, Printer } from './printer';
import { DATA, shapeOf, type Shape } from './shapes';

const BACKQUOTE_MARKS = new Map([
  [sym('quasiquote'), '`'],
  [sym('unquote'), ','],
  [sym('unquote-splicing'), ',@'],
]);
const QUOTE_MARKS = new Map([
  [sym('quote'), "'"],
  [sym('function'), "#'"],
]);

const markOf = ({ car, cdr }: Cons, marks: ReadonlyMap<Sym, string>): string | undefined =>
  car instanceof Sym && cdr instanceof Cons && cdr.cdr === null ? marks.get(car) : undefined;

/** A backquote or a comma is a list only inside Conslab, so it is never shown as one. */
const isBackquoted = (list: Cons): boolean => markOf(list, BACKQUOTE_MARKS) !== undefined;

function* writeAbbreviated(printer: Printer, list: Cons, mark: string): Task<void> {
  const operand = (list.cdr as Cons).car;
  const wouldJoin = mark === ',' && operand instanceof Sym && /^[@.]/.test(operand.name);
  // It is no level of its own, but only a level can notice a cycle such as #1='#1#.
  const isChain = operand instanceof Cons && printer.settings.level === Infinity;
  const landmark = isChain ? printer.descend(list) : undefined;
  printer.port.write(wouldJoin ? ', ' : mark);
  const rest = printer.write(operand);
  if (rest) yield rest;
  if (landmark !== undefined) printer.ascend(landmark);
}

/** Writes a list whose label, if it has one, has been written. */
export function writeList(printer: Printer, list: Cons): Task<void> {
  const mark =
    markOf(list, BACKQUOTE_MARKS) ??
    (printer.settings.pretty ? markOf(list, QUOTE_MARKS) : undefined);
  if (mark !== undefined) return writeAbbreviated(printer, list, mark);
  return writeShaped(printer, list, printer.layout ? shapeOf(list) : DATA);
}

function writeElement(printer: Printer, item: Value, shape?: Shape): Task<void> | undefined {
  const isList = item === null || (item instanceof Cons && !isBackquoted(item));
  if (!shape || !isList) return printer.write(item);
  return printer.introduce(item) ? writeShaped(printer, item, shape) : undefined;
}

export function* writeElements(printer: Printer, elements: Elements, shape: Shape): Task<void> {
  const { items, cut } = elements;
  for (let index = 0; index < items.length && !printer.isStopped; index++) {
    const item = items[index] as Value;
    const slot = shape(index, item);
    printer.gap(slot.gap);
    const rest = writeElement(printer, item, slot.shape);
    if (rest) yield rest;
  }
  if (!cut) return;
  printer.gap(shape(items.length, null).gap);
  yield printer.writeCut(elements);
}

function* writeShaped(printer: Printer, list: Value, shape: Shape): Task<void> {
  const landmark = printer.descend(list);
  if (landmark === undefined) return;
  printer.open('(', ')');
  yield* writeElements(printer, printer.elements(list, isBackquoted), shape);
  printer.close(')');
  printer.ascend(landmark);
}

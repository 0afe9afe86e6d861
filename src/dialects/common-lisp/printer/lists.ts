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

const abbreviationOf = (printer: Printer, list: Cons): string | undefined =>
  markOf(list, BACKQUOTE_MARKS) ??
  (printer.settings.pretty ? markOf(list, QUOTE_MARKS) : undefined);

const ownShape = (printer: Printer, list: Cons): Shape => (printer.layout ? shapeOf(list) : DATA);

/** Writes a list whose label, if it has one, has been written. */
export function writeList(printer: Printer, list: Cons): Task<void> {
  const mark = abbreviationOf(printer, list);
  if (mark !== undefined) return writeAbbreviated(printer, list, mark);
  return writeShaped(printer, list, ownShape(printer, list));
}

/** The shape of an element that is written as a list in brackets. `imposed` comes from its place. */
function innerShape(printer: Printer, item: Value, imposed: Shape | undefined): Shape | undefined {
  if (!(item instanceof Cons)) return item === null ? imposed : undefined;
  if (imposed) return isBackquoted(item) ? undefined : imposed;
  return printer.dispatches || abbreviationOf(printer, item) ? undefined : ownShape(printer, item);
}

interface OpenList {
  readonly elements: Elements;
  readonly shape: Shape;
  readonly landmark: Value;
  index: number;
}

/** Lists inside lists wait on a stack of its own, which costs far less than a task for each. */
function* writeShaped(printer: Printer, whole: Value, outermost: Shape): Task<void> {
  const open: OpenList[] = [];
  const enter = (list: Value, shape: Shape): void => {
    const landmark = printer.descend(list);
    if (landmark === undefined) return;
    printer.open('(', ')');
    open.push({ elements: printer.elements(list, isBackquoted), shape, landmark, index: 0 });
  };
  enter(whole, outermost);
  for (let top = open.at(-1); top; top = open.at(-1)) {
    const { elements, shape, index } = top;
    const item = printer.isStopped ? undefined : elements.items[top.index++];
    if (item === undefined) {
      if (elements.cut) {
        printer.gap(shape(index, null).gap);
        yield printer.writeCut(elements);
      }
      printer.close(')');
      printer.ascend(top.landmark);
      open.pop();
      continue;
    }
    const slot = shape(index, item);
    const inner = innerShape(printer, item, slot.shape);
    printer.gap(slot.gap);
    if (inner) {
      if (printer.introduce(item)) enter(item, inner);
    } else {
      const rest = printer.write(item);
      if (rest) yield rest;
    }
  }
}

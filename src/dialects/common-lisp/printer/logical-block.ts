import type { Task } from '../../../core/machine/task';
import type { OutputPort } from '../../../core/text/ports';
import { Cons, type Value } from '../../../core/values/data';
import { Layout } from './layout';
import type { Mark } from './marks';
import { Printer, type Elements } from './printer';
import { currentSettings, isOn } from './settings';

export interface Brackets {
  readonly prefix: string;
  readonly suffix: string;
  /** Whether the prefix starts every line of the block. */
  readonly onEachLine?: boolean;
}

export type BlockBody = (printer: Printer, elements: Elements) => Task<unknown>;

/** What `pprint-logical-block` does. Something that is not a list is just written. */
export function logicalBlock(
  port: OutputPort,
  list: Value,
  { prefix, suffix, onEachLine }: Brackets,
  body: BlockBody,
): Task<void> {
  function* writeBlock(printer: Printer): Task<void> {
    const isIntroduced = printer.nesting.introduced === list;
    printer.nesting.introduced = null;
    if (!isIntroduced && !printer.introduce(list)) return;
    const landmark = printer.descend(null);
    if (landmark === undefined) return;
    printer.open(prefix, suffix, onEachLine);
    yield printer.runLisp(body(printer, printer.elements(list)));
    printer.close(suffix);
    printer.ascend(landmark);
  }
  const outer = new Printer(port, currentSettings());
  if (list !== null && !(list instanceof Cons)) return outer.writeTask(list);
  return outer.labelled((printer) => printer.laidOut(writeBlock));
}

/** A mark means something only inside a logical block, and while `*print-pretty*` is on. */
export function markLayout(port: OutputPort, mark: Mark): void {
  if (port instanceof Layout && isOn('pretty')) port.mark(mark);
}

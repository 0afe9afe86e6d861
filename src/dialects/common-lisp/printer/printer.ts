import { Fault } from '../../../core/fault';
import { binding } from '../../../core/machine/extent';
import { call } from '../../../core/machine/request';
import { deep, type Task } from '../../../core/machine/task';
import { spend } from '../../../core/meter';
import type { OutputPort } from '../../../core/text/ports';
import { Cons, Sym, type LispObject, type Value } from '../../../core/values/data';
import { BroadcastStream } from '../streams';
import { truthValue } from '../symbols';
import { atomText, takesLabel } from './atoms';
import { dispatchFunction, hasDispatchEntries } from './dispatch';
import { appearanceOf, type Appearance } from './hooks';
import { Layout } from './layout';
import { writeList } from './lists';
import { CLOSE, type Mark } from './marks';
import { Labels, currentNesting, nestingCell, type Nesting } from './nesting';
import { writeAppearance } from './objects';
import { printCell, type Settings } from './settings';

/** The elements of a list that are to be printed, and why the list was cut, if it was. */
export interface Elements {
  readonly items: Value[];
  readonly cut: 'length' | 'tail' | undefined;
  readonly tail: Value;
}

/** Writes objects to one port under one set of settings. */
export class Printer {
  /** Present when lines may be broken. */
  readonly layout: Layout | undefined;
  /** Whether the program has rules of its own for pretty printing. */
  readonly dispatches: boolean;

  constructor(
    readonly port: OutputPort,
    readonly settings: Settings,
    readonly nesting: Nesting = currentNesting(),
  ) {
    const isPretty = settings.pretty && !nesting.excerpt;
    this.layout = isPretty && port instanceof Layout ? port : undefined;
    this.dispatches = isPretty && hasDispatchEntries();
  }

  get isStopped(): boolean {
    return this.nesting.excerpt?.isFull ?? false;
  }

  /** Writes an atom there and then. For anything else it gives the task that does it. */
  write(value: Value): Task<void> | undefined {
    if (this.isStopped) return undefined;
    const text = this.dispatches ? undefined : atomText(value, this.settings);
    if (text === undefined) return this.labelled((printer) => printer.writeCompound(value));
    if (this.introduce(value)) this.port.write(text);
    return undefined;
  }

  *writeTask(value: Value): Task<void> {
    const rest = this.write(value);
    if (rest) yield rest;
  }

  /** Does some printing, twice over if `*print-circle*` is on and no outer printer has begun. */
  labelled(print: (printer: Printer) => Task<void>): Task<void> {
    return this.settings.circle && !this.nesting.labels ? this.twice(print) : print(this);
  }

  /** Does some printing in which lines may break, if the settings allow that. */
  laidOut(print: (printer: Printer) => Task<void>): Task<void> {
    const isReady = this.layout ?? this.nesting.excerpt ?? !this.settings.pretty;
    return isReady ? print(this) : this.throughLayout(print);
  }

  /** Writes the label of a value, if any, and says whether its contents must follow. */
  introduce(value: Value): boolean {
    const { labels } = this.nesting;
    return !labels || !takesLabel(value) || labels.introduce(value, this.port);
  }

  /** Goes a level down, into `value` if that is known. Gives what `ascend` needs, or writes `#`. */
  descend(value: Value): Value | undefined {
    const { nesting, settings } = this;
    if (nesting.depth >= settings.level) {
      this.port.write('#');
      return undefined;
    }
    const { landmark } = nesting;
    const isEndless = settings.level === Infinity && !nesting.labels;
    if (value !== null && value === landmark && isEndless) throw new Fault({ id: 'circular-list' });
    nesting.depth++;
    if ((nesting.depth & (nesting.depth - 1)) === 0) nesting.landmark = value;
    return landmark;
  }

  ascend(landmark: Value): void {
    this.nesting.depth--;
    this.nesting.landmark = landmark;
  }

  open(prefix: string, suffix: string, onEachLine = false): void {
    this.port.write(prefix);
    this.layout?.mark({ mark: 'open', linePrefix: onEachLine ? prefix : '', suffix });
  }

  close(suffix: string): void {
    this.layout?.mark(CLOSE);
    this.port.write(suffix);
  }

  gap(pieces: readonly (string | Mark)[]): void {
    for (const piece of pieces) {
      if (typeof piece === 'string') this.port.write(piece);
      else this.layout?.mark(piece);
    }
  }

  /** `endsAt` picks out a tail that must be printed after a dot. */
  elements(list: Value, endsAt?: (tail: Cons) => boolean): Elements {
    const { labels, excerpt } = this.nesting;
    const limit = Math.min(this.settings.length, excerpt?.maxLength ?? Infinity);
    const items: Value[] = [];
    let landmark: Value = null;
    let tail = list;
    for (; tail instanceof Cons; tail = tail.cdr) {
      const count = items.length;
      if (count >= limit) return { items, cut: 'length', tail };
      if (count > 0 && (endsAt?.(tail) || labels?.cutsAt(tail))) break;
      if (tail === landmark && limit === Infinity) throw new Fault({ id: 'circular-list' });
      if ((count & (count - 1)) === 0) landmark = tail;
      items.push(tail.car);
    }
    spend(items.length);
    return { items, cut: tail === null ? undefined : 'tail', tail };
  }

  /** Writes what stands for the rest of a list that was cut. */
  *writeCut({ cut, tail }: Elements): Task<void> {
    this.port.write(cut === 'length' ? '...' : '. ');
    if (cut === 'tail') yield* this.writeTask(tail);
  }

  /** Runs Lisp code whose own printing is part of this printer's. */
  runLisp<T>(task: Task<T>): Task<T> {
    const { escape, readably } = this.settings;
    const bindings = [
      [nestingCell(), this.nesting.copy()],
      [printCell('escape'), truthValue(escape)],
      [printCell('readably'), truthValue(readably)],
    ] as const;
    return binding(bindings, task);
  }

  /** Prints an object in a given way, whatever its class says. */
  writeAs(value: LispObject, appearance: Appearance): Task<void> {
    return writeAppearance(this, value, appearance);
  }

  private *writeCompound(value: Value): Task<void> {
    if (!this.introduce(value)) return;
    this.nesting.introduced = value;
    const custom = this.dispatches ? yield* dispatchFunction(value) : undefined;
    const text = this.dispatches ? atomText(value, this.settings) : undefined;
    if (custom !== undefined) {
      yield this.laidOut((printer) => printer.runLisp(callPrinter(custom, printer.port, value)));
    } else if (text !== undefined) this.port.write(text);
    else if (value instanceof Cons) yield* this.laidOut((printer) => writeList(printer, value));
    else if (typeof value === 'object' && value !== null && !(value instanceof Sym)) {
      yield* this.writeAs(value, appearanceOf(value, this.settings.escape));
    }
  }

  private *twice(print: (printer: Printer) => Task<void>): Task<void> {
    const labels = new Labels();
    for (const port of [new BroadcastStream([]), this.port]) {
      const nesting = Object.assign(this.nesting.copy(), { labels });
      yield* deep(print(new Printer(port, this.settings, nesting)));
      labels.searching = false;
    }
  }

  private *throughLayout(print: (printer: Printer) => Task<void>): Task<void> {
    const layout = new Layout(this.port);
    yield* print(new Printer(layout, this.settings, this.nesting));
    layout.finish();
  }
}

function* callPrinter(printer: Value, port: OutputPort, value: Value): Task<void> {
  yield call(printer, port, value);
}

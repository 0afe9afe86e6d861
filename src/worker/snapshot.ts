import type { Session } from '../core/session';
import { Cons, type Value } from '../core/values/data';
import type { Heap, HeapCell, Root, Slot } from '../diagram/heap';

/** The most cells in one picture. A pointer to any other is drawn as "…". */
const MAX_CELLS = 120;

export interface Labelled {
  readonly value: Value;
  readonly label?: string;
}

/** Copies cells out of a world, and gives each the same id in every copy. */
export class Photographer {
  private readonly ids = new Map<Cons, number>();

  constructor(private readonly session: Session) {}

  async take(
    values: readonly Labelled[],
    newsOf: (cell: Cons) => HeapCell['news'] = () => undefined,
  ): Promise<Heap> {
    // The labelled cells and those near them come first, in case there is not room for all.
    const shown = new Set<Cons>();
    for (const labelled of [true, false]) {
      const queue = values
        .filter(({ label }) => (label !== undefined) === labelled)
        .map(({ value }) => value);
      for (const value of queue) {
        if (!(value instanceof Cons) || shown.has(value) || shown.size >= MAX_CELLS) continue;
        shown.add(value);
        queue.push(value.car, value.cdr);
      }
    }
    const slot = async (value: Value): Promise<Slot> => {
      if (value === null) return { kind: 'empty' };
      if (!(value instanceof Cons))
        return { kind: 'atom', text: await this.session.print(value, 'write', 80) };
      return shown.has(value)
        ? { kind: 'cell', id: this.idOf(value) }
        : { kind: 'atom', text: '…' };
    };
    const cells: HeapCell[] = [];
    for (const cell of shown)
      cells.push({
        id: this.idOf(cell),
        car: await slot(cell.car),
        cdr: await slot(cell.cdr),
        news: newsOf(cell),
      });
    const roots = values.flatMap(({ value, label }): Root[] =>
      value instanceof Cons && shown.has(value) ? [{ id: this.idOf(value), label }] : [],
    );
    return { cells, roots };
  }

  private idOf(cell: Cons): number {
    if (!this.ids.has(cell)) this.ids.set(cell, this.ids.size);
    return this.ids.get(cell) as number;
  }
}

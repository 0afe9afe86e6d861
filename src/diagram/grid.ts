import type { Heap, HeapCell } from './heap';

export interface Position {
  readonly column: number;
  readonly row: number;
}

/** Cells joined by their `cdr`s, which stand in one row, with the chains that hang from their `car`s. */
interface Chain {
  readonly cells: HeapCell[];
  readonly below: Map<number, Chain>;
  width: number;
}

/** Gives each cell to one chain. A cell that is met again stays where it was first put. */
function claim(start: HeapCell, cells: Map<number, HeapCell>): Chain {
  const chain: Chain = { cells: [], below: new Map(), width: 0 };
  for (
    let cell: HeapCell | undefined = start;
    cell;
    cell = cell.cdr.kind === 'cell' ? cells.get(cell.cdr.id) : undefined
  ) {
    cells.delete(cell.id);
    chain.cells.push(cell);
  }
  chain.width = chain.cells.length + Number(chain.cells.at(-1)?.cdr.kind === 'atom');
  for (const [index, { car }] of chain.cells.entries()) {
    const child = car.kind === 'cell' && cells.get(car.id);
    if (!child) continue;
    const inner = claim(child, cells);
    chain.below.set(index, inner);
    chain.width = Math.max(chain.width, index + inner.width);
  }
  return chain;
}

/**
 * Puts each reachable cell on a grid: `cdr` to the right, `car` downwards. An atom takes the place
 * beside or below its cell. Sublists are placed from the right, so the way down to each stays clear.
 */
export function placeCells(heap: Heap): Map<number, Position> {
  const unclaimed = new Map(heap.cells.map((cell) => [cell.id, cell]));
  const positions = new Map<number, Position>();
  /** The first free row of each column. */
  const skyline: number[] = [];

  const put = (chain: Chain, column: number, row: number): void => {
    for (const [index, cell] of chain.cells.entries()) {
      positions.set(cell.id, { column: column + index, row });
      skyline[column + index] = row + (cell.car.kind === 'atom' ? 2 : 1);
      if (cell.cdr.kind === 'atom') skyline[column + index + 1] = row + 1;
    }
    for (const [index, inner] of [...chain.below].reverse()) {
      const under = Array.from(
        { length: inner.width },
        (_, offset) => skyline[column + index + offset] ?? 0,
      );
      put(inner, column + index, Math.max(...under));
    }
  };

  // A list is drawn from its head, though a variable may point into the middle of it.
  const inner = new Set(
    heap.cells.flatMap(({ car, cdr }) =>
      [car, cdr].flatMap((slot) => (slot.kind === 'cell' ? slot.id : [])),
    ),
  );
  for (const { id } of heap.roots.toSorted(
    (a, b) => Number(inner.has(a.id)) - Number(inner.has(b.id)),
  )) {
    const start = unclaimed.get(id);
    if (start) put(claim(start, unclaimed), 0, Math.max(0, ...Object.values(skyline)));
  }
  return positions;
}

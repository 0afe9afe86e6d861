import { placeCells, type Position } from './grid';
import type { Heap, HeapCell } from './heap';

export type Point = readonly [x: number, y: number];

export interface Box {
  readonly cell: HeapCell;
  readonly x: number;
  readonly y: number;
  /** It is the cell to keep in view: one that has just changed, or else the last root. */
  readonly isFocus: boolean;
}

export interface Arrow {
  readonly key: string;
  /** From its dot or label to its tip, by straight lines. */
  readonly points: readonly Point[];
  readonly changed: boolean;
}

export interface Caption {
  readonly key: string;
  readonly kind: 'atom' | 'label';
  readonly text: string;
  /** All of the text, where `text` had to be cut. */
  readonly full: string;
  readonly x: number;
  readonly y: number;
  readonly anchor: 'start' | 'middle';
}

export interface Picture {
  readonly width: number;
  readonly height: number;
  readonly boxes: readonly Box[];
  readonly arrows: readonly Arrow[];
  readonly captions: readonly Caption[];
}

export const CELL_WIDTH = 48;
export const CELL_HEIGHT = 24;
const COLUMN = 74;
/** Below each row, for the arrows that have to go round. */
const GUTTER = 22;
const LINE = 15;
const MARGIN = 26;
const HALF = CELL_WIDTH / 2;

/** Texts are cut so that they stay inside their column. */
const cut = (text: string, length: number): string => {
  const characters = Array.from(text);
  return characters.length > length ? `${characters.slice(0, length - 1).join('')}…` : text;
};

class Drawing {
  readonly boxes: Box[] = [];
  readonly arrows: Arrow[] = [];
  readonly captions: Caption[] = [];
  private readonly positions: Map<number, Position>;
  private readonly labels = new Map<number, string[]>();
  private readonly rowTops: number[] = [];
  private readonly focus: number | undefined;
  private detours = 0;

  constructor(heap: Heap) {
    this.positions = placeCells(heap);
    this.focus = (heap.cells.find(({ news }) => news) ?? heap.roots.at(-1))?.id;
    for (const { id, label } of heap.roots) {
      if (label !== undefined) this.labels.set(id, [...(this.labels.get(id) ?? []), label]);
    }
    const headroom: number[] = [];
    let rows = 0;
    for (const [id, { row }] of this.positions) {
      const count = this.labels.get(id)?.length ?? 0;
      headroom[row] = Math.max(headroom[row] ?? 0, count > 0 ? (count + 1) * LINE : 0);
      rows = Math.max(rows, row + 2);
    }
    for (let row = 0, y = 6; row < rows; row++, y += CELL_HEIGHT + GUTTER)
      this.rowTops.push((y += headroom[row] ?? 0));
    for (const cell of heap.cells) this.draw(cell);
  }

  private corner({ column, row }: Position): Point {
    return [MARGIN + column * COLUMN, this.rowTops[row] ?? 0];
  }

  private draw(cell: HeapCell): void {
    const position = this.positions.get(cell.id);
    if (!position) return;
    const [x, y] = this.corner(position);
    this.boxes.push({ cell, x, y, isFocus: cell.id === this.focus });
    this.drawSlot(cell, 'car', position);
    this.drawSlot(cell, 'cdr', position);
    const labels = this.labels.get(cell.id) ?? [];
    for (const [index, full] of labels.entries()) {
      const baseline = y - LINE * (labels.length - index) - 3;
      this.captions.push({
        key: `label ${cell.id} ${index}`,
        kind: 'label',
        text: cut(full, 9),
        full,
        x: x + 17,
        y: baseline,
        anchor: 'start',
      });
    }
    if (labels.length > 0)
      this.arrows.push({
        key: `label ${cell.id}`,
        points: [
          [x + HALF, y - LINE + 1],
          [x + HALF, y],
        ],
        changed: false,
      });
  }

  private drawSlot(cell: HeapCell, side: 'car' | 'cdr', position: Position): void {
    const slot = cell[side];
    if (slot.kind === 'empty') return;
    const key = `${cell.id} ${side}`;
    const [left, top] = this.corner(position);
    const dot: Point = [left + (side === 'car' ? HALF / 2 : HALF * 1.5), top + CELL_HEIGHT / 2];
    const arrow = (...points: Point[]): void => {
      this.arrows.push({ key, points: [dot, ...points], changed: cell.news === side });
    };
    if (slot.kind === 'atom') {
      const tip: Point =
        side === 'car' ? [dot[0], top + CELL_HEIGHT + 16] : [left + COLUMN - 6, dot[1]];
      const place =
        side === 'car'
          ? { x: tip[0], y: tip[1] + 14, anchor: 'middle' as const }
          : { x: tip[0] + 4, y: tip[1] + 4, anchor: 'start' as const };
      this.captions.push({
        key,
        kind: 'atom',
        text: cut(slot.text, side === 'car' ? 9 : 7),
        full: slot.text,
        ...place,
      });
      return arrow(tip);
    }
    const target = this.positions.get(slot.id) as Position;
    const [x, y] = this.corner(target);
    if (side === 'cdr' && target.row === position.row && target.column === position.column + 1)
      return arrow([x, dot[1]]);
    if (side === 'car' && this.isClearBelow(position, target)) return arrow([dot[0], y]);
    // Go along the gutter under this row and then the one left of the target, where no box can be.
    const lane = (this.detours++ % 3) * 4;
    const level = top + CELL_HEIGHT + 5 + lane;
    const aisle = x - 13 - lane;
    const entry = y + (target.row > position.row ? 5 : CELL_HEIGHT - 5);
    arrow([dot[0], level], [aisle, level], [aisle, entry], [x, entry]);
  }

  private isClearBelow(from: Position, to: Position): boolean {
    const isBetween = ({ column, row }: Position): boolean =>
      column === from.column && row > from.row && row < to.row;
    return (
      to.column === from.column &&
      to.row > from.row &&
      ![...this.positions.values()].some(isBetween)
    );
  }
}

/** Lays a heap out as boxes and arrows. Each cell is drawn once, so sharing and cycles show. */
export function layOut(heap: Heap): Picture {
  const { boxes, arrows, captions } = new Drawing(heap);
  const rightEdges = [
    ...boxes.map(({ x }) => x + CELL_WIDTH),
    ...captions.map(({ x, text, anchor }) => x + text.length * (anchor === 'start' ? 7.5 : 3.75)),
  ];
  const bottomEdges = [
    ...boxes.map(({ y }) => y + CELL_HEIGHT + GUTTER - 6),
    ...captions.map(({ y }) => y),
  ];
  return {
    width: Math.ceil(Math.max(0, ...rightEdges)) + 8,
    height: Math.max(0, ...bottomEdges) + 8,
    boxes,
    arrows,
    captions,
  };
}

import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { Heap, Slot } from '../src/diagram/heap';
import { CELL_HEIGHT, CELL_WIDTH, layOut, type Box, type Point } from '../src/diagram/layout';

const heaps = fc.integer({ min: 1, max: 25 }).chain((size) => {
  const id = fc.nat(size - 1);
  const slot: fc.Arbitrary<Slot> = fc.oneof(
    { weight: 3, arbitrary: id.map((target) => ({ kind: 'cell' as const, id: target })) },
    fc.constant({ kind: 'atom' as const, text: 'x' }),
    fc.constant({ kind: 'empty' as const }),
  );
  return fc.record<Heap>({
    cells: fc
      .array(fc.tuple(slot, slot), { minLength: size, maxLength: size })
      .map((pairs) => pairs.map(([car, cdr], index) => ({ id: index, car, cdr }))),
    roots: fc.array(fc.record({ id, label: fc.constant('v') }), { minLength: 1, maxLength: 4 }),
  });
});

const check = (property: (heap: Heap) => void) =>
  fc.assert(fc.property(heaps, property), { seed: 1, numRuns: 400 });

const crosses = ([ax, ay]: Point, [bx, by]: Point, { x, y }: Box) =>
  Math.min(ax, bx) < x + CELL_WIDTH &&
  Math.max(ax, bx) > x &&
  Math.min(ay, by) < y + CELL_HEIGHT &&
  Math.max(ay, by) > y;

test('every reachable cell is drawn once, inside the picture', () =>
  check((heap) => {
    const reachable = new Set(heap.roots.map(({ id }) => id));
    for (const id of reachable) {
      for (const slot of [heap.cells[id].car, heap.cells[id].cdr])
        if (slot.kind === 'cell') reachable.add(slot.id);
    }
    const { boxes, width, height } = layOut(heap);
    expect(boxes.map(({ cell }) => cell.id).sort()).toEqual([...reachable].sort());
    expect(
      boxes.filter(
        ({ x, y }) => x < 0 || y < 0 || x + CELL_WIDTH > width || y + CELL_HEIGHT > height,
      ),
    ).toEqual([]);
  }));

test('no box overlaps another, or lies under a text', () =>
  check((heap) => {
    const { boxes, captions } = layOut(heap);
    for (const box of boxes) {
      expect(
        boxes.filter((other) =>
          crosses([box.x, box.y], [box.x + CELL_WIDTH, box.y + CELL_HEIGHT], other),
        ),
      ).toEqual([box]);
      expect(captions.filter(({ x, y }) => crosses([x, y - 10], [x + 1, y], box))).toEqual([]);
    }
  }));

test('an arrow ends on its cell, and passes through no box but its own', () =>
  check((heap) => {
    const { boxes, arrows } = layOut(heap);
    for (const box of boxes) {
      for (const side of ['car', 'cdr'] as const) {
        const slot = box.cell[side];
        if (slot.kind !== 'cell') continue;
        const { points } = arrows.find(({ key }) => key === `${box.cell.id} ${side}`)!;
        const [x, y] = points.at(-1)!;
        expect(boxes.find((other) => crosses([x, y], [x + 1, y + 1], other))?.cell.id).toBe(
          slot.id,
        );
        const crossed = boxes.filter((other) =>
          points.slice(1).some((point, index) => crosses(points[index], point, other)),
        );
        expect(crossed).toEqual([box]);
      }
    }
  }));

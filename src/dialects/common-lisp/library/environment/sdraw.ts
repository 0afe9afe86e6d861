import { unsupported } from '../../../../core/fault';
import { deep, type Task } from '../../../../core/machine/task';
import { allocate } from '../../../../core/meter';
import { Cons, values, type Value } from '../../../../core/values/data';
import { printToString } from '../../printer/print';
import { extensions, fn, task } from '../../registry';
import { freshLine, outputPort } from '../../streams';

const CELL = '[*|*]';
/** From the start of a cell to the start of what its cdr points at. */
const STRIDE = 9;
/** The space that is kept to the right of an atom and of a list. */
const [ATOM_GAP, LIST_GAP] = [2, 4];

/** A picture of cons cells, in text. Each row is filled from left to right. */
class Drawing {
  readonly rows: string[] = [];
  /** The cells that lead to the one being drawn. To meet one again is to have gone round. */
  private readonly path = new Set<Value>();

  /** Draws a value with its top left corner here, and gives the column after its right edge. */
  *draw(value: Value, row: number, start: number): Task<number> {
    const chain: Cons[] = [];
    let [column, edge, rest] = [start, start, value];
    for (; this.isFresh(rest); rest = rest.cdr) {
      this.path.add(rest);
      chain.push(rest);
      this.put(row + 1, column + 1, '|');
      this.put(row + 2, column + 1, 'v');
      edge = yield* deep(this.draw(rest.car, row + 3, column));
      const clear = this.isFresh(rest.cdr)
        ? edge + (rest.car instanceof Cons ? LIST_GAP : ATOM_GAP)
        : 0;
      const next = Math.max(column + STRIDE, clear);
      this.put(row, column, `${CELL.padEnd(next - column - 1, '-')}>`);
      column = next;
    }
    for (const cell of chain) this.path.delete(cell);
    const text = (rest as Value) instanceof Cons ? 'etc.' : yield* printToString(rest, true);
    this.put(row, column, text.replaceAll('\n', ' '));
    return Math.max(edge, column + text.length);
  }

  private isFresh(value: Value): value is Cons {
    return value instanceof Cons && !this.path.has(value);
  }

  private put(row: number, column: number, text: string): void {
    const line = this.rows[row] ?? '';
    allocate(1 + ((column - line.length + text.length) >> 4));
    this.rows[row] = line + ' '.repeat(column - line.length) + text;
  }
}

task(
  'sdraw',
  'object',
  "Draws the cons cells of a list in text, as in Touretzky's book.",
  function* (object) {
    const drawing = new Drawing();
    yield* drawing.draw(object, 0, 0);
    const port = outputPort();
    freshLine(port);
    port.write('\n');
    for (const row of drawing.rows) port.write(`${row}\n`);
    return values();
  },
  { operation: 'print' },
);
extensions.add('sdraw');

for (const name of ['sdraw-loop', 'scrawl']) {
  fn(name, '&rest arguments', 'Not in Conslab, where the diagram shows each result.', () => {
    throw unsupported(`\`${name}\``);
  });
  extensions.add(name);
}

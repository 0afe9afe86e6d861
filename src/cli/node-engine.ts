import { getHeapStatistics } from 'node:v8';
import type { MessagePort } from 'node:worker_threads';
import { expose } from 'comlink';
import nodeEndpoint from 'comlink/dist/esm/node-adapter';
import { dialectOfEnding } from '../dialects/ids';
import { Engine } from '../worker/engine';

const engine = new Engine({
  yieldTurn: () => new Promise((resolve) => setImmediate(resolve)),
  heapBytes: () => getHeapStatistics().used_heap_size,
});

export function serve(port: MessagePort): void {
  expose(engine, nodeEndpoint(port));
}

/** Runs programs, given by file name, and drops their output. */
export async function warmUp(programs: Record<string, string>): Promise<void> {
  const terminal = { write: () => undefined, read: () => Promise.resolve(undefined) };
  for (const [name, text] of Object.entries(programs)) {
    const { status } = await engine.run(
      { dialect: dialectOfEnding(name) ?? 'common-lisp', text },
      terminal,
    );
    if (status !== 0) throw new Error(`${name} failed`);
  }
}

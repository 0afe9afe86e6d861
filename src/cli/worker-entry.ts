import { getHeapStatistics } from 'node:v8';
import { parentPort } from 'node:worker_threads';
import { expose } from 'comlink';
import { Engine } from '../worker/engine';
import nodeEndpoint from 'comlink/dist/esm/node-adapter';

const engine = new Engine({
  yieldTurn: () => new Promise((resolve) => setImmediate(resolve)),
  heapBytes: () => getHeapStatistics().used_heap_size,
});

if (parentPort) expose(engine, nodeEndpoint(parentPort));

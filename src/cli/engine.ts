import { Worker } from 'node:worker_threads';
import { wrap, type Remote } from 'comlink';
import type { Engine } from '../worker';
import nodeEndpoint from 'comlink/dist/esm/node-adapter';
import { CommandError } from './errors';

/** The engine counts memory and time itself. These catch what it cannot see, such as one huge step. */
const HEAP_MEGABYTES = 1_500;
const SILENCE_SECONDS = 9;

const stuck = (): CommandError =>
  new CommandError(
    `One step of the program took over ${SILENCE_SECONDS} seconds, so it was stopped.`,
    1,
  );

/** Lends `job` an engine in a worker thread. `memoryScale` raises the worker's heap with the limit. */
export async function withEngine<T>(
  job: (engine: Remote<Engine>) => Promise<T>,
  memoryScale = 1,
): Promise<T> {
  const worker = new Worker(new URL('worker.js', import.meta.url), {
    resourceLimits: {
      maxOldGenerationSizeMb: HEAP_MEGABYTES * Math.max(1, memoryScale),
      maxYoungGenerationSizeMb: 64,
    },
  });
  const engine = wrap<Engine>(nodeEndpoint(worker));
  let watch: NodeJS.Timeout | undefined;
  const died = new Promise<never>((_, reject) => {
    worker.once('error', (error: NodeJS.ErrnoException) => {
      const isMemory = error.code === 'ERR_WORKER_OUT_OF_MEMORY';
      reject(
        new CommandError(
          isMemory
            ? 'The program needs more memory than Conslab allows.'
            : `The engine failed: ${error.message}`,
          1,
        ),
      );
    });
    let answeredAt = Date.now();
    watch = setInterval(() => {
      if (Date.now() - answeredAt > SILENCE_SECONDS * 1000) reject(stuck());
      void engine.ping().then(() => (answeredAt = Date.now()));
    }, 250);
  });
  try {
    return await Promise.race([job(engine), died]);
  } finally {
    clearInterval(watch);
    void worker.terminate();
  }
}

import { parentPort } from 'node:worker_threads';
import { saveCodeCache, useCodeCache } from './code-cache';

/** Short programs that take the engine through its usual paths. */
const WARM_UP = import.meta.glob<string>('./warm-up/*', {
  query: '?raw',
  import: 'default',
  eager: true,
});

useCodeCache();

// As a worker, it answers the command. Run on its own, as the build does, it fills the code cache.
void import('./node-engine').then(async ({ serve, warmUp }) => {
  if (parentPort) return serve(parentPort);
  await warmUp(WARM_UP);
  saveCodeCache();
});

import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { Recorder } from '../src/core/recorder';
import { dialectOfEnding } from '../src/dialects/ids';
import { run } from './run';

const ROOT = join(import.meta.dirname, 'programs');

/** Keeps the first steps only, so that a long program can still run to its end. */
class ShortRecorder extends Recorder {
  override enter(...args: Parameters<Recorder['enter']>) {
    if (this.steps.length > 20_000) this.active = false;
    return super.enter(...args);
  }
}

// Each program must print what the real implementation did, however the engine is made to run it.
const MODES = {
  plainly: () => ({}),
  'spilling at every call': () => ({ stackWords: 0 }),
  recorded: () => ({ recorder: new ShortRecorder(Infinity) }),
};

for (const file of readdirSync(ROOT, { recursive: true, encoding: 'utf8' }).sort()) {
  const dialect = dialectOfEnding(file);
  if (!dialect) continue;
  describe(file, () => {
    test.each(Object.entries(MODES))('%s', async (_, options) => {
      const { output, fault, line } = await run(
        dialect,
        readFileSync(join(ROOT, file), 'utf8'),
        options(),
      );
      expect(fault && { line, operator: fault.operator, ...fault.problem }).toBeUndefined();
      expect(output.trimEnd()).toBe(
        readFileSync(join(ROOT, file.replace(/\.\w+$/, '.out')), 'utf8').trimEnd(),
      );
    });
  });
}

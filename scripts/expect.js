// Writes the .out file of each test program from what the real implementation prints.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { extname, join, resolve } from 'node:path';
import { COMMANDS } from './real-implementations.js';

const scratch = mkdtempSync(join(tmpdir(), 'conslab-'));
for (const file of process.argv.slice(2)) {
  const [program, ...args] = COMMANDS[extname(file)](resolve(file));
  const run = spawnSync(program, args, {
    cwd: scratch,
    input: '',
    encoding: 'utf8',
    timeout: 60_000,
  });
  if (run.status === 0) writeFileSync(file.replace(/\.\w+$/, '.out'), run.stdout);
  else {
    console.error(
      `${file}: ${program} failed\n${run.error?.message ?? run.stdout.slice(-600) + run.stderr.slice(-1200)}`,
    );
    process.exitCode = 1;
  }
}
rmSync(scratch, { recursive: true });

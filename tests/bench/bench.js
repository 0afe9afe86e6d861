// Times the built command beside whichever other implementations are on PATH.
// Usage: npm run bench [-- speed | start-up | growth]
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { extname, join, resolve } from 'node:path';

const scratch = mkdtempSync(join(tmpdir(), 'conslab-bench-'));
const conslab = [process.execPath, resolve('dist/cli/main.js')];

const OURS = { name: 'Conslab', command: [...conslab, 'run', '--limits', '4'] };
const OTHERS = {
  '.lisp': [
    { name: 'SBCL', command: ['sbcl', '--script'], native: true },
    { name: 'JSCL', command: ['jscl'] },
  ],
  '.rkt': [
    { name: 'Racket', command: ['racket'], native: true, header: '#lang racket/base\n' },
    { name: 'BiwaScheme', command: ['biwas'] },
  ],
};
/** The least that prints, so that a compiler's or a printer's own start-up is taken off too. */
const IDLE = {
  '.lisp': '(defun f (n) n)\n(format t "~a~%" (f 1))',
  '.rkt': '(define (f n) n)\n(display (f 1))',
};

/** The fastest of several runs, and the last line of output. A slow command is run fewer times. */
function measure([program, ...args]) {
  let best = { milliseconds: Infinity };
  for (let runs = 0, total = 0; runs < 15 && total < 4_000; runs++) {
    const start = performance.now();
    const { status, stdout } = spawnSync(program, args, {
      input: '',
      encoding: 'utf8',
      timeout: 120_000,
    });
    const milliseconds = performance.now() - start;
    if (status !== 0) return { milliseconds: NaN };
    if (milliseconds < best.milliseconds)
      best = { milliseconds, answer: stdout.trim().split('\n').at(-1) };
    total += milliseconds;
  }
  return best;
}

function scratchFile(ending, text) {
  writeFileSync(join(scratch, `program${ending}`), text);
  return join(scratch, `program${ending}`);
}

const time = ({ command, header = '' }, ending, text) =>
  measure([...command, scratchFile(ending, header + text)]);

const programsIn = (folder) =>
  readdirSync(join(import.meta.dirname, folder)).map((name) => ({
    name,
    ending: extname(name),
    text: readFileSync(join(import.meta.dirname, folder, name), 'utf8'),
  }));

const rounded = (number) => Number(number.toPrecision(3));

function speed() {
  const nativeRatios = [];
  for (const [ending, others] of Object.entries(OTHERS)) {
    const [ours, ...present] = [OURS, ...others]
      .map((implementation) => ({
        ...implementation,
        idle: time(implementation, ending, IDLE[ending]).milliseconds,
      }))
      .filter(({ name, idle }) => !Number.isNaN(idle) || console.log(`${name} is not installed.`));
    const table = {};
    for (const { name, text } of programsIn('programs').filter(
      (program) => program.ending === ending,
    )) {
      // Below a millisecond, the difference between two runs is noise.
      const work = (implementation) => {
        const { milliseconds, answer } = time(implementation, ending, text);
        return { milliseconds: Math.max(1, milliseconds - implementation.idle), answer };
      };
      const own = work(ours);
      if (own.answer === undefined) throw new Error(`Conslab fails on ${name}.`);
      table[name] = { 'Conslab ms': Math.round(own.milliseconds) };
      for (const other of present) {
        const { milliseconds, answer } = work(other);
        if (other.native && answer !== own.answer)
          throw new Error(`${name}: Conslab gives ${own.answer}, but ${other.name} ${answer}.`);
        if (other.native) nativeRatios.push(own.milliseconds / milliseconds);
        const [column, ratio] = other.native
          ? [`Conslab ÷ ${other.name}`, own.milliseconds / milliseconds]
          : [`${other.name} ÷ Conslab`, milliseconds / own.milliseconds];
        table[name][column] = answer === own.answer ? rounded(ratio) : 'no right answer';
      }
    }
    console.table(table);
  }
  const mean = Math.exp(
    nativeRatios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / nativeRatios.length,
  );
  if (nativeRatios.length > 0) console.log(`Geometric mean of Conslab ÷ native: ${rounded(mean)}`);
}

function startUp() {
  const WORLDS = 200;
  const table = {};
  for (const ending of Object.keys(OTHERS)) {
    const explain = (count) =>
      measure([...conslab, 'explain', ...Array(count).fill(scratchFile(ending, IDLE[ending]))])
        .milliseconds;
    table[ending] = {
      'empty file ms': Math.round(time(OURS, ending, '').milliseconds),
      'bare Node ms': Math.round(measure([process.execPath, '-e', '']).milliseconds),
      'fresh world and a small program ms': rounded((explain(WORLDS + 1) - explain(1)) / WORLDS),
    };
  }
  console.table(table);
}

function growth() {
  const SIZE = 100_000;
  const table = {};
  for (const { name, ending, text } of programsIn('growth')) {
    const at = (size) =>
      time(
        OURS,
        ending,
        `${ending === '.lisp' ? `(defvar *size* ${size})` : `(define size ${size})`}\n${text}`,
      ).milliseconds;
    const [idle, small, large] = [10, SIZE, 10 * SIZE].map(at);
    table[name] = {
      '100,000 ms': Math.round(small - idle),
      '1,000,000 ms': Math.round(large - idle),
      ratio: rounded((large - idle) / (small - idle)),
    };
  }
  console.table(table);
}

const PARTS = { speed, 'start-up': startUp, growth };
console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}`);
try {
  for (const part of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS))
    PARTS[part]();
} finally {
  rmSync(scratch, { recursive: true });
}

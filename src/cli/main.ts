#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { Session } from '../core/session';
import { Source } from '../core/source';
import { loadDialect } from '../dialects';
import { dialectOfFile } from '../dialects/ids';

const file = process.argv[3] ?? '';
const source = new Source(file, readFileSync(file, 'utf8'));
const dialect = await loadDialect(dialectOfFile(file, source.text) ?? 'common-lisp');
const session = new Session(dialect, {
  host: {
    write: (text, channel) => (channel === 'output' ? process.stdout : process.stderr).write(text),
  },
});
const outcome = await session.load(source);
if (outcome.kind === 'fault') {
  const { problem, operator, span } = outcome.fault;
  console.error(`line ${span ? source.lineAt(span.start) : '?'}: ${operator ?? ''}`, problem);
  process.exitCode = 1;
}

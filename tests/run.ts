import { Session, type SessionOptions } from '../src/core/session';
import { Source } from '../src/core/source';
import { loadDialect } from '../src/dialects';
import type { DialectId } from '../src/dialects/ids';
import { Engine } from '../src/worker/engine';

/** Runs a program in a fresh world. Tests set no time limit, so a slow computer cannot fail them. */
export async function run(dialect: DialectId, text: string, options: SessionOptions = {}) {
  let output = '';
  const session = new Session(await loadDialect(dialect), {
    ...options,
    limits: { seconds: Infinity, steps: 500_000_000, ...options.limits },
    host: {
      write: (written, channel) => {
        if (channel === 'output') output += written;
      },
      ...options.host,
    },
  });
  const source = new Source('program', text);
  const outcome = await session.load(source);
  const fault = outcome.kind === 'fault' ? outcome.fault : undefined;
  return { session, outcome, output, fault, line: fault?.span && source.lineAt(fault.span.start) };
}

/** The worker's API, on this thread. */
export const newEngine = () => new Engine({ yieldTurn: () => Promise.resolve() });

import { halt } from '../../../../../core/machine/control';
import { machine } from '../../../../../core/machine/machine';
import { after, call, request } from '../../../../../core/machine/request';
import { Float } from '../../../../../core/numbers/tower';
import { VOID, type Value } from '../../../../../core/values/data';
import { list } from '../../../../../core/values/lists';
import { Str } from '../../../../../core/values/string';
import { mit } from '../../../registry';
import { textOf } from '../../../strings';
import { asSymbol } from '../../../symbols';

const { fn } = mit;

const JIFFIES_PER_SECOND = 1_000_000;

fn(
  'runtime',
  '',
  'The seconds since Conslab started.',
  () => new Float(Math.round(performance.now()) / 1000),
);
fn('real-time', '', 'The milliseconds since the start of 1970.', () => new Float(Date.now()));
fn(
  'current-second',
  '',
  'The seconds since the start of 1970.',
  () => new Float(Date.now() / 1000),
);
fn('current-jiffy', '', 'The jiffies since Conslab started.', () =>
  Math.floor(performance.now() * (JIFFIES_PER_SECOND / 1000)),
);
fn('jiffies-per-second', '', 'How many jiffies make a second.', () => JIFFIES_PER_SECOND);

fn(
  'with-timings',
  'body receiver',
  'Calls body, and gives the receiver its run, collection and real time in milliseconds.',
  (body, receiver) => {
    const start = Date.now();
    return after(call(body), (result) => {
      const elapsed = Date.now() - start;
      // JavaScript tells neither processor time nor the time spent collecting garbage.
      return after(call(receiver, elapsed, 0, elapsed), () => result);
    });
  },
);

fn('command-line', '', 'The name of the command; a program here has no arguments.', () =>
  list(new Str('conslab')),
);
fn(
  'get-environment-variables',
  '',
  'An empty list: a program here has no environment variables.',
  () => null,
);

fn(
  'get-environment-variable',
  'name',
  'Always #f: a program here has no environment variables.',
  (name) => {
    textOf(name);
    return false;
  },
);

fn('load-option', 'name', 'Does nothing: all of the library is always there.', (name) => {
  asSymbol(name);
  return VOID;
});

const statusOf = (value: Value = true): number =>
  typeof value === 'number' ? value & 255 : value === false ? 1 : 0;

fn('exit', '&optional status', 'Ends the program, after the cleanups of dynamic-wind.', (status) =>
  halt({ kind: 'exit', status: statusOf(status) }),
);

fn('emergency-exit', '&optional status', 'Ends the program at once.', (status) =>
  request(() => machine().suspend({ kind: 'exit', status: statusOf(status) })),
);

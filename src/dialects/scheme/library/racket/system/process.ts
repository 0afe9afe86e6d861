import { wrongType } from '../../../../../core/fault';
import { machine } from '../../../../../core/machine/machine';
import { after, apply, request } from '../../../../../core/machine/request';
import { Float, asReal, signOf } from '../../../../../core/numbers/tower';
import { VOID, Vector, valueList, values } from '../../../../../core/values/data';
import { listFrom, toArray } from '../../../../../core/values/lists';
import { builtinParameter } from '../../../parameters';
import { racket } from '../../../registry';
import { textOf } from '../../../strings';

const { fn, constant } = racket;

const now = (): number => performance.timeOrigin + performance.now();

fn('current-seconds', '', 'The seconds since the start of 1970.', () => Math.floor(now() / 1000));
fn('current-milliseconds', '', 'The whole milliseconds since the start of 1970.', () =>
  Math.floor(now()),
);
fn(
  'current-inexact-milliseconds',
  '',
  'The milliseconds since the start of 1970.',
  () => new Float(now()),
);

fn(
  'current-process-milliseconds',
  '&optional scope',
  'The milliseconds since Conslab started.',
  () => Math.floor(performance.now()),
);

fn(
  'time-apply',
  'function arguments',
  'Calls a function; returns a list of its values and three times in milliseconds.',
  (callee, args) => {
    const start = now();
    return after(apply(callee, toArray(args)), (result) => {
      const elapsed = Math.floor(now() - start);
      // JavaScript tells neither processor time nor the time spent collecting garbage.
      return values(listFrom(valueList(result)), elapsed, elapsed, 0);
    });
  },
);

fn('sleep', '&optional seconds', 'Stands for a pause; Conslab goes on at once.', (seconds = 0) => {
  if (signOf(asReal(seconds)) < 0) throw wrongType('non-negative number', seconds);
  return VOID;
});

fn(
  'collect-garbage',
  '&optional kind',
  'Does nothing here: memory is reclaimed as needed.',
  () => VOID,
);

fn('getenv', 'name', 'Always #f: a program here has no environment variables.', (name) => {
  textOf(name);
  return false;
});

constant(
  'current-command-line-arguments',
  "The parameter for the program's arguments, of which there are none.",
  builtinParameter('current-command-line-arguments', () => new Vector([], true)),
);

fn('exit', '&optional status', 'Ends the program at once.', (given) => {
  const status = typeof given === 'number' && given > 0 && given < 256 ? given : 0;
  return request(() => machine().suspend({ kind: 'exit', status }));
});

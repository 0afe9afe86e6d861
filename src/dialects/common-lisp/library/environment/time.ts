import { badSyntax, unsupported, wrongType } from '../../../../core/fault';
import { PURE } from '../../../../core/library/library';
import { allValues, call } from '../../../../core/machine/request';
import { isInteger, isRational, isReal, ratio, toDouble } from '../../../../core/numbers/tower';
import { values, type Value } from '../../../../core/values/data';
import { perWorld } from '../../../../core/world';
import { derived } from '../../expander/code';
import { specialValue } from '../../globals';
import { constant, fn, task } from '../../registry';
import { freshLine, outputPort } from '../../streams';
import { isGiven, truthValue } from '../../symbols';

/** In milliseconds. `sleep` moves the clocks on, so that a program sees a wait that never was. */
const clock = perWorld(() => ({ start: performance.now(), slept: 0 }));

function runTime(): number {
  const { start } = clock();
  return performance.now() - start;
}

const realTime = (): number => runTime() + clock().slept;

/** More than thirty years. Beyond it the clocks would not stay small integers. */
const LONGEST_SLEEP = 1e12;

constant('internal-time-units-per-second', 'The ticks of the internal clocks in a second.', 1e6);

fn('get-internal-real-time', '', 'The ticks that have passed.', () => Math.floor(realTime() * 1e3));
fn('get-internal-run-time', '', 'The ticks spent outside sleep.', () =>
  Math.floor(runTime() * 1e3),
);

fn('sleep', 'seconds', 'Moves the clock on by some seconds, without waiting.', (seconds) => {
  if (!isReal(seconds) || toDouble(seconds) < 0)
    throw wrongType('number that is not negative', seconds);
  clock().slept = Math.min(LONGEST_SLEEP, clock().slept + toDouble(seconds) * 1e3);
  return null;
});

derived('time', 'form', 'Evaluates a form and says how long it took.', ([form, extra]) => {
  if (!form || extra) throw badSyntax('time', 'one form');
  return ['%time', ['%thunk', form]];
});

task('%time', 'body', 'Calls a function and says how long it took.', function* (body) {
  const [real, run] = [realTime(), runTime()];
  const results = yield allValues(call(body));
  const port = outputPort(specialValue('*trace-output*'));
  freshLine(port);
  port.write('Evaluation took:\n');
  port.write(`  ${((realTime() - real) / 1e3).toFixed(3)} seconds of real time\n`);
  port.write(`  ${((runTime() - run) / 1e3).toFixed(6)} seconds of total run time\n  \n`);
  return results;
});

/** The universal time at which JavaScript's dates start. */
const UNIX_EPOCH = 2_208_988_800;

const now = (): number => Math.floor((Date.now() + clock().slept) / 1e3) + UNIX_EPOCH;

function checked(date: Date): Date {
  if (Number.isNaN(date.getTime())) throw unsupported('dates so far in the future');
  return date;
}

function inRange(value: Value, what: string, low: number, high = Infinity): number {
  if (isInteger(value) && value >= low && value <= high) return Number(value);
  throw wrongType(`${what} from ${low} ${high === Infinity ? 'up' : `to ${high}`}`, value);
}

/** In seconds west of Greenwich. */
function zoneOffset(zone: Value): number {
  if (isRational(zone) && Math.abs(toDouble(zone)) <= 24) return Math.round(toDouble(zone) * 3600);
  throw wrongType('time zone from -24 to 24', zone);
}

function decode(time: Value, zone?: Value): Value {
  const instant = checked(new Date((inRange(time, 'universal time', 0) - UNIX_EPOCH) * 1e3));
  const offset = isGiven(zone) ? zoneOffset(zone) : Math.round(instant.getTimezoneOffset() * 60);
  const seasons = [0, 6].map((month) => new Date(instant.getFullYear(), month).getTimezoneOffset());
  const winter = isGiven(zone) ? offset : Math.round(Math.max(...seasons) * 60);
  const date = checked(new Date(instant.getTime() - offset * 1e3));
  return values(
    date.getUTCSeconds(),
    date.getUTCMinutes(),
    date.getUTCHours(),
    date.getUTCDate(),
    date.getUTCMonth() + 1,
    date.getUTCFullYear(),
    (date.getUTCDay() + 6) % 7,
    truthValue(offset < winter),
    ratio(BigInt(winter), 3600n),
  );
}

/** A year of two digits is the one within fifty of this year. */
function fullYear(year: Value): number {
  if (typeof year !== 'number' || year < 0 || year > 99) return inRange(year, 'year', 1899);
  const earliest = new Date().getFullYear() - 50;
  return earliest + ((year - (earliest % 100) + 100) % 100);
}

fn('get-universal-time', '', 'The seconds since the start of 1900.', now);
fn('get-decoded-time', '', 'The present time, in nine parts.', () => decode(now()));

fn(
  'decode-universal-time',
  'time &optional zone',
  'The second, minute, hour, day, month, year, weekday, summer time and zone of a time.',
  decode,
  PURE,
);

fn(
  'encode-universal-time',
  'second minute hour day month year &optional zone',
  'The seconds from the start of 1900 to a date and time.',
  (second, minute, hour, day, month, year, zone) => {
    const parts = [
      fullYear(year),
      inRange(month, 'month', 1, 12) - 1,
      inRange(day, 'day', 1, 31),
      inRange(hour, 'hour', 0, 23),
      inRange(minute, 'minute', 0, 59),
      inRange(second, 'second', 0, 59),
    ] as const;
    const date = isGiven(zone)
      ? new Date(Date.UTC(...parts) + zoneOffset(zone) * 1e3)
      : new Date(...parts);
    return inRange(checked(date).getTime() / 1e3 + UNIX_EPOCH, 'universal time', 0);
  },
  PURE,
);

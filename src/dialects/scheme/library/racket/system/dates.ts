import { refused, unsupported, wrongType } from '../../../../../core/fault';
import { asNatural, asReal, toDouble } from '../../../../../core/numbers/tower';
import type { Value } from '../../../../../core/values/data';
import { Str } from '../../../../../core/values/string';
import { builtinParameter } from '../../../parameters';
import { racket } from '../../../registry';
import { registerStruct } from '../../../struct-info';
import { StructType } from '../../../structures';
import { asSymbol, sym } from '../../../symbols';

const { fn, constant } = racket;

const FIELDS = 'second minute hour day month year week-day year-day dst? time-zone-offset';
const DATE = new StructType('date', FIELDS.split(' '), { kind: 'transparent' });
const EXTENDED_DATE = new StructType('date*', ['nanosecond', 'time-zone-name'], {
  kind: 'transparent',
  parent: DATE,
});

registerStruct(racket, DATE, 'Makes a date and a time of day.');
registerStruct(racket, EXTENDED_DATE, 'Makes a date that has nanoseconds and a time zone too.');

const DAY = 86_400_000;

function zoneName(moment: Date): string {
  const parts = new Intl.DateTimeFormat('en-US', { timeZoneName: 'short' }).formatToParts(moment);
  return parts.find(({ type }) => type === 'timeZoneName')?.value ?? '';
}

function dateAt(seconds: number, isLocal: boolean): Value {
  const moment = new Date(Math.floor(seconds) * 1000);
  if (Number.isNaN(moment.getTime())) throw refused('the time is too far from 1970 to be a date');
  const offsetAt = (date: Date): number => (isLocal ? 0 - date.getTimezoneOffset() * 60 : 0);
  const offset = Math.round(offsetAt(moment)) + 0;
  const clock = new Date(moment.getTime() + offset * 1000);
  const year = clock.getUTCFullYear();
  const standard = Math.min(offsetAt(new Date(year, 0)), offsetAt(new Date(year, 6)));
  return EXTENDED_DATE.make([
    ...[clock.getUTCSeconds(), clock.getUTCMinutes(), clock.getUTCHours()],
    ...[clock.getUTCDate(), clock.getUTCMonth() + 1, year, clock.getUTCDay()],
    Math.floor((clock.getTime() - new Date(clock).setUTCMonth(0, 1)) / DAY),
    offset > standard,
    offset,
    Math.floor((seconds - Math.floor(seconds)) * 1e9),
    new Str(isLocal ? zoneName(moment) : 'UTC', true),
  ]);
}

/** `fields` are the first six of a date. */
function secondsAt(fields: readonly Value[], isLocal: boolean): number {
  const [second = 0, minute = 0, hour = 0, day = 1, month = 1, year = 0] = fields.map(asNatural);
  const clock = new Date(0);
  clock.setUTCFullYear(year, month - 1, day);
  if (clock.getUTCMonth() !== month - 1 || hour > 23 || minute > 59 || second > 61)
    throw refused('there is no such date', [], 'exn:fail');
  const local = new Date(year, month - 1, day, hour, minute, second);
  return (isLocal ? local.getTime() : clock.setUTCHours(hour, minute, second)) / 1000;
}

function fieldsOf(date: Value): Value[] {
  if (DATE.has(date)) return date.slots.slice(0, 6);
  throw wrongType('date', date);
}

fn(
  'seconds->date',
  'seconds &optional local',
  'The date at so many seconds after the start of 1970.',
  (seconds, local) => dateAt(toDouble(asReal(seconds)), local !== false),
);

fn('current-date', '', 'The date and time now.', () => dateAt(Date.now() / 1000, true));

fn(
  'date->seconds',
  'date &optional local',
  'The seconds from the start of 1970 to a date.',
  (date, local) => secondsAt(fieldsOf(date), local !== false),
);

fn(
  'find-seconds',
  'second minute hour day month year &optional local',
  'The seconds from the start of 1970 to a time.',
  (second, minute, hour, day, month, year, local) =>
    secondsAt([second, minute, hour, day, month, year], local !== false),
);

const displayFormat = builtinParameter('date-display-format', () => sym('american'));
constant('date-display-format', "How date->string writes: 'american or 'iso-8601.", displayFormat);

const twoDigits = (value: number): string => String(value).padStart(2, '0');

function american(clock: Date, withTime: boolean): string {
  const part = (options: Intl.DateTimeFormatOptions): string =>
    clock.toLocaleDateString('en-US', { ...options, timeZone: 'UTC' });
  const day = clock.getUTCDate();
  const suffix = (Math.floor(day / 10) !== 1 && ['th', 'st', 'nd', 'rd'][day % 10]) || 'th';
  const date = `${part({ weekday: 'long' })}, ${part({ month: 'long' })} ${day}${suffix}, ${clock.getUTCFullYear()}`;
  const hour = clock.getUTCHours();
  const time = [
    hour % 12 || 12,
    twoDigits(clock.getUTCMinutes()),
    twoDigits(clock.getUTCSeconds()),
  ];
  return withTime ? `${date} ${time.join(':')}${hour < 12 ? 'am' : 'pm'}` : date;
}

fn('date->string', 'date &optional with-time', 'A date in words.', (date, withTime = false) => {
  const clock = new Date(secondsAt(fieldsOf(date), false) * 1000);
  const { name } = asSymbol(displayFormat.value);
  if (name === 'american') return new Str(american(clock, withTime !== false));
  if (name !== 'iso-8601') throw unsupported(`the date format \`${name}\``);
  return new Str(clock.toISOString().slice(0, withTime === false ? 10 : 19));
});

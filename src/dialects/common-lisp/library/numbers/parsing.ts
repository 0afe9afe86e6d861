import { outOfRange, refused, wrongType } from '../../../../core/fault';
import { PURE } from '../../../../core/library/library';
import { spend } from '../../../../core/meter';
import { parseRational } from '../../../../core/numbers/notation';
import { asNatural } from '../../../../core/numbers/tower';
import { values } from '../../../../core/values/data';
import { fn } from '../../registry';
import { asString, designatedStr } from '../../strings';
import { isGiven } from '../../symbols';

const BLANKS = /^[ \t\n\r\f]*/;

fn(
  'parse-integer',
  'string &key start end radix junk-allowed',
  'The integer that a string spells, and the index at which reading stopped.',
  (string, { start = 0, end, radix = 10, 'junk-allowed': junkAllowed }) => {
    if (typeof radix !== 'number' || radix < 2 || radix > 36)
      throw wrongType('radix from 2 to 36', radix);
    const whole = designatedStr(asString(string));
    const [from, to] = [asNatural(start), isGiven(end) ? asNatural(end) : whole.length];
    if (to > whole.length || from > to)
      throw outOfRange(to > whole.length ? to : from, whole.length, string);
    const text = whole.slice(from, to);
    const first = BLANKS.exec(text)?.[0].length ?? 0;
    let stop = first + (/[+-]/.test(text.charAt(first)) ? 1 : 0);
    while (!Number.isNaN(parseInt(text.charAt(stop), radix))) stop++;
    spend(stop);
    const number = parseRational(text.slice(first, stop), radix);
    if (isGiven(junkAllowed)) return values(number ?? null, from + stop);
    if (number !== undefined && text.slice(stop).replace(BLANKS, '') === '')
      return values(number, to);
    throw refused('the string {} does not spell an integer', [string], 'parse-error');
  },
  PURE,
);

import { PURE } from '../../../../../core/library/library';
import { asInteger } from '../../../../../core/numbers/tower';
import { Char } from '../../../../../core/values/data';
import { Str } from '../../../../../core/values/string';
import { mit } from '../../../registry';
import { asChar } from '../../../strings';
import { defineCharacterClass } from '../../shared/characters/characters';
import { asRadix } from '../../shared/numbers/exactness';

const { fn } = mit;

const isDigit = (code: number): boolean => /\p{Nd}/u.test(String.fromCodePoint(code));

/** Unicode keeps each script's digits together, from 0 to 9. */
function digitValue({ code }: Char): number | false {
  let run = 0;
  while (isDigit(code - run)) run++;
  return run > 0 && (run - 1) % 10;
}

fn(
  'digit-value',
  'char',
  'The number that a digit stands for, or #f.',
  (char) => digitValue(asChar(char)),
  PURE,
);
fn(
  'char->digit',
  'char &optional radix',
  'The number that a digit stands for in a radix, or #f.',
  (char, radix = 10) => {
    const value = parseInt(asChar(char).text, asRadix(radix));
    return !Number.isNaN(value) && value;
  },
  PURE,
);
fn(
  'digit->char',
  'digit &optional radix',
  'The character for a digit in a radix, or #f.',
  (value, radix = 10) => {
    const digit = asInteger(value);
    return digit >= 0 && digit < asRadix(radix) && Char.from(digit.toString(36));
  },
  PURE,
);
fn(
  'char->string',
  'char',
  'The string of one character.',
  (char) => new Str(asChar(char).text),
  PURE,
);
fn('char-code', 'char', 'The Unicode number of a character.', (char) => asChar(char).code, PURE);

defineCharacterClass(mit, 'char-ascii?', 'in ASCII', /\p{ASCII}/u);
defineCharacterClass(mit, 'char-alphanumeric?', 'a letter or a digit', /[\p{Alphabetic}\p{Nd}]/u);

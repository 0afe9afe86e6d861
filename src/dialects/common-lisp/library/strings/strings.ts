import { wrongType } from '../../../../core/fault';
import { PURE } from '../../../../core/library/library';
import { allocate, spend } from '../../../../core/meter';
import { asNatural } from '../../../../core/numbers/tower';
import { Char, type Value } from '../../../../core/values/data';
import { Str } from '../../../../core/values/string';
import { BaseString, isSimpleArray } from '../../arrays';
import {
  BASE_CHAR_ELEMENT,
  checkElement,
  holdsCharacters,
  upgradeElementType,
} from '../../element-types';
import { fn, predicate } from '../../registry';
import { sequenceItems } from '../../sequences';
import { asChar, asString, designatedStr, downcaseCode, isString, upcaseCode } from '../../strings';
import { sym } from '../../symbols';
import { isAlphanumeric } from '../characters/characters';
import { Slice } from '../sequences/cursor';
import { withStandardNames } from '../sequences/type-arguments';

predicate('stringp', 'object', 'Whether it is a string.', isString);

predicate(
  'simple-string-p',
  'object',
  'Whether it is a string of fixed size, with no fill pointer.',
  (object) => isString(object) && isSimpleArray(object),
);

fn(
  'string',
  'designator',
  'A string itself, the name of a symbol, or a string of one character.',
  (designator) => (isString(designator) ? designator : designatedStr(designator)),
  PURE,
);

fn(
  'make-string',
  'size &key initial-element element-type',
  'Makes a string of one character repeated.',
  (size, { 'element-type': written = sym('character'), 'initial-element': filler = Char.of(0) }) =>
    withStandardNames(written, 'make-string', (specifier) => {
      const type = upgradeElementType(specifier);
      if (!holdsCharacters(type)) throw wrongType('type of characters', specifier);
      const string = Str.filled(asNatural(size), asChar(checkElement(type, filler)).text);
      return type === BASE_CHAR_ELEMENT ? new BaseString(string.text) : string;
    }),
  PURE,
);

function mapCodes(text: string, change: (code: number) => number): string {
  allocate(text.length >> 2);
  const changed: string[] = [];
  for (const character of text) {
    spend(1);
    changed.push(String.fromCodePoint(change(character.codePointAt(0) ?? 0)));
  }
  return changed.join('');
}

const isAscii = (text: string): boolean => /^[\0-\x7f]*$/.test(text);

export const upcase = (text: string): string =>
  isAscii(text) ? text.toUpperCase() : mapCodes(text, upcaseCode);

export const downcase = (text: string): string =>
  isAscii(text) ? text.toLowerCase() : mapCodes(text, downcaseCode);

export function capitalize(text: string): string {
  let isInWord = false;
  return mapCodes(text, (code) => {
    const changed = isInWord ? downcaseCode(code) : upcaseCode(code);
    isInWord = isAlphanumeric(String.fromCodePoint(code));
    return changed;
  });
}

const CASES: [name: string, result: string, change: (text: string) => string][] = [
  ['string-upcase', 'in upper case', upcase],
  ['string-downcase', 'in lower case', downcase],
  ['string-capitalize', 'with a capital at the start of each word', capitalize],
];

for (const [name, result, change] of CASES) {
  fn(
    name,
    'string &key start end',
    `A copy of a string ${result}.`,
    (designator, keys) => {
      const string = designatedStr(designator);
      const { start, end } = new Slice(string, keys.start, keys.end);
      spend(string.length >> 3);
      return new Str(string.slice(0, start) + change(string.slice(start, end)) + string.slice(end));
    },
    PURE,
  );

  fn(`n${name}`, 'string &key start end', `Rewrites a string ${result}.`, (string, keys) => {
    const slice = new Slice(asString(string), keys.start, keys.end);
    const changed = change(designatedStr(string).slice(slice.start, slice.end));
    slice.overwrite(Array.from(changed, (character) => Char.from(character)));
    return string;
  });
}

function trim(bag: Value, designator: Value, trimsLeft: boolean, trimsRight: boolean): Value {
  const unwanted = new Set(sequenceItems(bag));
  const string = designatedStr(designator);
  let [start, end] = [0, string.length];
  while (trimsLeft && start < end && unwanted.has(Char.of(string.at(start)))) start++;
  while (trimsRight && start < end && unwanted.has(Char.of(string.at(end - 1)))) end--;
  spend((string.length - end + start) >> 2);
  return end - start === string.length ? string : new Str(string.slice(start, end));
}

const TRIMMERS: [name: string, where: string, left: boolean, right: boolean][] = [
  ['string-trim', 'either end', true, true],
  ['string-left-trim', 'its start', true, false],
  ['string-right-trim', 'its end', false, true],
];

for (const [name, where, left, right] of TRIMMERS) {
  fn(
    name,
    'characters string',
    `A string without the given characters at ${where}.`,
    (bag, string) => trim(bag, string, left, right),
    PURE,
  );
}

/** The functions that make an exception's message and raise it. */
import { refused, wrongType } from '../../../../../core/fault';
import type { Arguments } from '../../../../../core/library/parameters';
import { mapTask, type Task } from '../../../../../core/machine/task';
import { asNatural } from '../../../../../core/numbers/tower';
import type { Value } from '../../../../../core/values/data';
import { Str } from '../../../../../core/values/string';
import { arityMismatch, contractViolation } from '../../../exceptions/racket-faults';
import { raiseException } from '../../../exceptions/signal';
import { EXN } from '../../../exceptions/types';
import { formatToString } from '../../../printer/format';
import { printForError } from '../../../printer/print';
import { racket } from '../../../registry';
import { textOf } from '../../../strings';
import { asSymbol, isSymbol } from '../../../symbols';
import { RAISES } from '../../shared/exceptions/raising';

function raiser<Parameters extends string>(
  name: string,
  parameters: Parameters,
  description: string,
  type: string,
  message: (...args: Arguments<Parameters>) => Task<string>,
): void {
  racket.task(
    name,
    parameters,
    description,
    function* (...args) {
      return raiseException(name, type, yield* message(...args));
    },
    RAISES,
  );
}

const CONTRACT = 'exn:fail:contract';

const showAll = (values: readonly Value[]): Task<string[]> =>
  mapTask(values, (value) => printForError(value));

const from = (who: Value, message: string): string => `${asSymbol(who).name}: ${message}`;

function* errorMessage(first: Value, rest: Value[]): Task<string> {
  if (first instanceof Str) return [first.text, ...(yield* showAll(rest))].join(' ');
  if (!isSymbol(first))
    throw wrongType('symbol or string', first, new Str('(or/c symbol? string?)'));
  const [form, ...args] = rest;
  if (form === undefined) return `error: ${asSymbol(first).name}`;
  return from(first, yield* formatToString(textOf(form), args));
}

raiser(
  'error',
  'source-or-message &rest values',
  'Raises an error, from a message and values, or a name, a format string and values.',
  'exn:fail',
  errorMessage,
);

raiser(
  'raise-user-error',
  'source-or-message &rest values',
  'Like error, for a mistake by the user of the program.',
  'exn:fail:user',
  errorMessage,
);

function ordinal(number: number): string {
  const isTeen = Math.floor(number / 10) % 10 === 1;
  return `${number}${(!isTeen && ['th', 'st', 'nd', 'rd'][number % 10]) || 'th'}`;
}

const listed = (title: string, texts: readonly string[]): string =>
  texts.length === 0 ? '' : `\n  ${title}...:${texts.map((text) => `\n   ${text}`).join('')}`;

/** With no `all`, `first` is the bad value. Otherwise it is that value's index in `all`. */
function* culprit(first: Value, all: Value[], noun: string): Task<[given: string, rest: string]> {
  if (all.length === 0) return [yield* printForError(first), ''];
  const index = asNatural(first);
  const others = yield* showAll(all);
  const [given] = others.splice(index, 1);
  if (given === undefined) throw refused('there is no value at position {}', [first]);
  const position = `\n  ${noun} position: ${ordinal(index + 1)}`;
  return [given, others.length === 0 ? '' : position + listed(`other ${noun}s`, others)];
}

for (const [noun, role] of [
  ['argument', 'given'],
  ['result', 'result'],
] as const) {
  raiser(
    `raise-${noun}-error`,
    'name expected value &rest values',
    `Raises the error for a function's ${noun} that is not what was expected.`,
    CONTRACT,
    function* (who, expected, first, all) {
      const [given, rest] = yield* culprit(first, all, noun);
      return from(who, contractViolation(textOf(expected), given, role) + rest);
    },
  );
}

raiser(
  'raise-type-error',
  'name expected value &rest values',
  'Raises the error for an argument of the wrong type, in the older wording.',
  CONTRACT,
  function* (who, expected, first, all) {
    const [given] = yield* culprit(first, all, 'argument');
    return from(who, `expected argument of type <${textOf(expected)}>; given: ${given}`);
  },
);

/** Texts alternate with values in `details`. */
function* joinDetails(
  details: readonly Value[],
  join: (text: string, value: string) => string,
): Task<string> {
  let joined = '';
  for (let index = 0; index < details.length; index += 2) {
    const [text = null, value] = details.slice(index, index + 2);
    if (value === undefined) throw refused('{} needs a value after it', [text]);
    joined += join(textOf(text), yield* printForError(value));
  }
  return joined;
}

raiser(
  'raise-arguments-error',
  'name message &rest fields-and-values',
  'Raises an error with a message and a line for each named value.',
  CONTRACT,
  function* (who, message, details) {
    const lines = yield* joinDetails(details, (field, value) => `\n  ${field}: ${value}`);
    return from(who, textOf(message) + lines);
  },
);

raiser(
  'raise-mismatch-error',
  'name &rest messages-and-values',
  'Raises an error in which each message is followed by its value.',
  CONTRACT,
  function* (who, details) {
    return from(who, yield* joinDetails(details, (text, value) => text + value));
  },
);

raiser(
  'raise-range-error',
  'name type prefix index container lowest highest &optional other-lowest',
  'Raises the error for an index that is out of range.',
  CONTRACT,
  function* (who, type, prefix, index, container, lowest, highest) {
    const [at, whole, low, high] = yield* showAll([index, container, lowest, highest]);
    const [noun, which] = [textOf(type), `${textOf(prefix)}index`];
    if (Number(high) < Number(low))
      return from(who, `${which} is out of range for empty ${noun}\n  ${which}: ${at}`);
    const details = `${which}: ${at}\n  valid range: [${low}, ${high}]\n  ${noun}: ${whole}`;
    return from(who, `${which} is out of range\n  ${details}`);
  },
);

raiser(
  'raise-arity-error',
  'name count &rest arguments',
  'Raises the error for a call with the wrong number of arguments.',
  `${CONTRACT}:arity`,
  function* (who, count, args) {
    const mismatch = arityMismatch({ min: asNatural(count), max: asNatural(count) }, args.length);
    return from(who, mismatch + listed('arguments', yield* showAll(args)));
  },
);

racket.fn(
  'exn->string',
  'exception',
  "An exception's message, with a newline after it.",
  (value) => {
    if (!EXN.has(value)) throw wrongType('exn structure', value, new Str('exn?'));
    return new Str(`${textOf(value.slots[0] as Value)}\n`);
  },
);

import { refused, unsupported, wrongType } from '../../../../core/fault';
import { builtin } from '../../../../core/library/builtin';
import { PURE } from '../../../../core/library/library';
import { perform, type Task } from '../../../../core/machine/task';
import { asNatural } from '../../../../core/numbers/tower';
import type { Token } from '../../../../core/text/reader';
import { values, type Value } from '../../../../core/values/data';
import { Procedure } from '../../../../core/values/procedure';
import { Reader } from '../../reader/read';
import { Readtable, asReadtable, currentReadtable } from '../../reader/readtable';
import type { Meaning, ReadCase } from '../../reader/readtable';
import { readSharpsign } from '../../reader/sharpsign';
import { fn, predicate } from '../../registry';
import { endOfFile, inputPort } from '../../streams';
import { asChar } from '../../strings';
import { T, isGiven, keyword, truthValue } from '../../symbols';

/** Left out, it is the current readtable, and `nil` is the standard one. */
function designated(value: Value | undefined): Readtable {
  if (value === undefined) return currentReadtable();
  return value === null ? new Readtable() : asReadtable(value);
}

predicate(
  'readtablep',
  'object',
  'Whether it is a readtable.',
  (value) => value instanceof Readtable,
);

fn(
  'copy-readtable',
  '&optional from to',
  'A copy of a readtable; for nil, of the standard one.',
  (from, to) => (isGiven(to) ? asReadtable(to) : new Readtable()).copyFrom(designated(from)),
);

fn(
  'readtable-case',
  'readtable',
  'How a readtable changes the case of names.',
  (table) => keyword(asReadtable(table).readCase),
  PURE,
);

const CASES: readonly ReadCase[] = ['upcase', 'downcase', 'preserve', 'invert'];

fn(
  '(setf readtable-case)',
  'mode readtable',
  'Sets how the case of names is changed.',
  (mode, table) => {
    const readCase = CASES.find((name) => keyword(name) === mode);
    if (!readCase) throw wrongType('mode such as :upcase, :downcase, :preserve or :invert', mode);
    asReadtable(table).readCase = readCase;
    return mode;
  },
);

/** The standard meaning behind each function that stands for one. */
const standardMeanings = new WeakMap<Procedure, { meaning: string; dispatched: boolean }>();

function* readFrom(stream: Value, begin: (reader: Reader) => Token): Task {
  const reader = Reader.current(inputPort(stream));
  let first = begin(reader);
  while (first.kind === 'task') first = yield* first.task;
  if (first.kind === 'nothing') return values();
  if (first.kind === 'datum') return first.value;
  const token = first;
  const { value, faults } = yield* reader.read(() => token);
  if (value === undefined || faults[0]) throw faults[0] ?? endOfFile(stream);
  return value;
}

function asFunctionValue(meaning: Meaning, dispatched: boolean): Value {
  if (typeof meaning !== 'string') return meaning;
  const made = builtin(
    'reader-macro',
    'stream character &optional count',
    (stream, character, count) => {
      const begin = (reader: Reader): Token =>
        dispatched
          ? readSharpsign(reader, meaning, isGiven(count) ? asNatural(count) : undefined)
          : reader.macro(meaning, asChar(character).text);
      return perform(readFrom(stream, begin), 'read');
    },
  );
  standardMeanings.set(made, { meaning, dispatched });
  return made;
}

function asMeaning(callee: Value, dispatched: boolean): Meaning {
  const known = callee instanceof Procedure ? standardMeanings.get(callee) : undefined;
  return known?.dispatched === dispatched ? known.meaning : callee;
}

/** The reader's engine skips white space before it asks the readtable anything. */
function changeable(character: Value): string {
  const { text } = asChar(character);
  if (/\s/.test(text)) throw unsupported('a way to change the syntax of white space');
  return text;
}

fn(
  'set-macro-character',
  'character function &optional non-terminating-p readtable',
  'Makes the reader call a function, with the stream and the character, wherever it meets the character.',
  (character, callee, nonTerminating, table) => {
    const macro = { meaning: asMeaning(callee, false), terminates: !isGiven(nonTerminating) };
    designated(table ?? undefined).set(changeable(character), macro);
    return T;
  },
);

fn(
  'get-macro-character',
  'character &optional readtable',
  'The reader function of a character, if any, and whether the character can be inside a name.',
  (character, table) => {
    const macro = designated(table).get(asChar(character).text);
    if (!macro || macro.meaning === ' ') return values(null, null);
    return values(asFunctionValue(macro.meaning, false), truthValue(!macro.terminates));
  },
);

fn(
  'make-dispatch-macro-character',
  'character &optional non-terminating-p readtable',
  'Makes a character work as # does, with a meaning for each character after it.',
  (character, nonTerminating, table) => {
    const macro = {
      meaning: '#',
      terminates: !isGiven(nonTerminating),
      dispatch: new Map<string, Meaning>(),
    };
    designated(table ?? undefined).set(changeable(character), macro);
    return T;
  },
);

function dispatchOf(table: Readtable, character: Value): Map<string, Meaning> {
  const dispatch = table.get(asChar(character).text)?.dispatch;
  if (!dispatch) throw refused('{} is not a dispatching macro character', [character]);
  return dispatch;
}

fn(
  'set-dispatch-macro-character',
  'character sub-character function &optional readtable',
  'Makes the reader call a function, with the stream, the second character and any number, at a pair such as #?.',
  (character, second, callee, table) => {
    const { text } = asChar(second);
    if (/\d/.test(text)) throw refused('the digit {} cannot have a meaning of its own', [second]);
    dispatchOf(designated(table ?? undefined), character).set(
      text.toUpperCase(),
      asMeaning(callee, true),
    );
    return T;
  },
);

fn(
  'get-dispatch-macro-character',
  'character sub-character &optional readtable',
  'The reader function of a pair of characters such as #(, if any.',
  (character, second, table) => {
    const meaning = dispatchOf(designated(table), character).get(asChar(second).text.toUpperCase());
    return asFunctionValue(meaning ?? null, true);
  },
);

fn(
  'set-syntax-from-char',
  'to from &optional to-readtable from-readtable',
  'Gives one character the meaning that another has to the reader.',
  (to, from, toTable, fromTable) => {
    const [target, { text }] = [changeable(to), asChar(from)];
    if (/[|\\]/.test(target + text) && target !== text)
      throw unsupported('a way to change the escape characters');
    const space = /\s/.test(text) ? { meaning: ' ', terminates: true } : undefined;
    designated(toTable ?? undefined).set(target, space ?? designated(fromTable ?? null).get(text));
    return T;
  },
);

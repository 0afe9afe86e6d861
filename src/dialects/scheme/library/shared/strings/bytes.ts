import { refused, wrongType } from '../../../../../core/fault';
import { PURE } from '../../../../../core/library/library';
import { allocate, spend } from '../../../../../core/meter';
import { holdsInTurn } from '../../../../../core/numbers/arithmetic';
import { asNatural } from '../../../../../core/numbers/tower';
import { VOID, type Value } from '../../../../../core/values/data';
import { listFrom, toArray } from '../../../../../core/values/lists';
import { Str } from '../../../../../core/values/string';
import { Bytes, asByte, asBytes, isByte } from '../../../bytes';
import { compareBy } from '../../../equality';
import type { Layer } from '../../../layer';
import { mit, racket } from '../../../registry';
import { asChar, asIndex, asRange, textBetween, textOf } from '../../../strings';

// Racket's byte strings and R7RS's bytevectors are one thing under two sets of names.

compareBy(Bytes, ({ latin1 }) => ({ kind: 'bytes', text: latin1 }));

function part(value: Value, start?: Value, end?: Value): Uint8Array {
  const { items } = asBytes(value);
  const chosen = items.subarray(...asRange(value, items.length, start, end));
  spend(chosen.length >> 4);
  return chosen;
}

function asMutable(value: Value): Bytes {
  if (asBytes(value).immutable) throw wrongType('mutable byte string', value);
  return value as Bytes;
}

const fromItems = (items: Value[]): Bytes => new Bytes(Uint8Array.from(items, asByte));
const copy = (bytes: Value, start?: Value, end?: Value): Bytes =>
  new Bytes(part(bytes, start, end).slice());

function append(all: Value[]): Bytes {
  const parts = all.map((bytes) => part(bytes));
  const result = Bytes.filled(
    parts.reduce((total, { length }) => total + length, 0),
    0,
  );
  let offset = 0;
  for (const items of parts) {
    result.items.set(items, offset);
    offset += items.length;
  }
  return result;
}

function decode(bytes: Value, lenient: boolean, start?: Value, end?: Value): string {
  const items = part(bytes, start, end);
  try {
    return new TextDecoder('utf-8', { fatal: !lenient, ignoreBOM: true }).decode(items);
  } catch {
    throw refused('{} is not well-formed UTF-8', [bytes]);
  }
}

/** `type` starts or ends most names, and `element` starts those that reach one byte. */
function defineBytes({ fn, predicate }: Layer, type: string, element: string, noun: string): void {
  predicate(`${type}?`, 'value', `Whether it is a ${noun}.`, (value) => value instanceof Bytes);
  fn(type, '&rest bytes', `A new ${noun} of these bytes.`, fromItems, PURE);
  fn(
    `make-${type}`,
    'length &optional byte',
    `A new ${noun} that repeats one byte.`,
    (length, byte = 0) => Bytes.filled(asNatural(length), asByte(byte)),
    PURE,
  );
  fn(
    `${type}-length`,
    'bytes',
    `How many bytes a ${noun} has.`,
    (bytes) => asBytes(bytes).items.length,
    PURE,
  );
  fn(
    `${type}-append`,
    '&rest parts',
    `A new ${noun} of the parts one after another.`,
    append,
    PURE,
  );
  fn(`${type}-copy`, 'bytes &optional start end', `A new ${noun} with the same bytes.`, copy, PURE);
  fn(
    `list->${type}`,
    'list',
    `A new ${noun} of the bytes in a list.`,
    (list) => fromItems(toArray(list)),
    PURE,
  );
  fn(
    `${type}->list`,
    'bytes',
    `A list of the bytes of a ${noun}.`,
    (bytes) => {
      allocate(part(bytes).length >> 2);
      return listFrom(Array.from(part(bytes)));
    },
    PURE,
  );
  fn(
    `${element}-ref`,
    'bytes index',
    'The byte at an index, counting from 0.',
    (bytes, index) => {
      const { items } = asBytes(bytes);
      return items[asIndex(index, items.length, bytes)] ?? 0;
    },
    PURE,
  );
  fn(
    `${element}-set!`,
    'bytes index byte',
    'Changes the byte at an index.',
    (value, index, byte) => {
      const bytes = asMutable(value);
      bytes.write(asIndex(index, bytes.items.length, bytes), Uint8Array.of(asByte(byte)));
      return VOID;
    },
  );
  fn(
    `${type}-fill!`,
    'bytes byte &optional start end',
    'Changes every byte to the same one.',
    (bytes, byte, start = 0, end) => {
      asMutable(bytes).write(asNatural(start), part(bytes, start, end).slice().fill(asByte(byte)));
      return VOID;
    },
  );
  fn(
    `${type}-copy!`,
    'target at source &optional start end',
    `Copies bytes into a ${noun}, from an index on.`,
    (target, at, source, start, end) => {
      const items = part(source, start, end);
      if (items.length > part(target, at).length)
        throw refused('{} has no room for {} bytes from index {}', [target, items.length, at]);
      asMutable(target).write(asNatural(at), items);
      return VOID;
    },
  );
}

defineBytes(racket, 'bytes', 'bytes', 'byte string');
defineBytes(mit, 'bytevector', 'bytevector-u8', 'bytevector');

mit.fn(
  'string->utf8',
  'string &optional start end',
  'The bytes of a string in UTF-8.',
  (string, start, end) => Bytes.fromUtf8(textBetween(string, start, end)),
  PURE,
);
mit.fn(
  'utf8->string',
  'bytes &optional start end',
  'The string that bytes spell in UTF-8.',
  (bytes, start, end) => new Str(decode(bytes, false, start, end)),
  PURE,
);

const { fn, predicate } = racket;

predicate('byte?', 'value', 'Whether it is an integer from 0 to 255.', isByte);
fn(
  'subbytes',
  'bytes start &optional end',
  'The part of a byte string from start up to, but not including, end.',
  copy,
  PURE,
);
fn(
  'bytes-join',
  'parts separator',
  'One byte string of all in a list, with a separator between them.',
  (parts, separator) =>
    append(
      toArray(parts)
        .flatMap((bytes) => [asBytes(separator), bytes])
        .slice(1),
    ),
  PURE,
);
fn(
  'bytes->immutable-bytes',
  'bytes',
  'A byte string with the same bytes that cannot be changed.',
  (bytes) => new Bytes(part(bytes).slice(), true),
  PURE,
);
fn(
  'string-utf-8-length',
  'string',
  'How many bytes a string takes in UTF-8.',
  (string) => Bytes.fromUtf8(textOf(string)).items.length,
  PURE,
);

for (const [name, claim, holds] of [
  ['bytes=?', 'all the same', (a: string, b: string) => a === b],
  ['bytes<?', 'in rising order', (a: string, b: string) => a < b],
  ['bytes>?', 'in falling order', (a: string, b: string) => a > b],
] as const) {
  predicate(name, 'bytes &rest more', `Whether the byte strings are ${claim}.`, (first, more) =>
    holdsInTurn(
      [first, ...more].map((bytes) => asBytes(bytes).latin1),
      holds,
    ),
  );
}

fn(
  'string->bytes/utf-8',
  'string &optional stand-in start end',
  'The bytes of a string in UTF-8.',
  (string, _, start, end) => Bytes.fromUtf8(textBetween(string, start, end)),
  PURE,
);
fn(
  'bytes->string/utf-8',
  'bytes &optional stand-in start end',
  'The string that bytes spell in UTF-8.',
  (bytes, standIn = false, start, end) => {
    const text = decode(bytes, standIn !== false, start, end);
    return new Str(
      standIn === false ? text : text.replaceAll('\ufffd', () => asChar(standIn).text),
    );
  },
  PURE,
);
fn(
  'string->bytes/latin-1',
  'string &optional stand-in start end',
  'A byte for each character of a string.',
  (string, standIn = false, start, end) =>
    Bytes.fromLatin1(
      textBetween(string, start, end).replace(/[\u0100-\u{10ffff}]/gu, () => {
        if (standIn === false) throw refused('{} has a character that Latin-1 lacks', [string]);
        return String.fromCharCode(asByte(standIn));
      }),
    ),
  PURE,
);
fn(
  'bytes->string/latin-1',
  'bytes &optional stand-in start end',
  'A character for each byte of a byte string.',
  (bytes, _, start, end) => new Str(copy(bytes, start, end).latin1),
  PURE,
);

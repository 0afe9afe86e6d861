/** The tables that the reader and the printer share. Of two names for one thing, the first is printed. */

const table = <T>(entries: Record<string, T>): ReadonlyMap<string, T> =>
  new Map(Object.entries(entries));

export const ABBREVIATIONS = table({
  "'": 'quote',
  '`': 'quasiquote',
  ',': 'unquote',
  ',@': 'unquote-splicing',
  "#'": 'syntax',
  '#`': 'quasisyntax',
  '#,': 'unsyntax',
  '#,@': 'unsyntax-splicing',
});

const COMMON_NAMES = { backspace: 8, tab: 9, newline: 10, return: 13, space: 32 };

export const CHARACTER_NAMES = {
  racket: table({
    ...COMMON_NAMES,
    nul: 0,
    null: 0,
    linefeed: 10,
    vtab: 11,
    page: 12,
    rubout: 127,
  }),
  mit: table({
    ...COMMON_NAMES,
    null: 0,
    nul: 0,
    alarm: 7,
    linefeed: 10,
    escape: 27,
    altmode: 27,
    page: 12,
    delete: 127,
    rubout: 127,
  }),
};

const COMMON_ESCAPES = { a: '\x07', b: '\b', t: '\t', n: '\n', r: '\r', '"': '"', '\\': '\\' };

/** By the character after the backslash. */
export const STRING_ESCAPES = {
  racket: table({ ...COMMON_ESCAPES, v: '\v', f: '\f', e: '\x1b', "'": "'" }),
  mit: table({ ...COMMON_ESCAPES, '|': '|' }),
};

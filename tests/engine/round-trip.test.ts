import fc from 'fast-check';
import { expect, test } from 'vitest';
import { run } from '../run';

/** How each dialect is told to make a value, without going through its notation for it. */
const MAKERS = {
  'common-lisp': {
    char: (code: number) => `(code-char ${code})`,
    string: (chars: string) => `(coerce (list ${chars}) 'string)`,
    symbol: 'intern',
    float: (exact: string) => `(float ${exact} 1d0)`,
    // `equal` does not look inside vectors, and `equalp` would overlook case.
    // Like SBCL's, the pretty printer trims the space of a `#\ ` that ends a line.
    check: (
      value: string,
    ) => `(let* ((*print-pretty* nil) (x ${value}) (text (prin1-to-string x)) (y (read-from-string text)))
      (princ (if (and (equalp x y) (string= text (prin1-to-string y))) "same" text)))`,
  },
  racket: schemeMakers('exact->inexact'),
  scheme: schemeMakers('inexact'),
};

function schemeMakers(inexact: string) {
  return {
    char: (code: number) => `(integer->char ${code})`,
    string: (chars: string) => `(string ${chars})`,
    symbol: 'string->symbol',
    float: (exact: string) => `(${inexact} ${exact})`,
    check: (value: string) => `(let ((x ${value}) (out (open-output-string)))
      (write x out)
      (display (if (equal? x (read (open-input-string (get-output-string out)))) "same" (get-output-string out))))`,
  };
}

function values(make: (typeof MAKERS)['racket']) {
  const awkward = fc.constantFrom(
    ...Array.from('.#|\\:;\'"()[] \n+-/1eEi', (text) => text.charCodeAt(0)),
  );
  const char = fc
    .oneof(awkward, fc.integer({ min: 0, max: 0x17f }), fc.constantFrom(0x3bb, 0x1f600))
    .map(make.char);
  const string = fc.array(char, { maxLength: 4 }).map((chars) => make.string(chars.join(' ')));
  const rational = fc
    .tuple(fc.bigInt(-(10n ** 30n), 10n ** 30n), fc.bigInt(1n, 10n ** 20n))
    .map(([top, bottom]) => `(/ ${top} ${bottom})`);
  const atom = fc.oneof(
    fc.integer().map(String),
    rational,
    rational.map(make.float),
    char,
    string,
    string.map((name) => `(${make.symbol} ${name})`),
  );
  return fc.letrec<{ value: string }>((tie) => ({
    value: fc.oneof(
      { maxDepth: 4 },
      atom,
      fc.tuple(tie('value'), tie('value')).map(([car, cdr]) => `(cons ${car} ${cdr})`),
      fc
        .tuple(fc.constantFrom('list', 'vector'), fc.array(tie('value'), { maxLength: 5 }))
        .map(([maker, items]) => `(${maker} ${items.join(' ')})`),
    ),
  })).value;
}

test.each(['common-lisp', 'racket', 'scheme'] as const)(
  'what %s prints reads back equal',
  async (dialect) => {
    const make = MAKERS[dialect];
    const property = fc.asyncProperty(values(make), async (value) => {
      const { output, fault } = await run(dialect, make.check(value));
      expect(fault?.problem ?? output).toBe('same');
    });
    await fc.assert(property, { seed: 7, numRuns: 300 });
  },
);

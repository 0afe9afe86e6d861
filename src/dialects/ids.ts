/** What can be said of the dialects without loading any of them. The ids are public. */
export const DIALECTS = {
  'common-lisp': { title: 'Common Lisp', endings: ['lisp', 'lsp', 'cl'] },
  racket: { title: 'Racket', endings: ['rkt'] },
  scheme: { title: 'Scheme', endings: ['scm', 'ss'] },
} as const;

export type DialectId = keyof typeof DIALECTS;

export const DIALECT_IDS = Object.keys(DIALECTS) as DialectId[];

export const isDialectId = (text: string): text is DialectId => Object.hasOwn(DIALECTS, text);

export function dialectOfEnding(fileName: string): DialectId | undefined {
  const ending = /\.(\w+)$/.exec(fileName)?.[1]?.toLowerCase();
  return DIALECT_IDS.find((id) => DIALECTS[id].endings.some((known) => known === ending));
}

const RACKET_HEADER = /^(?:\s|;.*\n|#!.*\n)*#(?:lang\s|reader\s*\(lib\s)/;

/** A `#lang` line or DrRacket's header makes a file Racket, whatever its ending. */
export const dialectOfFile = (fileName: string, text: string): DialectId | undefined =>
  RACKET_HEADER.test(text) ? 'racket' : dialectOfEnding(fileName);

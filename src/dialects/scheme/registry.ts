import { Layer } from './layer';

/** What Racket and Scheme have in common. Its Lisp files can use only its own names. */
export const shared = new Layer(
  undefined,
  import.meta.glob<string>('./library/shared/**/*.scm', {
    query: '?raw',
    import: 'default',
    eager: true,
  }),
);

export const racket = new Layer(
  shared,
  import.meta.glob<string>('./library/racket/**/*.rkt', {
    query: '?raw',
    import: 'default',
    eager: true,
  }),
);

/** R7RS, SRFI 1 and what SICP takes from MIT Scheme. */
export const mit = new Layer(
  shared,
  import.meta.glob<string>('./library/mit/**/*.scm', {
    query: '?raw',
    import: 'default',
    eager: true,
  }),
);

/** What the HtDP teaching languages add to Racket, or do differently. */
export const teaching = new Layer(racket, {});

/** What `#lang sicp` and `#lang r5rs` add to Scheme, or do as Racket does. */
export const sicp = new Layer(
  mit,
  import.meta.glob<string>('./library/sicp/**/*.scm', {
    query: '?raw',
    import: 'default',
    eager: true,
  }),
);

/** Racket's libraries that give some of Racket's own names another meaning. */
export const separateLibraries: ReadonlyMap<string, Layer> = new Map(
  Object.entries(
    import.meta.glob<string>('./library/separate/**/*.rkt', {
      query: '?raw',
      import: 'default',
      eager: true,
    }),
  ).map(([path, text]) => [
    path.slice('./library/separate/'.length, -'.rkt'.length),
    new Layer(racket, { text }),
  ]),
);

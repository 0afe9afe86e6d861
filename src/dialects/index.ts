import type { Dialect } from '../core/dialect';
import type { DialectId } from './ids';

const LOADERS: Record<DialectId, () => Promise<Dialect>> = {
  'common-lisp': async () => (await import('./common-lisp')).commonLisp,
  racket: async () => (await import('./scheme')).racket,
  scheme: async () => (await import('./scheme')).scheme,
};

/** A dialect's code is fetched when it is first needed. */
export const loadDialect = (id: DialectId): Promise<Dialect> => LOADERS[id]();

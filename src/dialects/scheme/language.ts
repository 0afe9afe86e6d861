import { perWorld, world } from '../../core/world';
import type { Layer } from './layer';
import { mit, racket } from './registry';

/** What a `#lang` line chooses. */
export interface Language {
  readonly layer: Layer;
  /** Whose reader, printer and exceptions it has. */
  readonly family: 'racket' | 'mit';
  /** A module is expanded whole before any of it runs, and prints the values of its expressions. */
  readonly isModule: boolean;
}

export const RACKET: Language = { layer: racket, family: 'racket', isModule: true };
export const MIT_SCHEME: Language = { layer: mit, family: 'mit', isModule: false };

/** By the name on the `#lang` line. */
export const languages = new Map<string, Language>([
  ['racket', RACKET],
  ['racket/base', RACKET],
  ['scheme', RACKET],
]);

const chosen = perWorld(() => ({
  language: world().dialect.implementation === 'Racket' ? RACKET : MIT_SCHEME,
}));

export const currentLanguage = (): Language => chosen().language;

export function chooseLanguage(language: Language): void {
  chosen().language = language;
}

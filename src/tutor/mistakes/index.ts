import type { Mistake } from '../finding';
import { baseCaseIgnored } from './base-case-ignored';
import { extraParens } from './extra-parens';
import { missingBaseCase } from './missing-base-case';
import { noProgress } from './no-progress';
import { unclosedParen } from './unclosed-paren';
import { unknownName } from './unknown-name';
import { wrongArgumentCount } from './wrong-argument-count';

/** Looked for when the text cannot be read. Nothing else can be trusted then. */
export const READING_MISTAKES: readonly Mistake[] = [unclosedParen];

/** Causes stand before their effects: of two in one place, only the earlier is reported. */
export const FORM_MISTAKES: readonly Mistake[] = [extraParens, wrongArgumentCount, unknownName];

/** The same, but only one of these is reported for each function. */
export const RECURSION_MISTAKES: readonly Mistake[] = [
  baseCaseIgnored,
  missingBaseCase,
  noProgress,
];

export const MISTAKES: readonly Mistake[] = [
  ...READING_MISTAKES,
  ...FORM_MISTAKES,
  ...RECURSION_MISTAKES,
];

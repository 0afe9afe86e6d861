import type { Truth } from '../dialect';
import { PURE, means, type Library } from '../library/library';
import { shortcutForTwo } from '../library/common-case';
import type { Value } from '../values/data';
import { areEqualNumbers, compare, holdsInTurn, negate, type Operations } from './arithmetic';
import { Float, asNumeric, asReal, isZero, signOf, type Numeric } from './tower';

/** What a dialect calls the operators whose names differ. */
export interface OperatorNames {
  readonly increment: string;
  readonly decrement: string;
  readonly isZero: string;
  readonly isPositive: string;
  readonly isNegative: string;
}

/** An operand's value if it is a float, or an integer that a float beside it holds exactly; else NaN. */
function quickValue(operand: Value, other: Value): number {
  if (typeof operand !== 'number') return operand instanceof Float ? operand.value : NaN;
  return typeof other !== 'number' && Math.abs(operand) < 2 ** 24 ? operand : NaN;
}

/** The dialects' rules differ only at zeros and beyond the range of a single float. */
function ordinaryFloat(result: number, a: Value, b: Value): Float | undefined {
  const size = Math.abs(result);
  if (!(size > 0 && size < 1e38)) return undefined;
  const single =
    (typeof a === 'number' || (a as Float).single) &&
    (typeof b === 'number' || (b as Float).single);
  return new Float(result, single);
}

function defineSums(library: Library, operations: Operations<Numeric>): void {
  const { fn } = library;
  const { add, subtract, multiply, divide } = operations;
  const fold = (first: Value, more: Value[], operate: typeof add): Numeric =>
    more.reduce<Numeric>((total, next) => operate(total, asNumeric(next)), asNumeric(first));
  fn(
    '+',
    '&rest numbers',
    'Adds numbers.',
    (numbers) => (numbers.length === 0 ? 0 : fold(numbers[0] as Value, numbers.slice(1), add)),
    means('add'),
  );
  fn(
    '*',
    '&rest numbers',
    'Multiplies numbers.',
    (numbers) => fold(1, numbers, multiply),
    means('multiply'),
  );
  fn(
    '-',
    'number &rest more',
    'Subtracts the others from the first, or negates one number.',
    (first, more) => (more.length === 0 ? negate(asNumeric(first)) : fold(first, more, subtract)),
    means('subtract'),
  );
  fn(
    '/',
    'number &rest more',
    'Divides the first by the others, or 1 by one number.',
    (first, more) => (more.length === 0 ? divide(1, asNumeric(first)) : fold(first, more, divide)),
    PURE,
  );
  shortcutForTwo(
    library,
    '+',
    (a, b) =>
      ordinaryFloat(quickValue(a, b) + quickValue(b, a), a, b) ?? add(asNumeric(a), asNumeric(b)),
  );
  shortcutForTwo(
    library,
    '-',
    (a, b) =>
      ordinaryFloat(quickValue(a, b) - quickValue(b, a), a, b) ??
      subtract(asNumeric(a), asNumeric(b)),
  );
  shortcutForTwo(
    library,
    '*',
    (a, b) =>
      ordinaryFloat(quickValue(a, b) * quickValue(b, a), a, b) ??
      multiply(asNumeric(a), asNumeric(b)),
  );
  shortcutForTwo(
    library,
    '/',
    (a, b) =>
      ordinaryFloat(quickValue(a, b) / quickValue(b, a), a, b) ??
      divide(asNumeric(a), asNumeric(b)),
  );
}

const COMPARISONS = [
  [
    '=',
    'equal-numbers',
    'are all equal',
    (a: Value, b: Value) => areEqualNumbers(asNumeric(a), asNumeric(b)),
  ],
  ['<', 'less', 'rise', (a: Value, b: Value) => compare(asReal(a), asReal(b)) < 0],
  ['>', 'greater', 'fall', (a: Value, b: Value) => compare(asReal(a), asReal(b)) > 0],
  ['<=', 'at-most', 'never fall', (a: Value, b: Value) => compare(asReal(a), asReal(b)) <= 0],
  ['>=', 'at-least', 'never rise', (a: Value, b: Value) => compare(asReal(a), asReal(b)) >= 0],
] as const;

/** Defines the four operations, the comparisons and the tests of sign, by a dialect's rules. */
export function defineOperators(
  library: Library,
  { yes, no }: Truth,
  operations: Operations<Numeric>,
  names: OperatorNames,
): void {
  const { fn, predicate } = library;
  defineSums(library, operations);
  for (const [name, operation, claim, holds] of COMPARISONS) {
    const check: (value: Value) => Value = name === '=' ? asNumeric : asReal;
    predicate(
      name,
      'number &rest more',
      `Whether the numbers ${claim}.`,
      (first, more) => holdsInTurn([first, ...more].map(check), holds),
      means(operation),
    );
    shortcutForTwo(library, name, (a, b) => (holds(a, b) ? yes : no));
  }
  fn(
    names.increment,
    'number',
    'The number plus one.',
    (number) => operations.add(asNumeric(number), 1),
    means('increment'),
  );
  fn(
    names.decrement,
    'number',
    'The number minus one.',
    (number) => operations.subtract(asNumeric(number), 1),
    means('decrement'),
  );
  predicate(
    names.isZero,
    'number',
    'Whether it is zero.',
    (number) => isZero(asNumeric(number)),
    means('is-zero'),
  );
  predicate(
    names.isPositive,
    'number',
    'Whether it is above zero.',
    (number) => signOf(asReal(number)) > 0,
    means('is-positive'),
  );
  predicate(
    names.isNegative,
    'number',
    'Whether it is below zero.',
    (number) => signOf(asReal(number)) < 0,
    means('is-negative'),
  );
}

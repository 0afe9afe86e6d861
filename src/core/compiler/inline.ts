import type { Truth } from '../dialect';
import type { Operation } from '../operations';
import type { Expression } from './statements';

/** When `guard` holds, `value` is the result. Otherwise the built-in is called. */
export interface FastPath {
  readonly guard?: Expression;
  readonly value: Expression;
  /** `value` is a JavaScript boolean, still to be made the dialect's. */
  readonly isTest?: boolean;
}

const small = (...operands: Expression[]): Expression =>
  operands.map((operand) => `typeof ${operand} === 'number'`).join(' && ');

const arithmetic = (a: Expression, b: Expression, value: Expression): FastPath => ({
  guard: `${small(a, b)} && (r = ${value}) <= ${Number.MAX_SAFE_INTEGER} && r >= ${Number.MIN_SAFE_INTEGER}`,
  value: 'r',
});

const test = (value: Expression, guard?: Expression): FastPath => ({ guard, value, isTest: true });

function accessor(path: string, operand: Expression): FastPath {
  const guards: Expression[] = [];
  let value = operand;
  for (const letter of Array.from(path).reverse()) {
    guards.push(`${value} instanceof Cons`);
    value = `${value}.c${letter}r`;
  }
  return { guard: guards.join(' && '), value };
}

function unary(operation: Operation, a: Expression, truth: Truth): FastPath | undefined {
  switch (operation) {
    case 'increment':
      return arithmetic(a, a, `${a} + 1`);
    case 'decrement':
      return arithmetic(a, a, `${a} - 1`);
    case 'is-zero':
      return test(`${a} === 0`, small(a));
    case 'is-positive':
      return test(`${a} > 0`, small(a));
    case 'is-negative':
      return test(`${a} < 0`, small(a));
    case 'is-even':
      return test(`(${a} & 1) === 0`, small(a));
    case 'is-odd':
      return test(`(${a} & 1) === 1`, small(a));
    case 'is-empty':
      return test(`${a} === null`);
    case 'is-pair':
      return test(`${a} instanceof Cons`);
    case 'is-atom':
      return test(`!(${a} instanceof Cons)`);
    case 'list-car':
    case 'list-cdr':
      return {
        guard: `${a} instanceof Cons && seemsList(${a})`,
        value: `${a}.${operation.slice(-3)}`,
      };
    case 'not':
      return test(`!(${isTrue(a, truth)})`);
    default:
      return /^c[ad]+r$/.test(operation) ? accessor(operation.slice(1, -1), a) : undefined;
  }
}

function binary(operation: Operation, a: Expression, b: Expression): FastPath | undefined {
  const natural = `${small(a, b)} && ${a} >= 0 && ${b} > 0`;
  switch (operation) {
    case 'add':
      return arithmetic(a, b, `${a} + ${b}`);
    case 'subtract':
      return arithmetic(a, b, `${a} - ${b}`);
    // Adding zero turns JavaScript's -0 into 0.
    case 'multiply':
      return arithmetic(a, b, `${a} * ${b} + 0`);
    case 'quotient':
      return { guard: natural, value: `(${a} - ${a} % ${b}) / ${b}` };
    case 'remainder':
    case 'modulo':
      return { guard: natural, value: `${a} % ${b}` };
    case 'equal-numbers':
      return test(`${a} === ${b}`, small(a, b));
    case 'less':
      return test(`${a} < ${b}`, small(a, b));
    case 'greater':
      return test(`${a} > ${b}`, small(a, b));
    case 'at-most':
      return test(`${a} <= ${b}`, small(a, b));
    case 'at-least':
      return test(`${a} >= ${b}`, small(a, b));
    case 'cons':
      return { value: `new Cons(${a}, ${b})` };
    case 'identical':
      return test(`${a} === ${b}`);
    case 'same-atom':
      return test(`${a} === ${b} || isSameAtom(${a}, ${b})`);
    case 'same-contents':
      return test(`${a} === ${b}`, `${a} === ${b} || ${small(a, b)}`);
    case 'vector-item':
      return {
        guard: `${a} instanceof Vector && ${small(b)} && ${b} >= 0 && ${b} < ${a}.items.length`,
        value: `${a}.items[${b}]`,
      };
    default:
      return undefined;
  }
}

export const isTrue = (value: Expression, truth: Truth): Expression =>
  truth.falsy.map((falsy) => `${value} !== ${String(falsy)}`).join(' && ');

const LONGEST_INLINE_LIST = 8;

export function fastPath(
  operation: Operation,
  operands: readonly Expression[],
  truth: Truth,
): FastPath | undefined {
  const [a, b] = operands;
  if (operation === 'list' && operands.length <= LONGEST_INLINE_LIST) {
    return { value: operands.reduceRight((tail, item) => `new Cons(${item}, ${tail})`, 'null') };
  }
  if (a === undefined || operands.length > 2) return undefined;
  return b === undefined ? unary(operation, a, truth) : binary(operation, a, b);
}

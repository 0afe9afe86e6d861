import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { addReals, divideReals, multiplyReals } from '../../src/core/numbers/arithmetic';
import { bigGcd } from '../../src/core/numbers/gcd';
import { parseRational } from '../../src/core/numbers/notation';
import { integerSqrt } from '../../src/core/numbers/powers';
import {
  denominatorOf,
  integer,
  numeratorOf,
  ratio,
  type Rational,
} from '../../src/core/numbers/tower';
import type { DialectId } from '../../src/dialects/ids';
import { run } from '../run';

const SEED = 1958;

/** Integers around the places where their representation changes, and where products reach them. */
const nearBoundary = fc
  .tuple(
    fc.constantFrom(
      0n,
      2n ** 26n,
      94906266n,
      2n ** 31n,
      2n ** 32n,
      2n ** 52n,
      2n ** 53n,
      2n ** 54n,
      2n ** 106n,
    ),
    fc.bigInt(-3n, 3n),
    fc.constantFrom(1n, -1n),
  )
  .map(([centre, offset, sign]) => (centre + offset) * sign);

const anyInteger = fc.oneof(nearBoundary, nearBoundary, fc.bigInt(-(2n ** 60n), 2n ** 60n));
const longInteger = fc
  .integer({ min: 1, max: 1500 })
  .chain((bits) => fc.bigInt(1n, 2n ** BigInt(bits)));

function euclid(a: bigint, b: bigint): bigint {
  while (b !== 0n) [a, b] = [b, a % b];
  return a < 0n ? -a : a;
}

/** The Common Lisp form, the Racket form, and what BigInt says. */
const OPERATIONS: [string, string, (a: bigint, b: bigint) => bigint][] = [
  ['(+ a b)', '(+ a b)', (a, b) => a + b],
  ['(- a b)', '(- a b)', (a, b) => a - b],
  ['(* a b)', '(* a b)', (a, b) => a * b],
  ["(funcall (identity #'+) a b a)", '(apply + (list a b a))', (a, b) => a + b + a],
  ['(1+ a)', '(add1 a)', (a) => a + 1n],
  ['(1- a)', '(sub1 a)', (a) => a - 1n],
  ['(- a)', '(- a)', (a) => -a],
  ['(truncate a b)', '(quotient a b)', (a, b) => a / b],
  ['(rem a b)', '(remainder a b)', (a, b) => a % b],
  ['(mod a b)', '(modulo a b)', (a, b) => ((a % b) + b) % b],
  ['(floor a b)', '(floor (/ a b))', (a, b) => (a - (((a % b) + b) % b)) / b],
  ['(/ (* a b) b)', '(/ (* a b) b)', (a) => a],
  ['(gcd a b)', '(gcd a b)', euclid],
  ['(logand a b)', '(bitwise-and a b)', (a, b) => a & b],
  ['(logxor a b)', '(bitwise-xor a b)', (a, b) => a ^ b],
  ['(ash a (rem b 70))', '(arithmetic-shift a (remainder b 70))', (a, b) => a << (b % 70n)],
  ['(if (< a b) 1 0)', '(if (< a b) 1 0)', (a, b) => BigInt(a < b)],
  ['(if (= a b) 1 0)', '(if (= a b) 1 0)', (a, b) => BigInt(a === b)],
  ['(if (evenp a) 1 0)', '(if (even? a) 1 0)', (a) => BigInt(a % 2n === 0n)],
];

// `eql` is given the expected value as the reader makes it, so a result in the wrong form fails too.
const PROGRAMS = {
  'common-lisp': (calls: string) =>
    `(defun try (a b expected)
       (let ((results (list ${OPERATIONS.map(([form]) => form).join(' ')})))
         (princ (if (every #'eql results expected) "." (list a b results)))))
     ${calls}`,
  racket: (calls: string) =>
    `(define (try a b expected)
       (let ((results (list ${OPERATIONS.map(([, form]) => form).join(' ')})))
         (display (if (andmap eqv? results expected) "." (list a b results)))))
     ${calls}`,
};

describe('arithmetic agrees with BigInt', () => {
  test.each(['common-lisp', 'racket'] as const)(
    'in compiled %s',
    async (dialect) => {
      const pairs = fc.array(
        fc.tuple(
          anyInteger,
          anyInteger.filter((b) => b !== 0n),
        ),
        { minLength: 1, maxLength: 60, size: 'max' },
      );
      const property = fc.asyncProperty(pairs, async (operands) => {
        const calls = operands.map(
          ([a, b]) =>
            `(try ${a} ${b} '(${OPERATIONS.map(([, , operate]) => operate(a, b)).join(' ')}))`,
        );
        const { output, fault } = await run(dialect, PROGRAMS[dialect](calls.join('\n')));
        expect(fault).toBeUndefined();
        expect(output).toBe('.'.repeat(operands.length));
      });
      await fc.assert(property, { seed: SEED, numRuns: 40 });
    },
    120_000,
  );

  test('in greatest common divisors of long numbers', () => {
    const property = fc.property(longInteger, longInteger, longInteger, (a, b, factor) => {
      expect(bigGcd(a * factor, -b * factor)).toBe(euclid(a, b) * factor);
    });
    fc.assert(property, { seed: SEED, numRuns: 300 });
  });

  test('in ratios, which stay in lowest terms', () => {
    const nonZero = fc.oneof(anyInteger, fc.bigInt(-60n, 60n)).filter((n) => n !== 0n);
    const parts = (value: unknown) => [
      numeratorOf(value as Rational),
      denominatorOf(value as Rational),
    ];
    const reduced = (top: bigint, bottom: bigint) => {
      const divisor = euclid(top, bottom) * (bottom < 0n ? -1n : 1n);
      return [top / divisor, bottom / divisor];
    };
    const property = fc.property(nonZero, nonZero, nonZero, nonZero, (a, b, c, d) => {
      const [x, y] = [ratio(a, b), ratio(c, d)];
      expect(parts(addReals(x, y))).toEqual(reduced(a * d + c * b, b * d));
      expect(addReals(x, ratio(-a, b))).toBe(0);
      expect(parts(multiplyReals(x, y))).toEqual(reduced(a * c, b * d));
      expect(parts(divideReals(x, y))).toEqual(reduced(a * d, b * c));
    });
    fc.assert(property, { seed: SEED, numRuns: 500 });
  });

  test('in square roots on both sides of a square', () => {
    const property = fc.property(
      fc.oneof(
        longInteger,
        nearBoundary.filter((n) => n > 0n),
      ),
      (root) => {
        expect(integerSqrt(integer(root * root))).toBe(integer(root));
        expect(integerSqrt(integer(root * root - 1n))).toBe(integer(root - 1n));
      },
    );
    fc.assert(property, { seed: SEED, numRuns: 300 });
  });

  test('in reading any radix', () => {
    const property = fc.property(longInteger, fc.integer({ min: 2, max: 36 }), (value, radix) => {
      expect(parseRational(value.toString(radix), radix)).toBe(integer(value));
    });
    fc.assert(property, { seed: SEED });
  });
});

describe('a number or a string that is too large ends in the memory limit', () => {
  test.each<[DialectId, string]>([
    ['common-lisp', '(expt 7 (expt 10 12))'],
    ['common-lisp', '(expt 1/7 (- (expt 10 400)))'],
    ['common-lisp', '(expt #c(1 2) (expt 10 12))'],
    ['common-lisp', '(ash 1 (expt 10 30))'],
    ['common-lisp', '(dpb 1 (byte (expt 10 12) 0) 0)'],
    ['common-lisp', '(defun grow (n) (grow (* n n))) (grow 3)'],
    ['racket', '(string->number "#e1e999999999999")'],
    ['racket', '(~r 1/3 #:precision 100000000000)'],
    ['racket', '(make-string 100000000000 #\\a)'],
    ['racket', '(make-bytes 100000000000)'],
    ['racket', '(let grow ([text "ab"]) (grow (string-append text text)))'],
    ['scheme', '(string-pad-left "a" 100000000000)'],
  ])(
    '%s %s',
    async (dialect, program) => {
      const { fault } = await run(dialect, program);
      expect(fault?.problem).toMatchObject({ id: 'limit', limit: 'memory' });
    },
    120_000,
  );
});

test('work on long numbers counts as more steps than work on short ones', async () => {
  const steps = async (power: number) => {
    const program = `(let ([n (expt 3 ${power})]) (let walk ([i 0]) (when (< i 1000) (remainder n 7) (walk (+ i 1)))))`;
    return (await run('racket', program, { limits: { steps: 200_000 } })).fault?.problem;
  };
  expect(await steps(50)).toBeUndefined();
  expect(await steps(100_000)).toMatchObject({ id: 'limit', limit: 'steps' });
});

test.each(['racket', 'scheme'] as const)(
  'random numbers vary, but not from run to run, in %s',
  async (dialect) => {
    const draw = async () =>
      (await run(dialect, '(display (list (random 1000000) (random 1000000)))')).output;
    const output = await draw();
    expect(output).toMatch(/^\((\d+) (?!\1\))\d+\)$/);
    expect(await draw()).toBe(output);
  },
);

test('a fault in an operation on two numbers names the operator and the operands', async () => {
  const { fault } = await run('racket', '(define (f x) (* x #t)) (f 2)');
  expect(fault).toMatchObject({
    operator: '*',
    operands: [2, true],
    problem: { id: 'wrong-type', expected: 'number', value: true },
  });
});

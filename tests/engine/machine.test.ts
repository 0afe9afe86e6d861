import { describe, expect, test } from 'vitest';
import { Source } from '../../src/core/source';
import { run } from '../run';

describe('calls', () => {
  test.each([
    ['common-lisp', '(defun d (n) (if (= n 0) 0 (+ 1 (d (- n 1))))) (princ (d 1000000))'],
    ['racket', '(define (d n) (if (= n 0) 0 (+ 1 (d (- n 1))))) (display (d 1000000))'],
  ] as const)('%s recurs a million deep', async (dialect, text) => {
    expect((await run(dialect, text)).output).toBe('1000000');
  });

  test('a recursion through a built-in that calls back spills too', async () => {
    const text =
      "(defun d (n) (if (= n 0) 0 (1+ (car (mapcar #'d (list (1- n))))))) (princ (d 100000))";
    expect((await run('common-lisp', text)).output).toBe('100000');
  });

  test('tail calls take no room: between functions, through apply and through call/cc', async () => {
    const text = `(define (a n) (cond [(= n 0) 'done] [else (apply b (list (- n 1)))]))
      (define (b n) (call/cc (lambda (k) (and #t (a n)))))
      (a 100000)`;
    expect((await run('racket', text, { limits: { depth: 20 } })).output).toBe("'done\n");
  });

  test('a function with many locals does not overflow the stack', async () => {
    const names = Array.from({ length: 200 }, (_, index) => `x${index}`);
    const bindings = names.map((name) => `(${name} (+ n 1))`).join(' ');
    const text = `(defun f (n) (if (= n 0) 0 (let (${bindings}) (max (f (- n 1)) ${names.join(' ')})))) (princ (f 3000))`;
    expect((await run('common-lisp', text)).output).toBe('3001');
  });
});

describe('limits', () => {
  const limits = { steps: 300_000, depth: 50_000, cells: 2_000_000, output: 10_000 };
  test.each([
    ['steps', 'common-lisp', '(loop)'],
    ['steps', 'common-lisp', '(loop (ignore-errors (loop)))'],
    ['steps', 'racket', '(let f () (with-handlers ([(lambda (e) #t) void]) (car 1)) (f))'],
    ['steps', 'racket', '((call/cc call/cc) (call/cc call/cc))'],
    ['depth', 'common-lisp', '(defun f (n) (+ 1 (f n))) (f 1)'],
    ['memory', 'common-lisp', '(let (all) (loop (push (make-list 1000) all)))'],
    ['memory', 'common-lisp', '(make-array 10000000000)'],
    ['memory', 'common-lisp', '(expt 7 (expt 10 12))'],
    ['memory', 'racket', '(let f ([s "ab"]) (f (string-append s s)))'],
    ['output', 'common-lisp', '(loop (print 1))'],
    ['nesting', 'common-lisp', "(defmacro m () '(m)) (m)"],
    ['nesting', 'racket', '(define-syntax-rule (m) (m)) (m)'],
  ] as const)('%s ends %s %s', async (limit, dialect, text) => {
    expect((await run(dialect, text, { limits })).fault?.problem).toMatchObject({
      id: 'limit',
      limit,
    });
  });

  test('the number of steps does not depend on spilling', async () => {
    const text =
      '(define (fib n) (if (< n 2) n (+ (fib (- n 1)) (fib (- n 2))))) (display (fib 15))';
    const fits = async (steps: number, stackWords?: number) =>
      !(await run('racket', text, { limits: { steps }, stackWords })).fault;
    let [low, high] = [1_000, 10_000];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (await fits(middle)) high = middle;
      else low = middle;
    }
    expect([await fits(low, 0), await fits(high, 0)]).toEqual([false, true]);
  });
});

describe('worlds', () => {
  test('one sees nothing of another', async () => {
    await run(
      'common-lisp',
      "(defvar *x* 1) (defmacro m () 1) (setf *print-base* 2 (get 'car 'p) 1) (defpackage :p)",
    );
    const text =
      "(princ (list (boundp '*x*) (macro-function 'm) (get 'car 'p) (find-package :p) 5))";
    expect((await run('common-lisp', text)).output).toBe('(NIL NIL NIL NIL 5)');
  });

  test('redefining a built-in does not break the library', async () => {
    expect(
      (await run('racket', "(define (reverse x) 0) (define (car x) 0) (map add1 '(1 2))")).output,
    ).toBe("'(2 3)\n");
    expect((await run('common-lisp', '(defun length (x) 0)')).fault?.problem.id).toBe('refused');
  });

  test('a failed entry leaves no dynamic binding behind', async () => {
    const { session } = await run('common-lisp', '(defvar *x* 1) (let ((*x* 2)) (loop))', {
      limits: { steps: 1_000 },
    });
    expect(await session.load(new Source('entry', '*x*'), 'entry')).toEqual({
      kind: 'value',
      value: 1,
    });
  });

  test("a learner's names and strings never become JavaScript", async () => {
    const text =
      '(defun |"});throw 1;//| (|__proto__| |k0|) (list |__proto__| |k0| "`${v1}`")) (princ (|"});throw 1;//| 1 2))';
    expect((await run('common-lisp', text)).output).toBe('(1 2 `${v1}`)');
  });
});

test.each([
  ['common-lisp', '(defun f (x)\n  (cond (x\n    (car x))))\n(f 1)', 3, 'wrong-type'],
  ['common-lisp', "(defun f ()\n  (mapcar #'car '(1)))\n(f)", 2, 'wrong-type'],
  ['common-lisp', '(defun f (g)\n  (funcall g 1 2))\n(f (lambda (x) x))', 2, 'argument-count'],
  ['common-lisp', '(print 1)\n(dolist (x (list 1))\n  (print y))', 3, 'unbound-variable'],
  ['racket', '(define (f)\n  (define a b)\n  (define b 1)\n  a)\n(f)', 2, 'used-before-definition'],
  ['racket', "(define (f)\n  (map car '(1)))\n(f)", 2, 'wrong-type'],
  ['racket', '(+ 1\n  (values 1 2))', 2, 'value-count'],
] as const)('a fault in %s has its line: %j', async (dialect, text, line, id) => {
  const result = await run(dialect, text);
  expect([result.fault?.problem.id, result.line]).toEqual([id, line]);
});

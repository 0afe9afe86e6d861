import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Recorder } from '../../src/core/recorder';
import { run } from '../run';

/** Ways to put numeric expressions together, each with `#` for a part. `x` and `y` are in scope. */
const FORMS = {
  'common-lisp': [
    '(+ # #)',
    '(id #)',
    '(note #)',
    '(if (evenp #) # #)',
    '(let ((x #)) # #)',
    '(setq y #)',
    '(progn (setq x #) #)',
    '(funcall (lambda (y) #) #)',
    '(dotimes (i 2 #) (incf x #))',
    '(block b (+ # (if (oddp #) (return-from b #) 1)))',
    '(block b (funcall (lambda () (return-from b #))) 0)',
    '(multiple-value-bind (x y) (floor # 3) #)',
    '(let ((*s* #)) (+ *s* #))',
    '(unwind-protect # (note #))',
    "(apply #'+ (mapcar (lambda (x) #) (list # 1)))",
  ],
  racket: [
    '(+ # #)',
    '(id #)',
    '(note #)',
    '(if (even? #) # #)',
    '(let ([x #]) # #)',
    '(begin (set! y #) #)',
    '((lambda (y) #) #)',
    '(let loop ([i 0] [x #]) (if (= i 2) x (loop (+ i 1) #)))',
    '(call/cc (lambda (k) (+ # (k #))))',
    '(let-values ([(x y) (values # #)]) #)',
    '(letrec ([f (lambda () z)] [z #]) (+ (f) #))',
    '(dynamic-wind void (lambda () #) (lambda () (note #)))',
    '(apply + (map (lambda (x) #) (list # 1)))',
  ],
};

const FRAMES = {
  'common-lisp': (body: string) =>
    `(defvar *s* 0) (defun id (n) n) (defun note (n) (print n)) (defun main (x y) (list ${body} x y)) (print (main 1 2))`,
  racket: (body: string) =>
    `(define (id n) n) (define (note n) (println n) n) (define (main x y) (list ${body} x y)) (main 1 2)`,
};

test.each(['common-lisp', 'racket'] as const)(
  'a random %s program does the same when it spills at every call, or is recorded',
  async (dialect) => {
    const { expression } = fc.letrec<{ expression: string }>((tie) => ({
      expression: fc.oneof({ maxDepth: 4 }, fc.constantFrom('x', 'y', '1', '4'), {
        weight: 8,
        arbitrary: fc
          .tuple(
            fc.constantFrom(...FORMS[dialect]),
            tie('expression'),
            tie('expression'),
            tie('expression'),
          )
          .map(([form, ...parts]) => form.replace(/#(?!')/g, () => parts.pop()!)),
      }),
    }));
    const property = fc.asyncProperty(expression, async (body) => {
      const text = FRAMES[dialect](body);
      const plain = await run(dialect, text);
      expect(plain.fault?.problem).toBeUndefined();
      expect((await run(dialect, text, { stackWords: 0 })).output).toBe(plain.output);
      expect(
        (await run(dialect, text, { stackWords: 0, recorder: new Recorder(Infinity) })).output,
      ).toBe(plain.output);
    });
    await fc.assert(property, { seed: 11, numRuns: 120 });
  },
);

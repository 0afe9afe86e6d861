import { describe, expect, test } from 'vitest';
import { run } from '../run';

const lisp = (text: string, options = {}) => run('common-lisp', text, options);

describe('an error that nothing handles', () => {
  test('ends the run as the original fault, even if a handler signals it again', async () => {
    const { fault, line } = await lisp('(handler-case\n  (car 5)\n  (error (c) (error c)))');
    expect(fault?.problem).toMatchObject({ id: 'wrong-type', value: 5 });
    expect([fault?.operator, line]).toEqual(['car', 2]);
  });

  test("carries the report and the type of the program's own condition", async () => {
    const { fault, line } = await lisp(`(define-condition empty (error) () (:report "No more."))
      (defun take ()
        (error 'empty))
      (take)`);
    expect(fault?.problem).toMatchObject({ id: 'raised', message: 'No more.', native: 'EMPTY' });
    expect(line).toBe(3);
  });

  test.each([
    ['(car 5)', 'TYPE-ERROR'],
    ['(funcall (lambda (x) x))', 'SB-INT:SIMPLE-PROGRAM-ERROR'],
    ['(aref (vector) 0)', 'SB-INT:INVALID-ARRAY-INDEX-ERROR'],
    ['(1 2)', 'SB-INT:COMPILED-PROGRAM-ERROR'],
    ['(car', 'END-OF-FILE'],
    ['(ecase 1)', 'SB-KERNEL:CASE-FAILURE'],
    ['(defun car (x) x)', 'SYMBOL-PACKAGE-LOCKED-ERROR'],
    ['(defgeneric f (x)) (f 1)', 'SB-PCL::NO-APPLICABLE-METHOD-ERROR'],
  ])('in %s has the name %s', async (text, name) => {
    const { session, fault } = await lisp(text);
    expect(await session.inspect(() => session.dialect.nativeName(fault!))).toBe(name);
  });
});

test.each([
  ['a method', '(defmethod f ((x integer))\n  1\n  nowhere)\n(f 1)'],
  ['a method inside defgeneric', '(defgeneric f (x)\n  (:method (x)\n    nowhere))\n(f 1)'],
  ['a handler clause', '(handler-case (error "x")\n  (error ()\n    nowhere))'],
  ['a restart clause', "(restart-case (invoke-restart 'r)\n  (r ()\n    nowhere))"],
  ['an initform', "(defclass a ()\n  ((x :initform\n    nowhere)))\n(make-instance 'a)"],
  ['a typecase clause', '(typecase 1\n  (integer\n    nowhere))'],
])('a fault in %s keeps its line', async (_, text) => {
  const { fault, line } = await lisp(text);
  expect([fault?.problem.id, line]).toEqual(['unbound-variable', 3]);
});

test('a warning goes to the error stream alone', async () => {
  const written: string[][] = [];
  await lisp('(warn "Low on ~a." "salt")', {
    host: { write: (...args: string[]) => written.push(args) },
  });
  expect(written).toEqual([['WARNING: Low on salt.\n', 'error']]);
});

test('no handler can catch a limit', async () => {
  const { fault } = await lisp('(loop (handler-case (error "x") (condition () 1)))', {
    limits: { steps: 200_000 },
  });
  expect(fault?.problem).toMatchObject({ id: 'limit', limit: 'steps' });
});

test('a type that is defined by itself ends at the nesting limit', async () => {
  const { fault } = await lisp("(deftype chain () '(cons t chain)) (typep 1 'chain)");
  expect(fault?.problem).toMatchObject({ id: 'limit', limit: 'nesting' });
});

test('a method of a standard generic function stays in its own world', async () => {
  const plain = '(defstruct point) (princ (make-point))';
  const first = await lisp(
    `(defmethod print-object ((x structure-object) s) (princ 1 s)) ${plain}`,
  );
  expect([first.output, (await lisp(plain)).output]).toEqual(['1', '#S(POINT)']);
});

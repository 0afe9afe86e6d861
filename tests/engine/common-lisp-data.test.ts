import { describe, expect, test } from 'vitest';
import { run } from '../run';

const problemOf = async (text: string) => {
  const { fault } = await run('common-lisp', text);
  return fault && { operator: fault.operator, ...fault.problem };
};

describe('a circular list', () => {
  const RING = '(defvar ring (list (cons 1 2) (cons 3 4))) (nconc ring ring)';

  test.each([
    ['length', 'ring'],
    ['last', 'ring'],
    ['reverse', 'ring'],
    ['copy-tree', 'ring'],
    ['member', '0 ring'],
    ['assoc', '0 ring'],
    ['getf', 'ring 0'],
    ['mapcar', "#'car ring"],
    ['mapc', "#'cons ring ring"],
    ['every', "#'consp ring"],
    ['find', '0 ring'],
    ['remove', '0 ring'],
    ['subst', '0 0 ring'],
    ['tree-equal', 'ring ring'],
    ['sort', "ring #'< :key #'car"],
    ['union', 'ring nil'],
  ])('is a fault of %s', async (operator, operands) => {
    expect(await problemOf(`${RING} (${operator} ${operands})`)).toEqual({
      id: 'circular-list',
      operator,
    });
  });
});

test.each([
  '(make-array (list 100000 100000))',
  '(make-list 10000000000)',
  '(make-string 100000000000)',
  "(make-sequence 'list 10000000000)",
  '(vector-push-extend 1 (make-array 0 :fill-pointer 0) 10000000000)',
])('%s reaches the memory limit', async (text) => {
  expect(await problemOf(text)).toMatchObject({ id: 'limit', limit: 'memory' });
});

test.each([
  ['(length 5)', { id: 'wrong-type', operator: 'length', value: 5 }],
  ["(mapcar #'1+ '(1 . 2))", { id: 'wrong-type', operator: 'mapcar', expected: 'proper list' }],
  ["(member 1 'a)", { id: 'wrong-type', operator: 'member', expected: 'list' }],
  ["(assoc 1 '(2))", { id: 'wrong-type', operator: 'assoc', value: 2 }],
  ["(elt '(a b) 2)", { id: 'index-out-of-range', operator: 'elt', index: 2, size: 2 }],
  ["(aref (make-array '(2 3)) 0 3)", { id: 'index-out-of-range', index: 3, size: 3 }],
  ['(subseq "abc" 1 5)', { id: 'index-out-of-range', operator: 'subseq', index: 5, size: 3 }],
  ['(sort (list 2 1) 5)', { id: 'not-a-function', operator: 'sort', value: 5 }],
])('%s says what is wrong', async (text, problem) => {
  expect(await problemOf(text)).toMatchObject(problem);
});

test('a tree far deeper than the JavaScript stack can be copied, changed and compared', async () => {
  const { output } = await run(
    'common-lisp',
    `(defvar tree 'a)
     (dotimes (i 30000) (setq tree (list tree)))
     (princ (list (equal tree (copy-tree tree)) (tree-equal tree (subst 'b 'a tree))))`,
  );
  expect(output).toBe('(T NIL)');
});

test('an array of millions of elements has them all', async () => {
  const { output } = await run(
    'common-lisp',
    "(let ((all (make-array 2500000 :initial-element 'x))) (princ (list (length all) (count 'x all))))",
  );
  expect(output).toBe('(2500000 2500000)');
});

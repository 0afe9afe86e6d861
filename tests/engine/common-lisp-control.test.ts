import { describe, expect, test } from 'vitest';
import { childrenOf, type Node } from '../../src/core/ir';
import { Source, spanText } from '../../src/core/source';
import { run } from '../run';

const nodesOf = (node: Node): Node[] => [node, ...childrenOf(node).flatMap(nodesOf)];

describe('a fault names the macro and points at the part that is wrong', () => {
  test.each([
    ['(loop for x in nil (print x))', 'loop', '(print x)'],
    ['(loop for x inn nil)', 'loop', 'inn'],
    ['(loop for x in nil collect)', 'loop', 'collect'],
    ['(loop for x in nil collect x sum x)', 'loop', 'sum'],
    ['(loop repeat 1 do (print 1) for x = 1)', 'loop', 'for'],
    ['(loop for i downfrom 3 below 1)', 'loop', 'below'],
    ['(dolist x (print x))', 'dolist', 'x'],
    ['(do ((i 0 1 2)) (t))', 'do', '(i 0 1 2)'],
    ["(setf 'x 1)", 'setf', "'x"],
    ['(incf 5)', 'incf', '5'],
    ['(push 1 nil)', 'push', 'nil'],
    ['(case 1 (t 1) (2 2))', 'case', '(t 1)'],
    ['(let ((a 1) (a 2)) a)', 'let', 'a'],
    ["(in-package 'a)", 'in-package', "(in-package 'a)"],
  ])('%s', async (text, operator, part) => {
    const { fault } = await run('common-lisp', text);
    expect(fault?.problem.id).toBe('bad-syntax');
    expect([fault?.operator, fault?.span && spanText(fault.span)]).toEqual([operator, part]);
  });
});

test.each([
  ['(dolist (x 5))', 'dolist', 'list'],
  ['(dotimes (i nil))', 'dotimes', 'integer'],
  ['(loop for x in "ab" collect x)', 'loop', 'list'],
  ["(loop for x across '(1) collect x)", 'loop', 'vector or string'],
  ['(loop for i from 1 by 0 collect i)', 'loop', 'positive number'],
  ["(loop for x in '(1) append x)", 'loop', 'list'],
])('%s blames no function of its expansion', async (text, operator, expected) => {
  const { fault } = await run('common-lisp', text);
  expect(fault).toMatchObject({ operator, problem: { id: 'wrong-type', expected } });
});

test.each([
  ['(intern "BRAND-NEW" :cl)', 'refused'],
  ["(unintern 'car :cl)", 'refused'],
  ["(setf (symbol-function 'car) #'cdr)", 'refused'],
  ['(defconstant pi 3)', 'refused'],
  ['(setf list (list 1))', 'refused'],
  ['(defconstant +a+ 1) (defconstant +a+ 2)', 'refused'],
  ["(defpackage :a (:export :x)) 'x (use-package :a)", 'refused'],
  ['(require :sb-posix)', 'unsupported'],
  ['(defpackage :a (:use :alexandria))', 'unsupported'],
  ['(trace car)', 'unsupported'],
  ['(let ((x (list 1))) (loop repeat 2 nconc x))', 'circular-list'],
])('%s ends in the fault %s', async (text, id) => {
  expect((await run('common-lisp', text)).fault?.problem.id).toBe(id);
});

test('a bad loop spoils only the call that reaches it', async () => {
  const { output, fault } = await run('common-lisp', '(defun f () (loop for))(princ 1)(f)');
  expect([output, fault?.operator]).toEqual(['1', 'loop']);
});

test("a loop keeps each of the learner's forms once, with its span, and makes no closure", async () => {
  const text = "(loop for x in '(1 2) for y = (1+ x) for i from 0 when y sum x)";
  const { session } = await run('common-lisp', text);
  const nodes = session.program.flatMap(nodesOf);
  const written = nodes.flatMap(({ origin }) => (origin ? [spanText(origin.span)] : []));
  expect(written).toEqual([text, "'(1 2)", '0', '(1+ x)', '1+', 'x', 'y', 'x']);
  expect(nodes.map(({ kind }) => kind)).not.toContain('lambda');
});

test('exit ends the run with its status, after the cleanups', async () => {
  const text = '(unwind-protect (sb-ext:exit :code 3) (princ "tidy")) (princ "late")';
  expect(await run('common-lisp', text)).toMatchObject({
    output: 'tidy',
    outcome: { kind: 'exit', status: 3 },
  });
});

test('the REPL keeps its last values in * and **', async () => {
  const { session } = await run('common-lisp', '');
  const outcome = await session.load(new Source('entry', '(+ 1 2) 10 (- * **)'), 'entry');
  expect(outcome).toEqual({ kind: 'value', value: 7 });
});

test('dtrace names the parameters and nests the calls', async () => {
  const text = `(load "dtrace")
    (defun half (n) (/ n 2))
    (defun mean (x &rest more) (half (+ x (car more))))
    (dtrace half mean) (mean 3 7) (duntrace) (mean 1 1)`;
  expect((await run('common-lisp', text)).output.split('\n')).toEqual([
    '----Enter MEAN',
    '|     X = 3',
    '|     MORE = (7)',
    '|   ----Enter HALF',
    '|   |     N = 10',
    '|    \\--HALF returned 5',
    ' \\--MEAN returned 5',
    '',
  ]);
});

test('sdraw draws nested, dotted and circular lists', async () => {
  const text = `(load "sdraw.lisp") (sdraw '(alpha (b . c) d)) (sdraw '#1=(a . #1#))`;
  expect((await run('common-lisp', text)).output.split('\n')).toEqual([
    '',
    '[*|*]--->[*|*]-------->[*|*]--->NIL',
    ' |        |             |',
    ' v        v             v',
    'ALPHA    [*|*]--->C    D',
    '          |',
    '          v',
    '         B',
    '',
    '[*|*]--->etc.',
    ' |',
    ' v',
    'A',
    '',
  ]);
});

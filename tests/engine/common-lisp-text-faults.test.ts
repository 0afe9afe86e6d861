import { describe, expect, test } from 'vitest';
import { run } from '../run';

const lisp = (text: string, typed: string[] = []) =>
  run('common-lisp', text, { host: { read: () => Promise.resolve(typed.shift()) } });

const reasonOf = async (text: string) =>
  ((await lisp(text)).fault?.problem as { reason?: string }).reason;

test.each([
  ['#\\nonsense', 'no character named'],
  ['(a ,b)', 'only inside a backquote'],
  ['#2A((1) (2 3))', 'rows of one length'],
  ['#b102', 'not a number in base 2'],
  ["'(#1#)", 'has no `#1=`'],
  ["'(#1=a #1=b)", 'used twice'],
  ['#<thing>', 'cannot be read back'],
  ['nowhere:name', 'no package named'],
  ["'(a ... b)", 'dots alone'],
  ['(let ((*read-eval* nil)) (read-from-string "#.1"))', '`*read-eval*`'],
  ['(read-from-string "  ")', 'nothing more to read'],
  ['(format nil "~a and ~a" 1)', 'needs more arguments'],
  ['(format nil "~q")', 'not a directive'],
  ['(format nil "~{~a")', 'no `~}` after it'],
  ['(format nil "100~")', 'middle of a directive'],
  ['(format nil "~@r" 0)', 'Roman numerals'],
  ['(open "absent.txt")', 'there is no file'],
  ['(open "a" :direction :output) (open "a" :direction :output)', 'exists already'],
  ['(let ((s (make-string-output-stream))) (close s) (print 1 s))', 'is closed'],
  ["(setq *standard-output* (make-synonym-stream '*standard-output*)) (print 1)", 'itself'],
])('%s names its cause', async (text, cause) => {
  expect(await reasonOf(text)).toContain(cause);
});

test.each([
  '(format nil "~9999999999a" 1)',
  '(format nil "~,9999999999f" 1.0)',
  '(format nil "~{x~}" \'(1))',
  "'#9999999999(a)",
])('%s ends at a limit', async (text) => {
  const { fault } = await run('common-lisp', text, { limits: { cells: 1_000_000 } });
  expect(fault?.problem).toMatchObject({ id: 'limit', limit: 'memory' });
});

test('an error inside text that a reader macro read keeps its line', async () => {
  const { line, fault } = await lisp(
    "(set-macro-character #\\! (lambda (s c) (list 'not (read s t nil t))))\n!\n(car 1)",
  );
  expect([fault?.problem.id, line]).toEqual(['wrong-type', 3]);
});

test('a file is put back when writing it is given up', async () => {
  const { session } = await lisp(`
    (with-open-file (out "a.txt" :direction :output) (princ "kept" out))
    (with-open-file (out "a.txt" :direction :output :if-exists :supersede) (princ "lost" out) (car 1))`);
  expect([...session.world.files]).toEqual([['a.txt', 'kept']]);
});

describe('typed input', () => {
  test('read waits for the rest of a form', async () => {
    const typed = ['`(a #1=(b)\n', ',c #1#) 5\n', 'a line\n'];
    const { output } = await lisp(
      '(prin1 (list (read) (read) (read-line) (read nil nil :end)))',
      typed,
    );
    expect(output).toBe('(`(A (B) ,C (B)) 5 "a line" :END)');
  });

  test('read-delimited-list waits for its closing character', async () => {
    const { output } = await lisp('(prin1 (read-delimited-list #\\]))', ['1\n', '2 ]\n']);
    expect(output).toBe('(1 2)');
  });

  test('y-or-n-p asks until it is answered', async () => {
    const { output } = await lisp('(princ (y-or-n-p "More?"))', ['what\n', 'Yes\n']);
    expect(output).toMatch(/^More\? \(y or n\) \nPlease type .*\nMore\? \(y or n\) T$/);
  });
});

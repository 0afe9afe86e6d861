import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { run } from '../run';

const lisp = (text: string) => run('common-lisp', text);

async function shown(text: string, maxLength = 200) {
  const { session, outcome } = await lisp(text);
  if (outcome.kind !== 'value') throw new Error(`the run ended with a ${outcome.kind}`);
  return session.print(outcome.value, 'repl', maxLength);
}

describe('circular data without *print-circle*', () => {
  test.each([
    "(print '#1=(1 2 . #1#))",
    "(print '#1=(1 (2 #1#)))",
    "(print '#1=#(1 #1#))",
    "(print '#1='#1#)",
    "(write '(0 . #1=(1 2 3 . #1#)) :pretty nil)",
    "(write '#1=(#1#) :length 3)",
    "(write '#1=(1 . #1#) :level 3)",
    '(format nil "~{~a~}" \'#1=(1 . #1#))',
  ])('%s is the circular-list fault', async (text) => {
    expect((await lisp(text)).fault?.problem.id).toBe('circular-list');
  });

  test('shared data is no circle', async () => {
    const { output } = await lisp("(prin1 '(#1=((a)) (#1# (#1# #1#))))");
    expect(output).toBe('(((A)) (((A)) (((A)) ((A)))))');
  });
});

describe('big data', () => {
  test('a list that is a million deep is printed whole', { timeout: 120_000 }, async () => {
    const { output } = await lisp(
      '(let (x) (dotimes (i 1000000) (setq x (list x))) (princ (length (prin1-to-string x))))',
    );
    expect(output).toBe('2000003');
  });

  test('indentation stops growing, so that the text stays linear', async () => {
    const { output } = await lisp(
      '(let (x) (dotimes (i 50000) (setq x (list 1 x))) (princ (length (prin1-to-string x))))',
    );
    expect(Number(output)).toBeGreaterThan(200_000);
    expect(Number(output)).toBeLessThan(1_000_000);
  });
});

describe('printing for the tutor', () => {
  test('takes one line, whatever the program has set', async () => {
    const text = '(setq *print-length* 1 *print-base* 2) \'(let ((a 5)) (if a "b\nc" \'d))';
    expect(await shown(text)).toBe('(LET ((A 5)) (IF A "b↵c" \'D))');
  });

  test('labels cycles, and nothing that is only shared', async () => {
    expect(await shown("'(#1=(a) #1# #2=(b . #2#) #3=#(#3#))")).toBe(
      '((A) (A) #1=(B . #1#) #2=#(#2#))',
    );
  });

  test('stops a print-object method that goes round a circle', async () => {
    const text = `(defclass link () ((next :accessor next)))
      (defmethod print-object ((link link) out) (format out "<~a>" (next link)))
      (let ((link (make-instance 'link))) (setf (next link) link))`;
    expect(await shown(text, 4)).toBe('<<<<…');
  });

  test('stops at the length, even in data whose text would never end', async () => {
    const doubled = '(let ((x 1)) (dotimes (i 200 x) (setq x (list x x))))';
    expect(await shown(doubled, 5)).toBe('(((((…');
    expect(await shown('(make-list 1000 :initial-element 7)', 6)).toBe('(7 7 7…');
  });
});

test('what is printed reads back equal', { timeout: 120_000 }, async () => {
  const codes = fc.array(
    fc.oneof(fc.integer({ min: 0, max: 130 }), fc.constantFrom(233, 955, 0x1f600)),
    { maxLength: 4 },
  );
  const text = fc
    .oneof(
      codes,
      fc
        .stringMatching(/^[0-9E.+/-]{1,4}$/)
        .map((name) => Array.from(name, (c) => c.charCodeAt(0))),
    )
    .map((list) => `(map 'string #'code-char '(${list.join(' ')}))`);
  const { tree } = fc.letrec<{ tree: string }>((tie) => ({
    tree: fc.oneof(
      { maxDepth: 4 },
      fc.bigInt().map(String),
      fc.tuple(fc.integer(), fc.integer({ min: 1 })).map(([a, b]) => `(/ ${a} ${b})`),
      fc
        .double({ noNaN: true, noDefaultInfinity: true })
        .map((x) => x.toExponential().replace('e', 'd')),
      fc.integer({ min: 0, max: 400 }).map((code) => `(code-char ${code})`),
      text,
      text.map((name) => `(intern ${name})`),
      tie('tree').map((item) => `(list 'quote ${item})`),
      fc
        .array(tie('tree'), { minLength: 2, maxLength: 5 })
        .map((items) => `(list* ${items.join(' ')})`),
    ),
  }));
  const settings = fc.tuple(
    fc.constantFrom(2, 10, 16, 36),
    fc.constantFrom(':upcase', ':downcase', ':capitalize'),
  );
  const property = fc.asyncProperty(tree, settings, async (form, [base, letterCase]) => {
    const { output } = await lisp(
      `(let* ((data ${form})
              (text (write-to-string data :base ${base} :case ${letterCase} :right-margin 20))
              (*read-base* ${base}))
         (princ (if (equal data (read-from-string text)) "same" text)))`,
    );
    expect(output).toBe('same');
  });
  await fc.assert(property, { seed: 1958, numRuns: 300 });
});

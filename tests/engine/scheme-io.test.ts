import { describe, expect, test } from 'vitest';
import { InputPort } from '../../src/core/text/ports';
import { readLanguageName } from '../../src/dialects/scheme/reader/read';
import { run } from '../run';

describe('an error that no handler takes', () => {
  test.each([
    ['racket', '#lang racket\n(with-handlers ([string? void])\n(car 5))'],
    ['racket', '#lang racket\n(with-handlers ([exn:fail? raise])\n(car 5))'],
    ['scheme', '\n(guard (e ((string? e) 1))\n(car 5))'],
    ['scheme', '\n(with-exception-handler list (lambda ()\n(car 5)))'],
  ] as const)('is the original fault: %s %j', async (dialect, text) => {
    const { fault, line } = await run(dialect, text);
    expect(fault?.problem).toMatchObject({ id: 'wrong-type', value: 5 });
    expect([fault?.operator, line]).toEqual(['car', 3]);
  });

  test.each([
    ['racket', '#lang racket\n(with-handlers ([string? void])\n(error \'f "no ~a" 1))', 'f: no 1'],
    [
      'racket',
      "#lang racket\n(with-handlers ([string? void])\n(raise 'x))",
      "uncaught exception: 'x",
    ],
    ['scheme', '\n(guard (e (#f 1))\n(error "No:" "a" 1))', 'No: "a" 1'],
  ] as const)('carries its message and place: %s %j', async (dialect, text, message) => {
    const { fault, line } = await run(dialect, text);
    expect(fault?.problem).toMatchObject({ id: 'raised', message });
    expect(line).toBe(3);
  });

  test('a limit cannot be handled', async () => {
    const text = '(define (spin) (spin)) (guard (e (#t 1)) (spin))';
    const { fault } = await run('scheme', text, { limits: { steps: 100_000 } });
    expect(fault?.problem).toMatchObject({ id: 'limit', limit: 'steps' });
  });
});

test('guard raises again inside the extent of the first raise, as R7RS says', async () => {
  const { output } = await run(
    'scheme',
    `(guard (e (#t (display e)))
       (guard (e (#f 1))
         (dynamic-wind (lambda () (display "(")) (lambda () (raise 1)) (lambda () (display ")")))))`,
  );
  expect(output).toBe('()()1');
});

describe('the printer', () => {
  test('writes data that is very deep', async () => {
    const { output } = await run(
      'scheme',
      "(write (do ((n 0 (+ n 1)) (nest '() (list nest))) ((= n 200000) nest)))",
    );
    expect(output).toBe('('.repeat(200_001) + ')'.repeat(200_001));
  });

  test.each([
    ['(let loop ([n 0] [x 1]) (if (= n 99) x (loop (+ n 1) (cons x x))))', `${'('.repeat(20)}…`],
    ['(make-list 100000 1)', `(${'1 '.repeat(9)}1…`],
    ['(let ([x (list 1 2)]) (set-cdr! (cdr x) x) x)', '#0=(1 2 . #0#)'],
    ['(string->symbol "a\\nb")', '|a\\nb|'],
  ])('gives the tutor one short line for %s', async (text, line) => {
    const { session, outcome } = await run('scheme', text);
    expect(outcome.kind === 'value' && (await session.print(outcome.value, 'repl', 20))).toBe(line);
  });

  test.each(['racket', 'scheme'] as const)('writes what %s reads back', async (dialect) => {
    const { output, fault } = await run(
      dialect,
      `(define seed 1)
       (define (pick n) (set! seed (modulo (* seed 48271) 2147483647)) (modulo seed n))
       (define (char) (integer->char (if (= (pick 4) 0) (pick 9000) (pick 128))))
       (define (some make) (do ((n (pick 4) (- n 1)) (all '() (cons (make) all))) ((= n 0) all)))
       (define (datum)
         (case (pick 8)
           ((0) (char))
           ((1) (list->string (some char)))
           ((2 3) (string->symbol (list->string (some char))))
           ((4) (/ (- (pick 99) 50) (+ 1 (pick 9))))
           ((5) (cons (datum) (datum)))
           ((6) (list->vector (some datum)))
           (else (some datum))))
       (do ((n 0 (+ n 1))) ((= n 3000) (display "done"))
         (let* ((value (datum)) (text (with-output-to-string (lambda () (write value)))))
           (unless (equal? value (read (open-input-string text))) (display text))))`,
    );
    expect([fault?.problem, output]).toEqual([undefined, 'done']);
  });
});

test('reading waits for each line that is typed', async () => {
  const lines = ['Ada\n', '(1 #0=(2)\n', '#0#)\n'];
  const { output } = await run('racket', '#lang racket\n(read-line) (read) (read)', {
    host: { read: () => Promise.resolve(lines.shift()) },
  });
  expect(output).toBe('"Ada"\n\'(1 (2) (2))\n#<eof>\n');
});

test('exit ends the run with its status', async () => {
  const { outcome, output } = await run('racket', '#lang racket\n1 (exit 3) 2');
  expect([outcome, output]).toEqual([{ kind: 'exit', status: 3 }, '1\n']);
});

describe('the language of a program', () => {
  const saved = (reader: string) =>
    `;; A comment\n#reader(lib "htdp-${reader}-reader.ss" "lang")((modname a) (teachpacks ()))`;

  test.each([
    [saved('beginner'), 'htdp/bsl'],
    [saved('beginner-abbr'), 'htdp/bsl+'],
    [saved('intermediate'), 'htdp/isl'],
    [saved('intermediate-lambda'), 'htdp/isl+'],
    [saved('advanced'), 'htdp/asl'],
    ['#!/usr/bin/env racket\n#| a |#\n#lang racket/base', 'racket/base'],
    ['', undefined],
  ])('is named by %j', (header, name) => {
    const port = new InputPort(`${header}\n(f)`);
    expect(readLanguageName(port)).toBe(name);
    expect(port.text.slice(port.position)).toBe('\n(f)');
  });
});

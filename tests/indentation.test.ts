import { readFileSync, readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { CONVENTIONS } from '../src/app/editor/conventions';
import { indentationAfter } from '../src/app/editor/indentation';
import { dialectOfEnding, type DialectId } from '../src/dialects/ids';

function reindent(text: string, dialect: DialectId) {
  let done = '';
  for (const line of text.split('\n')) {
    const column = indentationAfter(
      done,
      CONVENTIONS[dialect],
      (offset) => offset - done.lastIndexOf('\n', offset) - 1,
    );
    done += `${column === undefined || line === '' ? line : ' '.repeat(column) + line.trimStart()}\n`;
  }
  return done.slice(0, -1);
}

const files = ['tests/layout', 'exercises'].flatMap((folder) =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => dialectOfEnding(name) && !name.includes('wrong'))
    .map((name) => `${folder}/${name}`),
);

test.each(files)('%s is indented as it stands', (file) => {
  const text = readFileSync(file, 'utf8');
  expect(reindent(text.replace(/^ +/gm, ''), dialectOfEnding(file)!)).toBe(text);
});

test('a line inside a string or a comment is left alone', () => {
  for (const text of ['(print "one\n', '(list #| one\n'])
    expect(indentationAfter(text, CONVENTIONS.racket, () => 0)).toBeUndefined();
});

import { expect } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { editor, open, paste, test } from './fixtures';

const KEY = 'conslab/playground/common-lisp';

test('what format 1 stored still opens', async ({ page }) => {
  const stored: Record<string, unknown> = JSON.parse(
    readFileSync('tests/browser/stored-format-1.json', 'utf8'),
  );
  await page.addInitScript((records) => {
    for (const [key, record] of Object.entries(records))
      localStorage.setItem(key, JSON.stringify(record));
  }, stored);
  await page.goto('#/exercises/largest');
  await expect(editor(page)).toHaveText('(define (largest numbers) 0)');
  await expect(page.getByText('✓ solved')).toBeVisible();
  await expect(page.getByRole('button', { name: 'Show hint 3 of 3' })).toBeVisible();
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
});

test('a record that cannot be read is reported and never written over', async ({ page }) => {
  await open(page, '/');
  await page.evaluate(
    (key) => localStorage.setItem(key, '{"format":"conslab-work/9","code":"precious"}'),
    KEY,
  );
  await open(page, '/playground');
  await expect(page.getByRole('alert')).toContainText('damaged, or comes from a newer Conslab');
  await paste(page, '(+ 1 2)');
  const stored = await page.evaluate(() => Object.values(localStorage).join());
  expect(stored).toContain('precious');
  expect(stored).toContain('(+ 1 2)');
});

test('when storage is full the learner is told, and can download their work', async ({ page }) => {
  await page.addInitScript(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException('full', 'QuotaExceededError');
    };
  });
  await open(page, '/playground');
  await paste(page, '(+ 1 2)');
  await expect(page.getByRole('alert')).toContainText('Your work is not being saved');
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('button', { name: 'Download it' }).click(),
  ]);
  expect(readFileSync(await download.path(), 'utf8')).toBe('(+ 1 2)');
});

test('a second tab follows the first', async ({ page, context }) => {
  const other = await context.newPage();
  await open(other, '/playground');
  await open(page, '/playground');
  await paste(page, '; from the first tab');
  await expect(editor(other)).toHaveText('; from the first tab');
});

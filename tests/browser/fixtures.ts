import { test as base, expect, type Page } from '@playwright/test';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import sirv from 'sirv';

const FOLDER = '/courses/lisp/';

/** Serves the built app from a sub-path, as a plain static host would, and fails on any page error. */
export const test = base.extend<object, { site: string }>({
  site: [
    // eslint-disable-next-line no-empty-pattern
    async ({}, use) => {
      const files = sirv('dist/app');
      const server = createServer((request, response) => {
        if (!request.url?.startsWith(FOLDER)) return response.writeHead(404).end();
        request.url = request.url.slice(FOLDER.length - 1);
        files(request, response);
      });
      await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
      await use(`http://127.0.0.1:${(server.address() as AddressInfo).port}${FOLDER}`);
      server.closeAllConnections();
      server.close();
    },
    { scope: 'worker' },
  ],
  baseURL: ({ site }, use) => use(site),
  page: async ({ page }, use) => {
    const errors: string[] = [];
    page.on('pageerror', (error) => errors.push(error.message));
    page.on(
      'response',
      (response) =>
        response.status() >= 400 && errors.push(`${response.status()} for ${response.url()}`),
    );
    await use(page);
    expect(errors).toEqual([]);
  },
});

export const editor = (page: Page) => page.getByRole('textbox', { name: 'Your program' });

export const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });

export const programText = async (page: Page) =>
  (await editor(page).locator('.cm-line').allTextContents()).join('\n');

export async function open(page: Page, route: string, dialect = 'Common Lisp') {
  await page.goto(`#${route}`);
  await page.getByLabel('Dialect').selectOption({ label: dialect });
}

async function clear(page: Page) {
  await editor(page).click();
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.press('Delete');
}

/** Types key by key with no indentation, leaving that and the closing brackets to the editor. */
export async function type(page: Page, text: string) {
  await clear(page);
  await page.keyboard.type(text.replace(/^ +/gm, ''));
}

export async function paste(page: Page, text: string) {
  await clear(page);
  await page.keyboard.insertText(text);
}

export async function enter(page: Page, expression: string) {
  await page.getByLabel('Expression to evaluate').fill(expression);
  await page.keyboard.press('Enter');
}

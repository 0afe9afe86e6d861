import AxeBuilder from '@axe-core/playwright';
import { expect } from '@playwright/test';
import { button, open, test } from './fixtures';

for (const colorScheme of ['light', 'dark'] as const) {
  test(`axe finds nothing in ${colorScheme}`, async ({ page }) => {
    const audit = async () => {
      const { violations } = await new AxeBuilder({ page }).analyze();
      expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
    };
    await page.emulateMedia({ colorScheme });
    await open(page, '/');
    await audit();
    await open(page, '/exercises');
    await expect(page.getByText('You have solved')).toBeVisible();
    await audit();
    await open(page, '/exercises/largest');
    await button(page, 'Check').click();
    await expect(page.getByRole('heading', { name: /is ignored/ })).toBeVisible();
    await button(page, 'Step').click();
    await button(page, 'Step forward').click();
    await audit();
  });
}

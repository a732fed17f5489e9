import { expect, test, Workbench } from './workbench.ts';

test('after one visit the page works offline, with the work that was there', async ({ browser, baseURL }) => {
  const context = await browser.newContext({ baseURL, serviceWorkers: 'allow' });
  const valley = new Workbench(await context.newPage());
  await valley.open('groups');
  await valley.press('Step');
  await expect(valley.rules).toHaveCount(1);
  await valley.page.waitForFunction(() => navigator.serviceWorker.controller);
  await context.setOffline(true);
  await valley.page.reload();
  await expect(valley.rules).toHaveCount(1);
  await valley.press('Run');
  await expect(valley.rules).toHaveCount(10);
  await expect(valley.page.locator('.monaco-editor').first()).toBeVisible();
  await context.close();
});

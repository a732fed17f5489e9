import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { fileURLToPath } from 'node:url';
import sirv from 'sirv';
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

test('a new version waits until it is taken, and keeps the run and a half-typed line', async ({
  browser,
}) => {
  const folder = fileURLToPath(new URL('../dist/page', import.meta.url));
  const files = sirv(folder);
  let version = 1;
  const server = createServer((request, response) => {
    if (request.url !== '/sw.js') return files(request, response);
    response.setHeader('Content-Type', 'text/javascript');
    response.end(`${readFileSync(`${folder}/sw.js`, 'utf8')}\n// ${version}`);
  });
  await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
  const baseURL = `http://127.0.0.1:${server.address().port}/`;
  const context = await browser.newContext({ baseURL, serviceWorkers: 'allow' });
  const page = await context.newPage();
  const valley = new Workbench(page);
  await valley.open('groups');
  await page.waitForFunction(() => navigator.serviceWorker.controller);

  version++;
  await page.evaluate(() => void navigator.serviceWorker.ready.then((registration) => registration.update()));
  const update = page.getByRole('button', { name: 'Update now' });
  await expect(update).toBeVisible();
  await valley.press('Step');
  await expect(valley.rules).toHaveCount(1);
  await page.locator('.monaco-editor').click();
  await page.keyboard.press('ControlOrMeta+End');
  await page.keyboard.insertText('unfinished(');

  await Promise.all([page.waitForEvent('load'), update.click()]);
  await expect(valley.rules).toHaveCount(1);
  await expect(page.locator('.monaco-editor')).toContainText('unfinished(');
  expect(await page.evaluate(async () => (await navigator.serviceWorker.ready).waiting)).toBeNull();
  await context.close();
  server.close();
});

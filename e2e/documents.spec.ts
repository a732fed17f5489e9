import { readFileSync } from 'node:fs';
import { expect, test, Workbench } from './workbench.ts';

async function steps(valley, count) {
  for (let i = 1; i <= count; i++) {
    await valley.press('Step');
    await expect(valley.rules).toHaveCount(i);
  }
}

test('a reload loses nothing, not even the branch that was undone', async ({ valley, page }) => {
  await valley.open('groups');
  await steps(valley, 3);
  await valley.press('Undo');
  await expect(valley.rules).toHaveCount(2);
  await valley.saved();
  await page.reload();
  await expect(valley.rules).toHaveCount(2);
  await valley.press('Redo');
  await expect(valley.rules).toHaveCount(3);
});

test('two tabs that change one document both keep their work', async ({ valley, page, context }) => {
  await valley.open('groups');
  await steps(valley, 1);
  await valley.saved();
  const second = new Workbench(await context.newPage());
  await second.open();
  await expect(second.rules).toHaveCount(1);
  await second.press('Run');
  await expect(second.rules).toHaveCount(10);
  await second.saved();

  await valley.press('Step');
  await expect(valley.board).toContainText('Another tab has changed this document too');
  await page.reload();
  await expect(valley.rules).toHaveCount(2);
  await valley.menu('File', 'Your documents');
  await page.getByRole('button', { name: /^Group theory .* 10 rules/ }).click();
  await expect(valley.rules).toHaveCount(10);
});

test('a killed worker is replaced, and the work is back', async ({ valley, page }) => {
  await valley.open('groups');
  await steps(valley, 2);
  await valley.saved();
  const worker = page.workers().find((candidate) => /\/main-/.test(candidate.url()));
  await worker.evaluate(() => void setTimeout(() => close()));
  await expect(valley.board).toContainText('started again');
  await valley.press('Step');
  await expect(valley.rules).toHaveCount(3);
});

test('a shared link opens in a fresh profile, and beside existing work', async ({
  valley,
  page,
  browser,
}) => {
  await valley.open('twice');
  await valley.press('Run');
  await expect(valley.rules).toHaveCount(2);
  await page.getByRole('button', { name: 'Share' }).click();
  const link = await page.getByRole('textbox', { name: 'Link' }).inputValue();

  const other = new Workbench(await browser.newPage());
  await other.open('groups');
  await steps(other, 1);
  await other.page.goto(link);
  await expect(other.verdict).toHaveText('Complete: 2 rules, canonical.');
  await other.menu('File', 'Your documents');
  await expect(other.page.getByRole('list', { name: 'Documents' })).toContainText(
    'Group theory 1 step, 1 rule',
  );
  await other.page.close();
});

test('a saved file opens again; a forged one names its first bad step and offers the valid part', async ({
  valley,
  page,
}) => {
  await valley.open('groups');
  await steps(valley, 3);
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    valley.menu('File', 'Save as a file'),
  ]);
  const saved = readFileSync(await download.path(), 'utf8');
  await valley.open('twice');
  await valley.load(saved.replace('"item":3', '"item":3,"reversed":true'));
  await expect(valley.refusal).toContainText('Step 3 is not valid. Orient needs x·(y·z) > (x·y)·z');
  await expect(valley.equations).toHaveText(['f(f(x)) ≈ g(x)']);
  await valley.press('Open the valid part (2 steps)');
  await expect(valley.rules).toHaveCount(2);
  await valley.load(saved);
  await expect(valley.rules).toHaveCount(3);
});

test('where storage is forbidden, the page says so, offers a download and holds the work', async ({
  valley,
  page,
}) => {
  await valley.open('groups');
  await page
    .workers()
    .find((worker) => /\/main-/.test(worker.url()))
    .evaluate(() => {
      IDBFactory.prototype.open = IDBDatabase.prototype.transaction = () => {
        throw new DOMException('Forbidden', 'SecurityError');
      };
    });
  await steps(valley, 1);
  await expect(page.getByText('your work is not being saved')).toBeVisible();
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('button', { name: 'Download it' }).click(),
  ]);
  expect(readFileSync(await download.path(), 'utf8')).toContain('"rule":"orient"');

  await valley.menu('File', /^New/);
  await expect(valley.rules).toHaveCount(0);
  await page.getByRole('button', { name: 'Go back to unsaved work' }).click();
  await page.getByRole('menuitem', { name: 'Group theory' }).click();
  await expect(valley.rules).toHaveCount(1);
});

test('where storage is full, the page says so, and saves again once there is room', async ({
  valley,
  page,
  context,
  baseURL,
}) => {
  const browser = await context.newCDPSession(page);
  const { origin } = new URL(baseURL!);
  await browser.send('Storage.overrideQuotaForOrigin', { origin, quotaSize: 1 });
  await valley.open('groups');
  await steps(valley, 1);
  await expect(page.getByText('storage is full')).toBeVisible();
  await browser.send('Storage.overrideQuotaForOrigin', { origin });
  await valley.press('Step');
  await valley.saved();
  await page.reload();
  await expect(valley.rules).toHaveCount(2);
});

test('the page works from a folder of a static host', async ({ page, context, baseURL }) => {
  await context.route('**/*', async (route) => {
    const { pathname, search } = new URL(route.request().url());
    if (!pathname.startsWith('/course/week-3/')) return route.abort();
    await route.fulfill({
      response: await route.fetch({ url: baseURL + pathname.slice('/course/week-3/'.length) + search }),
    });
  });
  await page.goto('./course/week-3/?example=twice');
  const valley = new Workbench(page);
  await valley.press('Run');
  await expect(valley.rules).toHaveCount(2);
  await context.unrouteAll({ behavior: 'ignoreErrors' });
});

import { readFileSync } from 'node:fs';
import { expect, test } from './workbench.ts';

const pinned = (name: string) =>
  readFileSync(new URL(`../compatibility/version-1/${name}`, import.meta.url), 'utf8');

const LECTURE_RULES = ['f(f(x)) → g(x)', 'g(g(x)) → x', 'h(a) → b', 'f(g(x)) → g(f(x))'];

test('a link of version 1 opens with its notes, settings and branches', async ({ valley, page }) => {
  await page.goto(`./${pinned('link.txt').trim()}`);
  await expect(valley.verdict).toHaveText('Complete: 4 rules, canonical.');
  await expect(valley.rules).toHaveText(LECTURE_RULES);
  await expect(valley.board).toContainText('Nothing is left to deduce');
  await expect(page.getByRole('radio', { name: 'KBo' })).toBeChecked();

  const [download] = await Promise.all([
    page.waitForEvent('download'),
    valley.menu('File', 'Save as a file'),
  ]);
  const { earlier: _, version: __, ...run } = JSON.parse(pinned('files/runs/lecture.json'));
  expect(JSON.parse(readFileSync(await download.path(), 'utf8'))).toMatchObject(run);
});

test('a browser profile of version 1 keeps its documents, lesson, answers and settings', async ({
  valley,
  page,
}) => {
  // The icon has the page's origin, and starts nothing that would write to its storage.
  await page.goto('./valley.svg');
  await page.evaluate(
    async ({ localStorage: items, database: { name, version, store, records } }) => {
      for (const [key, value] of Object.entries<string>(items)) localStorage.setItem(key, value);
      const request = indexedDB.open(name, version);
      request.onupgradeneeded = () => {
        const documents = request.result.createObjectStore(store);
        for (const [key, value] of records) documents.put(value, key);
      };
      await new Promise((resolve) => (request.onsuccess = resolve));
      request.result.close();
    },
    JSON.parse(pinned('profile.json')),
  );
  const open = async (title: string) => {
    await valley.menu('File', /^Your documents/);
    await page.getByRole('list', { name: 'Documents' }).getByText(title, { exact: true }).click();
  };
  const field = (name: string) => page.getByRole('textbox', { name, exact: true });

  await valley.open();
  await expect(valley.rules).toHaveText(['s(x) + y → s(x + y)']);
  await open('Lecture 3');
  await expect(valley.rules).toHaveText(LECTURE_RULES);
  await expect(valley.board).toContainText('Nothing is left to deduce');
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
  await expect(page.getByRole('radio', { name: 'By hand' })).toBeChecked();

  await open('Groups');
  await expect(valley.verdict).toHaveText('Complete: 10 rules, canonical.');
  await open('Icosahedron');
  await expect(valley.verdict).toHaveText('Complete: 7 rules, canonical.');
  await open('Homework 2');
  await expect(valley.verdict).toHaveText('Complete: 2 rules, canonical.');
  await open('Four elements');
  await expect(page.getByRole('region', { name: 'Witness' })).toBeVisible();
  await open('Homework 1');
  await expect(field('Pair 1')).toHaveValue('f(y) = f(y)');
  await expect(field('Pair 2')).toHaveValue('a = f(b)');
  await expect(page.getByRole('checkbox', { name: 'Pair 2 is prime' })).toBeChecked();
  await expect(field('Your name')).toHaveValue('Zoë Example');

  await page.goto('./?lesson=terms');
  const lesson = page.getByRole('region', { name: 'Lesson' });
  await expect(lesson.getByRole('heading', { level: 3 })).toHaveText('From equations to rules');
  await expect(lesson.getByRole('button', { name: /Page 1.*done/ })).toBeVisible();
  await expect(valley.rules).toHaveText(['s(x) + y → s(x + y)']);
});

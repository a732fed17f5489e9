import { readFileSync } from 'node:fs';
import { expect, test } from './workbench.ts';

/** These packages must be listed, and every package that is listed must have the text of a licence. */
function expectNotices(text: string, packages: readonly string[]) {
  const sections = text.split(/^## (?=\S+ - \d|Codicons)/m);
  const listed = sections.flatMap((section) => /^(\S+) - \d/.exec(section)?.[1] ?? []);
  for (const name of [...packages, ...listed])
    expect(sections.find((section) => section.startsWith(`${name} - `)) ?? '', name).toMatch(
      /copyright|Apache License/i,
    );
}

test('Help links to the licences of the page, its workers, fonts and service worker', async ({
  valley,
  page,
  context,
}) => {
  await valley.open('twice');
  await page.getByRole('button', { name: 'Help', exact: true }).click();
  const [notices] = await Promise.all([
    context.waitForEvent('page'),
    page.getByRole('link', { name: /^Licences/ }).click(),
  ]);
  await expect(notices.locator('body')).toContainText('markedjs NOTICES AND INFORMATION');
  const text = await notices.locator('body').innerText();
  expectNotices(text, ['react', 'monaco-editor', 'dompurify', 'immutable', 'idb-keyval', 'fflate']);
  expect(text).toContain('Codicons');

  const { devDependencies } = JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8'));
  const fonts = Object.keys(devDependencies).filter((name) => name.startsWith('@fontsource'));
  expectNotices(text, fonts);

  // Each part of Workbox leaves its name in the script that the service worker imports.
  const script = async (path: string) => (await page.request.get(path)).text();
  const runtime = await script(`${/workbox-\w+/.exec(await script('sw.js'))![0]}.js`);
  const parts = [...runtime.matchAll(/workbox:([a-z-]+):/g)].map(([, part]) => `workbox-${part}`);
  expect(parts).toContain('workbox-core');
  expectNotices(text, parts);
});

test('the command and the library carry the licences of what they bundle', () => {
  const notices = (folder: string) =>
    readFileSync(new URL(`../dist/${folder}/third-party-notices.txt`, import.meta.url), 'utf8');
  expectNotices(notices('cli'), ['commander', 'sirv', 'immutable', 'valibot']);
  expectNotices(notices('library'), ['immutable', 'valibot']);
});

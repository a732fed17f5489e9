import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { hasTex, texFaults } from '../src/testing/tex.ts';
import { expect, test } from './workbench.ts';

async function saved(page: Page, name: string | RegExp, format: string) {
  await page.getByRole('figure', { name }).last().getByRole('button', { name: 'Download' }).click();
  const [file] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('menuitem', { name: format }).click(),
  ]);
  return readFileSync(await file.path(), 'utf8');
}

test('every kind of figure compiles as TikZ, and fits the page', async ({ valley, page }) => {
  test.skip(!hasTex, 'pdflatex with TikZ is not installed.');
  const pictures: string[] = [];
  async function take(...names: (string | RegExp)[]) {
    for (const name of names) pictures.push(await saved(page, name, 'TikZ'));
  }

  await valley.open('groups');
  await valley.press('Run');
  await expect(valley.rules).toHaveCount(10);
  await valley.tab('Peaks');
  await take('Critical peak');
  await valley.choose('Trees');
  await take('Overlap');
  await valley.choose('Diagram');
  await valley.tab('Overview');
  await take('The run at a glance');
  await valley.tab('Decreasingness');
  await page.getByRole('slider').fill('4');
  await take('Sinking proof');
  await page.getByRole('button', { name: 'To the end' }).click();
  await valley.choose('One peak');
  await take('Decreasingness diagram');
  await valley.tab('Term');
  await valley.inspector.getByRole('textbox').fill('i(e * x) * (i(y) * y)');
  await page.keyboard.press('Enter');
  await take('Reduction graph', /redexes|overlap/);

  await valley.open('braid');
  await page.keyboard.press('End');
  await valley.tab('Limit');
  await take('The chain of overlaps');
  await valley.tab('Elements');
  await valley.choose('Braids');
  await page.getByLabel('A word to draw').fill('aaba');
  await take('A rewrite step');

  await valley.load('group <a, b | a^2, b^3, (ab)^5>');
  await expect(valley.rules).toHaveCount(0);
  await valley.press('Run');
  await expect(valley.verdict).toContainText('Complete');
  await valley.tab('Elements');
  await valley.choose('Automaton');
  await take('The least automaton');
  await valley.choose('Cayley graph');
  await page.getByLabel('Trace a word').fill('abab');
  await take(/Cayley/);

  await valley.open('ground-run');
  await valley.tab('Canonical');
  await valley.choose('Presentations');
  await page.getByRole('textbox', { name: 'Random descent from' }).fill('f(f(f(b)))');
  await page.keyboard.press('Enter');
  await take('All sequences');
  await valley.tab('Compare');
  await page.getByRole('combobox', { name: 'Side B' }).selectOption('An order');
  await page.getByRole('textbox', { name: 'Order B' }).fill('lpo: f > c > b > a');
  await page.keyboard.press('Enter');
  await valley.choose('Size');
  await take('Size over time');
  await valley.choose('Compose family');
  await take('The compose family');

  await valley.open('division');
  await valley.tab('Properties');
  await take('Dependency graph');
  await valley.open('huet-fork');
  await valley.tab('Properties');
  await take('Loop');

  await valley.load('task decreasing\nars\na -> b\na -> c\nb -> a\nb -> c');
  await take('The system');
  await valley.open('source-decreasing');
  await page
    .getByRole('option', { name: /^Source decreasing/ })
    .first()
    .click();
  await expect(page.locator('.shape-band').first()).toBeAttached();
  await take('Graph');
  expect(pictures.at(-1)).toContain('opacity=0.17');
  expect(await saved(page, 'Graph', 'SVG')).toContain('stroke-opacity="0.17"');

  const document = `\\documentclass{article}\\usepackage{amsmath,amssymb,tikz}\\begin{document}\n${pictures.join('\\newpage\n')}\\end{document}`;
  expect(texFaults(document, test.info().outputPath())).toEqual([]);
});

/** What the browser's own Print finds on the page, which leaves no time for it to change. */
async function printed(page: Page) {
  await page.evaluate(() =>
    addEventListener(
      'beforeprint',
      () => (document.body.dataset.printed = document.querySelector('article')?.textContent),
    ),
  );
  await page.pdf();
  return page.locator('body').getAttribute('data-printed');
}

test("the browser's own Print gives the whole of a run, an exercise and an abstract system", async ({
  valley,
  page,
}) => {
  await valley.open('groups');
  await valley.press('Run');
  await expect(valley.rules).toHaveCount(10);
  await expect.poll(() => printed(page)).toMatch(/Input.*Steps.*State reached.*Complete: 10 rules/);

  await valley.load(
    `task unify\n${Array.from({ length: 20 }, (_, i) => `f(x, a${i}) = f(b, y)`).join('\n')}`,
  );
  await page.getByRole('textbox', { name: /^Answer 20/ }).fill('{x -> b}');
  expect(await printed(page)).toMatch(/a0.*a19.*\{x -> b\}/);

  await valley.open('source-decreasing');
  await expect(page.getByRole('figure', { name: 'Graph' })).toBeVisible();
  expect(await printed(page)).toMatch(/Properties.*Terminating.*Source decreasing/);
  await expect(page.getByRole('article')).toHaveCount(0);
});

import { readFileSync } from 'node:fs';
import type { Locator, Page } from '@playwright/test';
import { expectLegible, figure, picture } from './pictures.ts';
import { expect, test, type Workbench } from './workbench.ts';

const peakRows = (page: Page) => page.getByRole('listbox', { name: 'Critical peaks' }).getByRole('option');
const button = (within: Locator, name: string) => within.getByRole('button', { name, exact: true });

async function orientAll(valley: Workbench, count: number) {
  for (let rules = 1; rules <= count; rules++) {
    await valley.press('Orient');
    await expect(valley.rules).toHaveCount(rules);
  }
}

async function type(page: Page, problem: string) {
  await page.getByRole('region', { name: 'Problem' }).locator('.monaco-editor').click();
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.insertText(problem);
  await page.getByRole('heading', { name: 'Valley' }).click();
}

async function downloaded(page: Page, name: string, format: string) {
  await button(figure(page, name), 'Download').click();
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('menuitem', { name: format }).click(),
  ]);
  return readFileSync(await download.path());
}

test('Deduce lists the peaks of groups, draws the owed one, and closes its gap', async ({ page, valley }) => {
  await valley.open('groups');
  await orientAll(valley, 3);
  await valley.press('Deduce');
  await expect(peakRows(page)).toHaveText([/joins/, /e·y ≈ i\(x\)·\(x·y\)owed/, /joins/]);
  await expect(figure(page, 'Critical peak')).toContainText('They do not join');
  await expect(page.getByRole('region', { name: 'Unifier' })).toContainText('x ↦ i(y)');
  await expectLegible(picture(page, 'Critical peak'));
  await valley.choose('Trees');
  await expectLegible(picture(page, 'Overlap'));
  await valley.choose('Diagram');

  await picture(page, 'Critical peak').getByText('rule 2 at 1').click();
  await expect(page.locator('#item-2')).toHaveAttribute('data-lit');
  await expect(page.locator('#item-2')).toHaveAttribute('aria-selected', 'true');

  await page.locator('#item-1').dragTo(page.locator('#item-3'));
  await expect(peakRows(page)).toHaveText([/1 in 3/]);
  await button(valley.inspector, 'Any rule').click();
  await page.getByRole('radio', { name: /^Owed/ }).click();
  await expect(peakRows(page)).toHaveText([/2 in 3/]);

  await button(valley.inspector, 'Is it decreasing?').click();
  await expect(figure(page, 'Decreasingness diagram')).toContainText('a pair is still owed');
  await button(valley.inspector, 'Deduce the owed pair').click();
  await expect(figure(page, 'Decreasingness diagram')).toContainText('still uses equation 4');
  await valley.toggleStage();
  await expect(valley.equations).toHaveCount(1);
});

test('a finished run has a diagram for each peak', async ({ page, valley }) => {
  await valley.open('groups');
  await valley.press('Run');
  await expect(valley.verdict).toContainText('Complete');
  await valley.tab('Decreasingness');
  await valley.choose('One peak');
  const diagram = figure(page, 'Decreasingness diagram');
  await expect(diagram).toContainText('rules alone close the peak');
  await expectLegible(picture(page, 'Decreasingness diagram'));
  await diagram.getByRole('slider').fill('1');
  await expect(picture(page, 'Decreasingness diagram')).toContainText('eq.');
  await expect(diagram).not.toContainText('rules alone');
  await valley.choose('Source');
  await expect(diagram.getByRole('list', { name: 'Comparisons of labels' })).toContainText('𝑠 > ');
});

test('an ordered run shows what the order excludes, and asks for a ground instance', async ({
  page,
  valley,
}) => {
  await valley.open();
  await type(page, 'calculus ordered\norder lpo: +\nx + y = y + x\n(x + y) + z = x + (y + z)');
  await expect(valley.equations).toHaveCount(2);
  await valley.tab('Peaks');
  await page.getByRole('radio', { name: /^Excluded/ }).click();
  await expect(page.getByRole('region', { name: 'What the order says' })).toContainText('goes up');
  await valley.press('Run');
  await expect(valley.verdict).toContainText('Ground-complete');
  await valley.tab('Decreasingness');
  await valley.choose('One peak');
  await expect(figure(page, 'Decreasingness diagram')).toContainText('Decreasing:');
  await expectLegible(picture(page, 'Decreasingness diagram'));
  await page.getByLabel('Value of x').fill('y');
  await expect(valley.inspector.getByRole('alert')).toContainText('needs a ground term');
});

test('a term shows the three cases of the lemma, and an endless graph grows on demand', async ({
  page,
  valley,
}) => {
  await valley.open();
  await type(page, 'f(x, x) -> g(x)\nf(a, y) -> b\na -> c\nh(x) -> h(h(x))');
  await expect(valley.equations).toHaveCount(4);
  await valley.tab('Term');
  await expect(page.getByRole('radio', { name: 'Input as rules' })).toBeChecked();
  await expect(page.getByLabel('Term to explore')).toHaveValue('f(a, a)');
  for (const [term, name] of [
    ['f(g(a), g(a))', 'Variable overlap'],
    ['f(a, b)', 'Critical overlap'],
    ['f(g(a), a)', 'Parallel redexes'],
  ]) {
    await page.getByLabel('Term to explore').fill(term);
    await expectLegible(picture(page, name));
  }
  await page.getByLabel('Term to explore').fill('h(b)');
  const graph = figure(page, 'Reduction graph');
  await expect(graph).toContainText('13 terms so far, and no normal forms');
  await button(graph, 'grow the graph').click();
  await expect(graph).toContainText('25 terms so far');
});

test("a figure zooms, takes the stage, and is saved with users' names as text", async ({ page, valley }) => {
  await page.emulateMedia({ colorScheme: 'dark' });
  await valley.open();
  await type(page, 'f("<script>") -> "\\\\input{x}"\n"<script>" -> b');
  await expect(valley.equations).toHaveCount(2);
  await valley.tab('Peaks');
  await valley.choose('Input as rules');
  await button(figure(page, 'Critical peak'), 'Zoom in').click();
  await expect(picture(page, 'Critical peak').locator('> g')).toHaveAttribute('transform', /scale\(1.4\)/);

  const svg = (await downloaded(page, 'Critical peak', 'SVG')).toString();
  const parsed = await page.evaluate((text) => {
    const root = new DOMParser().parseFromString(text, 'image/svg+xml');
    return {
      faults: root.querySelectorAll('parsererror, script, [class]').length,
      text: root.querySelector('g')!.textContent,
    };
  }, svg);
  expect(parsed).toEqual({ faults: 0, text: expect.stringContaining('<script>') });
  expect(svg).toMatch(/<rect [^>]*fill="rgb\(255, 255, 255\)"/);
  expect(svg).toContain('url(data:font/woff2');
  expect(svg).not.toMatch(/var\(|scale\(1.4\)|url\((?!data:)/);
  expect((await downloaded(page, 'Critical peak', 'PNG')).subarray(1, 4).toString()).toBe('PNG');
  const tikz = (await downloaded(page, 'Critical peak', 'TikZ')).toString();
  expect(tikz).toContain('\\textbackslash{}input');
  expect(tikz).not.toContain('\\input');

  await button(figure(page, 'Critical peak'), 'Enlarge').click();
  await expect(page.getByRole('region', { name: 'Problem' })).toBeHidden();
  await expectLegible(picture(page, 'Critical peak'));
  await page.keyboard.press('f');
  await expect(page.getByRole('region', { name: 'Problem' })).toBeVisible();
});

test('a list of ten thousand peaks holds only the rows in sight', async ({ page, valley }) => {
  await valley.open();
  await type(page, Array.from({ length: 101 }, (_, i) => `f(x) -> c${i}`).join('\n'));
  await expect(valley.verdict).toContainText('101 equations');
  await valley.tab('Peaks');
  await valley.choose('Input as rules');
  await expect(page.getByRole('radio', { name: 'No join 10,100', exact: true })).toBeVisible();
  await page.getByRole('listbox', { name: 'Critical peaks' }).press('End');
  await expect(peakRows(page).last()).toContainText('c99 ≈ c100');
  expect(await peakRows(page).count()).toBeLessThan(20);
});

test('two strategies stand side by side, and a redex is picked by hand', async ({ valley, page }) => {
  await valley.open();
  await valley.load('vars x\nf(x) -> b\na -> g(a)');
  await valley.tab('Term');
  await valley.choose('Strategies');
  await page.getByLabel('Term to explore').fill('f(a)');
  const [first, second] = ['First', 'Second'].map((name) =>
    page.getByRole('region', { name: `${name} reduction` }),
  );
  await expect(first).toContainText('may go on for ever');
  await expect(second).toContainText('A normal form, after 1 step.');
  await page.getByLabel('First strategy').selectOption('By hand');
  await first.getByRole('button', { name: /by rule 2/ }).click();
  await first.getByRole('button', { name: /by rule 1/ }).click();
  await expect(first).toContainText('A normal form, after 2 steps.');
});

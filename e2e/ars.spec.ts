import type { Locator, Page } from '@playwright/test';
import { violations } from './axe.ts';
import { expect, test } from './workbench.ts';

const graph = (page: Page) => page.getByRole('figure', { name: 'Graph' });
const shape = (page: Page, name: string) => graph(page).getByRole('button', { name, exact: true });
const property = (page: Page, name: string) =>
  page.getByRole('listbox', { name: 'Properties' }).getByRole('option', { name: new RegExp(`^${name}`) });
const witness = (page: Page) => page.getByRole('region', { name: 'Witness' });
const lit = (page: Page, tone: string) => graph(page).locator(`[data-witness=${tone}] title`);
const text = (page: Page) => page.locator('.view-lines');

async function drag(page: Page, from: Locator, to: Locator | [dx: number, dy: number]) {
  await from.hover();
  await page.mouse.down();
  const box = (await from.boundingBox())!;
  const [dx, dy] = Array.isArray(to) ? to : [0, 70];
  await page.mouse.move(box.x + box.width / 2 + dx, box.y + box.height / 2 + dy, { steps: 3 });
  if (!Array.isArray(to)) await to.hover({ force: true });
  await page.mouse.up();
}

test('each answer lights its witness', async ({ valley, page }) => {
  await valley.open('source-decreasing');
  await expect(witness(page)).toContainText('b ← a → c closes by b → a ← c');
  await expect(lit(page, 'good')).toHaveText(['b → a', 'c → a']);
  await expect(property(page, 'Confluent')).toContainText('yes');
  await property(page, 'Terminating').click();
  await expect(witness(page)).toContainText('The cycle a → b → a');
  await expect(lit(page, 'inner')).toHaveText(['a → b', 'b → a']);
  expect(await violations(page)).toEqual([]);

  await valley.open('modulo-needs-symmetry');
  await property(page, 'Church-Rosser modulo').click();
  await expect(witness(page)).toContainText('a ← b ∼ c has no valley');
  await expect(lit(page, 'outer')).toHaveText(['c ∼ b']);

  await valley.open('equivalence-normalization-only');
  await expect(property(page, 'Conversion equivalent')).toContainText('no');
  await expect(property(page, 'Normalization equivalent')).toContainText('yes');
});

test('drawing changes the text and the answers', async ({ valley, page }) => {
  await valley.open('source-decreasing');
  await drag(page, shape(page, 'b'), [-120, 0]);
  await expect(text(page)).toContainText('b -> d');
  await drag(page, shape(page, 'c'), [120, 0]);
  await expect(property(page, 'Confluent')).toContainText('no');
  await expect(property(page, 'Locally confluent')).toContainText('yes');
  await drag(page, shape(page, 'd'), shape(page, 'e'));
  await expect(property(page, 'Confluent')).toContainText('yes');
  await drag(page, shape(page, 'e'), shape(page, 'e'));
  await expect(text(page)).toContainText('e -> e');

  await shape(page, 'd').click();
  await page.getByRole('textbox', { name: 'Name' }).fill('a');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('alert').filter({ hasText: 'already an element a' })).toBeVisible();
  await page.getByRole('textbox', { name: 'Name' }).fill('end');
  await page.keyboard.press('Enter');
  await shape(page, 'end → e').press('Enter');
  await expect(page.getByRole('textbox', { name: 'Label' })).toBeFocused();
  await page.keyboard.type('1');
  await page.keyboard.press('Enter');
  await expect(text(page)).toContainText('end -[1]-> e');
  // Delete takes what has the focus, whatever was picked before.
  await shape(page, 'a').press('Enter');
  await page.keyboard.press('Escape');
  await expect(shape(page, 'a')).toBeFocused();
  await shape(page, 'end → e, labelled 1').press('Delete');
  await expect(shape(page, 'a')).toBeVisible();
  await expect(property(page, 'Confluent')).toContainText('no');
  await page.getByRole('toolbar', { name: 'Drawing' }).getByRole('button', { name: 'Undo' }).click();
  await expect(text(page)).toContainText('end -[1]-> e');

  await graph(page)
    .locator('.figure-picture')
    .dblclick({ position: { x: 30, y: 30 } });
  await expect(shape(page, 'd')).toBeVisible();
});

test('a moved element keeps its place in the text, until Tidy', async ({ valley, page }) => {
  const height = async () =>
    (await shape(page, 'b').boundingBox())!.y - (await shape(page, 'c').boundingBox())!.y;
  await valley.open('source-decreasing');
  await expect.poll(height).toBeCloseTo(0);
  await valley.choose('Move');
  await drag(page, shape(page, 'b'), [0, -80]);
  await expect(text(page)).toContainText('# places: a (');
  await valley.saved();
  await page.reload();
  await expect.poll(height).toBeLessThan(-60);
  await page.getByRole('button', { name: 'Tidy' }).click();
  await expect(text(page)).not.toContainText('places');
  await expect.poll(height).toBeCloseTo(0);
  await shape(page, 'b').press('ArrowDown');
  await expect.poll(height).toBeGreaterThan(10);
});

test('typing changes the drawing, and a large graph folds', async ({ valley, page }) => {
  await valley.open('source-decreasing');
  await text(page).click();
  await page.keyboard.press('ControlOrMeta+End');
  await page.keyboard.insertText('\nc -> z\n');
  await expect(shape(page, 'c → z')).toBeAttached();
  await page.keyboard.insertText('z ->');
  await expect(page.getByText('An element is missing')).toBeVisible();
  await page.getByRole('button', { name: 'Add element' }).click();
  await expect(page.getByText('Mend it before drawing on')).toBeVisible();
  await text(page).click();
  await page.keyboard.press('ControlOrMeta+End');
  await page.keyboard.insertText(' z\n');
  await page.keyboard.insertText(Array.from({ length: 200 }, (_, i) => `n${i}`).join(' -> '));
  await expect(page.getByText('Too large to draw')).toContainText('4 of 204 elements');
});

import type { Page } from '@playwright/test';
import { expect, test } from './workbench.ts';

function panelOf(page: Page) {
  const panel = page.getByRole('region', { name: 'Order', exact: true });
  const text = panel.getByLabel('Order as text');
  const symbol = (name: string) => panel.getByRole('button', { name, exact: true });
  return {
    panel,
    text,
    symbol,
    family: panel.getByLabel('Family of the order'),
    type: async (order: string) => {
      await text.fill(order);
      await text.press('Enter');
    },
    drag: async (name: string, where: 'above' | 'below', other: string) => {
      await symbol(name).hover();
      await page.mouse.down();
      const { x, y, width, height } = (await symbol(other).boundingBox())!;
      await page.mouse.move(x + width / 2, where === 'above' ? y + 2 : y + height - 2, { steps: 3 });
      await page.mouse.up();
    },
  };
}

test('a precedence is built by dragging, by clicks and by keys', async ({ page, valley }) => {
  const { panel, text, symbol, drag } = panelOf(page);
  // The diagram is drawn after the text, and its symbols move.
  const shows = async (order: string | RegExp, edges: number) => {
    await expect(text).toHaveValue(order);
    await expect(panel.getByRole('button', { name: /^Remove / })).toHaveCount(edges);
  };
  await valley.open('groups');
  await drag('e', 'above', 'i');
  await expect(text).toHaveValue('lpo: e > i > *');
  await panel.getByRole('button', { name: 'Clear the precedence' }).click();
  await shows('lpo:', 0);
  await symbol('i').click();
  await symbol('e').click();
  await shows('lpo: i > e', 1);
  await drag('·', 'below', 'i');
  await shows(/^lpo: i > [e*], i > [e*]$/, 2);
  await symbol('Remove i > e').press('Enter');
  await shows('lpo: i > *', 1);
  await symbol('·').press('ArrowUp');
  await expect(symbol('Remove · > i')).toBeAttached();
  await shows('lpo: * > i', 1);
  await page.keyboard.press('Delete');
  await shows('lpo:', 0);
  await expect(symbol('·')).toBeFocused();
});

test('weights are set beside the symbols, and inadmissible orders are refused with the reason', async ({
  page,
  valley,
}) => {
  const { panel, text, family, type } = panelOf(page);
  await valley.open('groups');
  await type('lpo: i > e > i');
  await expect(panel.getByRole('alert')).toContainText('cycle: i > e > i');
  await expect(text).toHaveValue('lpo: i > e > i');
  await text.press('Escape');
  await family.selectOption('kbo');
  await panel.getByLabel('Weight of e').press('ArrowDown');
  await expect(valley.refusal).toContainText('The constant e weighs 0');
  await panel.getByLabel('Weight of i').fill('0');
  await page.keyboard.press('Enter');
  await expect(text).toHaveValue('kbo: i > * > e; w0 = 1; i = 0');
  await valley.press('Run');
  await expect(valley.verdict).toContainText('Complete: 10 rules');

  await panel.getByLabel('Weight of i').press('ArrowUp');
  await expect(valley.refusal).toContainText('would no longer be legal');
  await expect(text).toHaveValue('kbo: i > * > e; w0 = 1; i = 0');
});

test('the Order tab unfolds a comparison, and finds an order for one that fails', async ({
  page,
  valley,
}) => {
  const { text, type } = panelOf(page);
  const { inspector } = valley;
  await valley.open('groups');
  await valley.tab('Order');
  await valley.select(3);
  await expect(inspector).toContainText('the first arguments that differ decide');
  await type('lpo: * > e');
  await inspector.getByLabel('Left term').fill('i(x * y)');
  await inspector.getByLabel('Right term').fill('i(y) * i(x)');
  const forwards = inspector.getByRole('region', { name: 'From left to right' });
  await expect(forwards).toContainText('i and · are incomparable in the precedence');
  await forwards.getByRole('button', { name: 'Find an order' }).click();
  await expect(text).toHaveValue('lpo: i > * > e');
  await expect(forwards).toContainText('The variable y occurs in');

  await type('poly: i(x) = x^2, x * y = 2x + y + 1, e = 1; least = 1');
  await expect(forwards.getByRole('row', { name: /^value/ })).toContainText('4x² + 4xy');
});

test('Run finds an order on its own, and shows the race', async ({ page, valley }) => {
  const { panel, text, family } = panelOf(page);
  await valley.open('endless-words');
  await family.selectOption('auto');
  await valley.press('Run');
  const tried = panel.getByRole('list', { name: 'Orders tried' });
  await expect(tried).toContainText('Maximal completion');
  if (await page.evaluate(() => navigator.hardwareConcurrency > 1))
    await expect(tried).toContainText('core 2');
  await valley.press('Stop');
  await expect(valley.verdict).toContainText('Stopped');
  await expect(text).toHaveValue(/^shortlex: /);
  await expect
    .poll(() => page.workers().filter((worker) => worker.url().includes('portfolio')).length)
    .toBe(0);
});

test('a refused order is mended or forgotten, and the line that it overrides is rewritten', async ({
  page,
  valley,
}) => {
  const { panel, text, type } = panelOf(page);
  const problem = page.getByRole('region', { name: 'Problem', exact: true });
  await valley.open('groups');
  await type('{i, *} > e');
  await panel.getByRole('button', { name: 'Write lpo: i > e, * > e' }).click();
  await problem.getByRole('button', { name: 'Rewrite the line' }).click();
  await expect(problem).toContainText('order lpo: i > e, * > e');
  await type('lpo: F > G');
  await expect(panel.getByRole('alert')).toContainText('F is not a symbol');
  await valley.press('Undo');
  await expect(text).toHaveValue('lpo: i > * > e');
  await expect(problem).toContainText('overridden');
});

test('an order that names letters is taken once the problem declares them', async ({ page, valley }) => {
  await valley.open();
  await valley.load('aba = bab, c = ab');
  await expect(valley.equations).toHaveCount(2);
  const { panel, text, type } = panelOf(page);
  await type('shortlex c > b > a');
  await expect(panel.getByRole('alert')).toContainText('is not a symbol of the problem');
  await page.getByRole('button', { name: 'Read as words over a b c' }).click();
  await expect(text).toHaveValue('shortlex: c > b > a');
  await valley.press('Run');
  await expect(valley.verdict).toContainText('Complete: 4 rules');
});

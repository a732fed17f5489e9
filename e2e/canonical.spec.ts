import { expect, test } from './workbench.ts';

test("offending rules, and Métivier's stages", async ({ valley }) => {
  const { inspector } = valley;
  await valley.open('dot-variants');
  await valley.tab('Canonical');
  await expect(inspector.getByRole('list', { name: 'Not left-reduced' })).toContainText(
    'rule 2, f(y) → b, applies here',
  );
  await expect(inspector.getByRole('region', { name: 'Canonical' })).toContainText('no');
  await inspector.getByRole('button', { name: 'Next stage' }).click();
  await expect(inspector.getByRole('list', { name: 'Stage' })).toContainText('a variant of rule 1');
  await inspector.getByRole('button', { name: 'Next stage' }).click();
  await expect(inspector.getByRole('list', { name: 'Stage' }).locator('li > :nth-child(2)')).toHaveText([
    'f(x) → c',
    'a → c',
    'b → c',
  ]);
});

test('a presentation is replayed in KBg, and has random descent', async ({ valley }) => {
  const { inspector } = valley;
  await valley.open('ground-run');
  await valley.tab('Canonical');
  await valley.choose('Presentations');
  const second = inspector.getByRole('listbox', { name: 'Presentations' }).getByRole('option').nth(1);
  await second.click();
  await inspector.getByRole('button', { name: /^Replay/ }).click();
  await expect(valley.verdict).toContainText('canonical');
  await expect(second).toContainText('on the board');
  await inspector.getByRole('textbox', { name: 'Random descent from' }).fill('f(f(f(b)))');
  await expect(inspector.getByRole('region', { name: 'Random descent' })).toContainText(
    /sequences? takes? \d steps to the normal form/,
  );
  await expect(inspector.getByRole('figure', { name: 'All sequences' })).toContainText('f(f(f(b)))');

  await valley.tab('Compare');
  await expect(inspector.getByText('Literally similar')).toBeVisible();
  await expect(inspector.getByRole('combobox', { name: 'Side B' })).toHaveValue(/^\d+$/);
});

test('two orders are compared and charted', async ({ valley, page }) => {
  const { inspector } = valley;
  await valley.open('ground-run');
  await valley.tab('Compare');
  await inspector.getByRole('combobox', { name: 'Side B' }).selectOption('An order');
  const order = async (text: string) => {
    await inspector.getByRole('textbox', { name: 'Order B' }).fill(text);
    await page.keyboard.press('Enter');
  };
  await order('lpo: f > c > b > a');
  await expect(inspector).toContainText('Both are canonical, but for different orders');
  await order('lpo: a > a');
  await expect(inspector.getByRole('alert')).toContainText('cycle');
  await order('lpo: a > b > f > c');
  await expect(inspector).toContainText('differ at most in the names of variables');
  await valley.choose('Size');
  await expect(inspector.getByRole('figure', { name: 'Size over time' })).toContainText('inferences');
  await valley.choose('Compose family');
  await expect(inspector.getByRole('row', { name: /^descending/ })).toContainText('502');
  await expect(inspector.getByRole('row', { name: /^ascending/ })).toContainText('36');
});

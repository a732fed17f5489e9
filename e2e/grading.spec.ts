import { violations } from './axe.ts';
import { expect, test } from './workbench.ts';

test('a late copy of the exercise changes no grade, and Clear keeps the focus and can be undone', async ({
  valley,
  page,
}) => {
  const exercise = 'task unify; id sheet-1\nf(x) = f(a)\n';
  const button = (name: string) => page.getByRole('button', { name, exact: true });
  const row = page.getByRole('row', { name: /ann\.txt/ });
  await valley.open('groups');
  await valley.menu('Course', /Grade/);
  await valley.drop({ 'sheet.eqs': exercise, 'ann.txt': 'x -> a' });
  await valley.drop({ 'late.eqs': `${exercise}g(x) = g(y)` });
  await expect(page.getByRole('status', { name: 'Summary' })).toHaveText('2 files: 1 correct, 1 rejected.');
  await expect(row).toContainText(/sheet-1sheet\.eqs.*1 of 1/);
  expect(await violations(page)).toEqual([]);
  await button('Regrade against it').click();
  await expect(row).toContainText(/late\.eqs.*1 of 2/);
  await button('Clear').click();
  await expect(button('Choose files')).toBeFocused();
  await page.getByRole('dialog').getByRole('button', { name: 'Undo' }).click();
  await expect(row).toBeVisible();
});

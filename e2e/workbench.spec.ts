import { expect, test } from './workbench.ts';

test('it opens on group theory, and Run completes it', async ({ valley }) => {
  await valley.open();
  await expect(valley.equations).toHaveText(['e·x ≈ x', 'i(x)·x ≈ e', '(x·y)·z ≈ x·(y·z)']);
  await expect(valley.verdict).toHaveText('Not finished: 3 equations left.');
  await valley.press('Run');
  await expect(valley.verdict).toHaveText('Complete: 10 rules, canonical.');
  await expect(valley.rules).toHaveCount(10);
  await expect(valley.rules.filter({ hasText: 'i(x·y) → i(y)·i(x)' })).toHaveCount(1);

  await valley.page.getByRole('textbox', { name: 'Normalise a term' }).fill('i(x * i(y)) * x');
  await expect(valley.page.getByLabel('Reduction')).toHaveText(/ y is a normal form for the board\.$/);
  for (const [equation, answer] of [
    ['x * i(x) = e', 'follows.'],
    ['x * y = y * x', 'does not follow.'],
  ]) {
    await valley.page.getByRole('textbox', { name: 'Normalise a term' }).fill(equation);
    await expect(valley.page.getByLabel('Reduction')).toContainText(`so the equation ${answer}`);
  }
  await valley.press('Undo');
  await expect(valley.equations).toHaveCount(3);
  await expect(valley.page.getByLabel('Reduction')).toContainText('settles nothing');
  await valley.press('Redo');
  await expect(valley.rules).toHaveCount(10);
});

test('f(f(x)) = g(x) is completed by hand, with a pair from paper', async ({ valley, page }) => {
  await valley.open('twice');
  await valley.choose('By hand');
  await valley.select(1);
  await valley.press('Right to left');
  await expect(valley.refusal).toContainText('Orient needs g(x) > f(f(x))');
  await valley.press('Orient');
  await expect(valley.verdict).toHaveText('Not finished: 1 prime pair owed.');

  const pair = page.getByRole('textbox', { name: 'A pair worked out on paper' });
  await pair.fill('f(g(x)) = g(g(x))');
  await pair.press('Enter');
  await expect(valley.refusal).toContainText('No peak of the current rules was found');
  await pair.fill('g(f(x)) = f(g(x))');
  await pair.press('Enter');
  await expect(valley.equations).toHaveText(['g(f(x)) ≈ f(g(x))']);
  await valley.press('Orient');
  await expect(valley.rules).toHaveText(['f(f(x)) → g(x)', 'f(g(x)) → g(f(x))']);
  await expect(valley.verdict).toHaveText('Complete: 2 rules, canonical.');
});

test('Run stops at the limit on rules', async ({ valley, page }) => {
  await valley.open('endless-words');
  await valley.press('Limits');
  await page.getByRole('textbox', { name: 'Rules' }).fill('12');
  await page.keyboard.press('Enter');
  await page.keyboard.press('Escape');
  await valley.press('Run');
  await expect(valley.verdict).toContainText('Stopped at the limit of 12 rules');
});

test('by hand, the user picks the rule and the position', async ({ valley, page }) => {
  await valley.open('gcd');
  await valley.choose('By hand');
  await valley.press('Hint');
  await expect(valley.board).toContainText('Orient equation 1');
  await valley.press('Do it');
  await expect(valley.rules).toHaveCount(1);
  await valley.select(2);
  const subterm = page.locator('#item-2 [data-side=left] [data-node="2"]').first();
  await subterm.hover();
  await expect(page.getByRole('tooltip')).toContainText('Position 1.1: rewritten by rule 1');
  await subterm.click();
  await page
    .getByRole('group', { name: 'Choices' })
    .getByRole('button', { name: /rule 1/ })
    .click();
  await expect(valley.equations).toHaveText(['f(f(a)) ≈ a']);
  await expect(valley.inspector).toContainText('at position 1.1');
  await valley.press('Deduce');
  await expect(valley.refusal).toContainText('KBg has no deduce');
});

test('the gallery opens an example, whose run plays by arrow keys in large type', async ({
  valley,
  page,
}) => {
  await valley.open();
  await page.getByRole('button', { name: 'Examples' }).click();
  await page.getByRole('searchbox').fill('without equations');
  await page.getByRole('link', { name: /Ordered completion ends without equations/ }).click();
  await expect(page.getByRole('radio', { name: 'KBo' })).toBeChecked();
  await expect(page).toHaveURL(/example=okb1-ordered/);
  const size = () =>
    valley.equations.first().evaluate((element) => parseFloat(getComputedStyle(element).fontSize));
  const small = await size();
  await page.keyboard.press('l');
  await expect.poll(size).toBeGreaterThan(small * 1.3);
  await page.keyboard.press('End');
  await expect(valley.verdict).toHaveText('Complete: 3 rules, canonical.');
  await page.keyboard.press('ArrowLeft');
  await expect(valley.equations).toHaveText(['0 ≈ 0']);
});

test('a failed run explains itself, and goes on in KBo with one click', async ({ valley }) => {
  await valley.open();
  await valley.load('order lpo: f > g > h\nf(x, y) = g(x)\nf(x, y) = h(y)');
  await expect(valley.equations).toHaveCount(2);
  await valley.press('Run');
  const outcome = valley.inspector.getByRole('region', { name: 'Outcome' });
  await expect(outcome).toContainText(
    'y occurs in h(y) but not in g(x), and x occurs in g(x) but not in h(y)',
  );
  await outcome.getByRole('button', { name: 'Go on in KBo' }).click();
  await valley.press('Run');
  await expect(valley.verdict).toContainText('Ground-complete');
  await outcome.getByRole('button', { name: 'Does an equation follow?' }).click();
  await expect(valley.inspector.getByRole('tab', { name: 'Prove' })).toHaveAttribute('aria-selected', 'true');
});

test('an owed pair leads to its peak, and in large type the ten rules are all in sight', async ({
  valley,
  page,
}) => {
  await valley.open();
  await valley.press('Deduce');
  await expect(valley.refusal).toContainText('there is no rule yet');
  for (let i = 0; i < 3; i++) await valley.press('Orient');
  await page.getByRole('button', { name: 'Which?' }).click();
  await page.getByRole('button', { name: 'from 2 in 3' }).click();
  await valley.inspector.getByRole('button', { name: 'Deduce this pair' }).click();
  await expect(valley.equations).toHaveText(['y ≈ i(x)·(x·y)']);

  await valley.press('Run');
  await expect(valley.rules).toHaveCount(10);
  await page.keyboard.press('l');
  for (const rule of await valley.rules.all()) await expect(rule).toBeInViewport({ ratio: 0.9 });
});

test('select, D, Enter and O make a rule of a peak, and the filter shows what it does', async ({
  valley,
  page,
}) => {
  await valley.open();
  for (let i = 0; i < 3; i++) await valley.press('Orient');
  await expect(valley.rules).toHaveCount(3);
  await valley.select(2);
  await page.keyboard.press('d');
  await expect(page.getByRole('listbox', { name: 'Critical peaks' })).toBeFocused();
  await expect(page.getByRole('textbox', { name: 'Only these rules' })).toHaveValue('2');
  await page.keyboard.press('Enter');
  await expect(valley.equations).toHaveCount(1);
  await expect(page.getByRole('grid', { name: 'Equations' })).toBeFocused();
  await page.keyboard.press('o');
  await expect(valley.rules).toHaveCount(4);
});

test('Escape stops a run although a tooltip is showing', async ({ valley, page }) => {
  await valley.open('endless-words');
  await valley.press('Run');
  await valley.board.getByRole('button', { name: 'Stop', exact: true, disabled: false }).hover();
  await expect(page.getByRole('tooltip')).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(valley.verdict).toContainText('Stopped by you');
});

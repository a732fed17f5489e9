import { expectLegible, figure, picture, typeSizes } from './pictures.ts';
import { expect, test } from './workbench.ts';

/** Where each term of the sinking proof stands. */
const places = (page) =>
  picture(page, 'Sinking proof')
    .locator('.shape.tone-ink:not([data-item]):has(text)')
    .evaluateAll((all) => Object.fromEntries(all.map((term) => [term.textContent, term.style.transform])));

test('the proof of the goal sinks as the run is stepped, and what stays does not move', async ({
  valley,
  page,
}) => {
  await valley.page.goto('./?example=groups&view=decreasingness');
  const proof = figure(page, 'Sinking proof');
  await expect(proof).toContainText('A proof from the axioms, in 7 steps');
  await expectLegible(picture(page, 'Sinking proof'));
  const start = await places(page);
  expect(Object.keys(start)).toHaveLength(8);
  for (let step = 0; step < 3; step++) await page.keyboard.press('n');
  await proof
    .getByRole('button', { name: /^Deduce e·y ≈/ })
    .first()
    .click();
  await expect(proof).toContainText('Simplify rewrites equation 4 with rule 1');
  expect(start).toMatchObject(await places(page));
  await page.keyboard.press('r');
  await expect(proof).toContainText('A valley');
  expect(start).toMatchObject(await places(page));

  await page.getByLabel('Equation whose proof is drawn').fill('x = e');
  await expect(valley.inspector.getByRole('alert')).toContainText('does not follow');
  await page.getByRole('button', { name: 'Stage or board' }).click();
  const goal = page.getByRole('region', { name: 'Goal' });
  await expect(goal).toContainText('Proved');
  await goal.getByRole('button', { name: 'Show the proof' }).click();
  await expect(page.getByRole('list', { name: 'Proof', exact: true })).toBeVisible();
});

test('a view keeps its state across tabs, a reload and a link, and a wide picture pans', async ({
  valley,
  page,
  context,
}) => {
  const TERM = 'i((e * x) * (i(y) * y)) * (x * e)';
  await valley.open('groups');
  await valley.press('Run');
  await valley.tab('Term');
  await page.getByLabel('Term to explore').fill(TERM);
  await expect(figure(page, 'Reduction graph')).toContainText('6 terms');
  await figure(page, 'Reduction graph').getByRole('button', { name: 'grow the graph' }).click();
  await expect(figure(page, 'Reduction graph')).toContainText('10 terms');
  expect(Math.min(...(await typeSizes(page)))).toBeGreaterThanOrEqual(11);
  await valley.tab('Origin');
  await valley.tab('Term');
  await expect(page).toHaveURL(/view=term/);
  await valley.saved();
  await page.reload();
  await expect(figure(page, 'Reduction graph')).toContainText('10 terms');

  await page.getByRole('button', { name: 'Share' }).click();
  const other = await context.newPage();
  await other.goto(await page.getByRole('textbox', { name: 'Link' }).inputValue());
  await expect(other.getByLabel('Term to explore')).toHaveValue(TERM);
  await expect(figure(other, 'Reduction graph')).toContainText('10 terms');
});

test('without motion, a step shows before and after side by side', async ({ valley, page }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await valley.open('groups');
  for (let step = 0; step < 5; step++) await page.keyboard.press('n');
  await valley.inspector.getByRole('button', { name: 'Watch it rewrite' }).click();
  await expect(picture(page, 'The rewrite step')).toContainText(/before.*after/);
  await expect(valley.inspector.getByRole('slider')).toHaveCount(0);
});

test('File starts a blank abstract system', async ({ valley, page }) => {
  await valley.open();
  await valley.menu('File', 'Blank abstract system');
  await page.getByRole('button', { name: 'Add element' }).click();
  await expect(page.getByRole('region', { name: 'Problem' })).toContainText('Read as 1 element');
});

import { expect, test } from './workbench.ts';

test('abelian groups are completed by hand to five rules', async ({ valley, page }) => {
  await valley.open('abelian-groups');
  await valley.choose('By hand');
  await valley.press('Orient');
  await expect(valley.rules).toHaveCount(1);
  await valley.press('Orient');
  await expect(valley.rules).toHaveCount(2);
  const deduce = async (pair: string) => {
    await page.getByRole('textbox', { name: 'A pair worked out on paper' }).fill(pair);
    await valley.press('Check');
    await expect(valley.equations).toHaveCount(1);
  };
  const orient = async (rules: number) => {
    await valley.press('Orient');
    await expect(valley.rules).toHaveCount(rules);
  };
  await deduce('i(0) = 0');
  await orient(3);

  await deduce('0 + x = 0 + i(i(x))');
  for (const side of ['left', 'right']) {
    await valley.select(4);
    await page.locator(`#item-4 [data-side=${side}] .operator`).click();
    const summands = page.getByRole('group', { name: 'Summands' }).getByRole('button', { pressed: false });
    for (const left of [1, 0]) {
      await summands.last().click();
      await expect(summands).toHaveCount(left);
    }
    await page.getByRole('button', { name: /rule 1/ }).click();
    await expect(page.locator(`#item-4 [data-side=${side}] .operator`)).toHaveCount(0);
  }
  await page.keyboard.press('Escape');
  await orient(4);

  await valley.choose('Guided');
  await valley.tab('Peaks');
  await page.getByRole('radio', { name: /^Owed/ }).click();
  await expect(page.getByRole('table', { name: 'Basis' }).first()).toBeVisible();
  // The pair on offer depends on how many have been judged so far, and so does the number of steps.
  await expect(async () => {
    const [verdict, soon] = [await valley.verdict.innerText(), { timeout: 3000 }];
    if (/equations? left/.test(verdict))
      await valley.board.getByRole('button', { name: 'Orient', exact: true }).click(soon);
    else if (/owed/.test(verdict)) {
      await page.getByRole('radio', { name: /^Owed/ }).click(soon);
      await page.getByRole('button', { name: 'Deduce this pair' }).click(soon);
    }
    expect(verdict).toContain('Complete modulo AC: 5 rules');
  }).toPass({ timeout: 60_000, intervals: [600] });
});

test('rings are completed by Run to nine rules, and are there after a reload', async ({ valley, page }) => {
  await valley.open('rings');
  await valley.press('Run');
  await expect(valley.verdict).toContainText('Complete modulo AC: 9 rules');
  await valley.saved();
  await page.reload();
  await expect(valley.verdict).toContainText('Complete modulo AC: 9 rules');
});

test('one click goes on modulo AC, and only then are its calculi there', async ({ valley, page }) => {
  await valley.open();
  await valley.load('x + y = y + x\n(x + y) + z = x + (y + z)\nx + 0 = x');
  await expect(valley.equations).toHaveCount(3);
  await expect(page.getByRole('radio', { name: 'Left-linear' })).toHaveCount(0);
  await valley.press('Go on modulo AC');
  await valley.choose('Left-linear');
  await valley.press('Run');
  await expect(valley.rules).toHaveText(['x + 0 → x', '0 + x → x']);
});

import { violations } from './axe.ts';
import { expect, test } from './workbench.ts';

for (const [colorScheme, example] of [
  ['light', 'groups'],
  ['dark', 'braid-new-letter'],
] as const)
  test(`no view of the inspector has an axe violation: ${example}, ${colorScheme}`, async ({
    valley,
    page,
  }) => {
    test.slow();
    await page.emulateMedia({ colorScheme });
    await valley.open(example);
    await valley.press('Run');
    await expect(valley.verdict).toContainText('Complete');
    await valley.select(1);
    await expect(page.locator('.monaco-editor')).toBeVisible();
    expect.soft(await violations(page)).toEqual([]);
    for (const group of ['Steps', 'Overlaps', 'Proofs', 'Result']) {
      await valley.choose(group);
      for (const name of await page
        .getByRole('tablist', { name: 'Views' })
        .getByRole('tab')
        .allInnerTexts()) {
        await valley.tab(name);
        expect.soft(await violations(page, '[aria-label=Inspector]'), name).toEqual([]);
      }
    }
  });

test('nor has any dialog, or the presentation', async ({ valley, page }) => {
  test.slow();
  await valley.open('strategy-fails');
  for (const command of [
    'Examples',
    'Help',
    'Share',
    'Your documents',
    'Edit the problem',
    'Mark this moment',
  ]) {
    await page.keyboard.press('ControlOrMeta+k');
    await page.getByRole('textbox', { name: 'Command' }).fill(command);
    if (command === 'Help') expect.soft(await violations(page, '[role=dialog]'), 'palette').toEqual([]);
    await page.getByRole('menuitem').first().click();
    await expect(page.getByRole('textbox', { name: 'Command' })).toBeHidden();
    expect.soft(await violations(page, '[role=dialog]'), command).toEqual([]);
    await page.getByRole('button', { name: 'Close' }).click();
  }
  await page.keyboard.press('End');
  await page.getByRole('button', { name: 'Present' }).click();
  await expect(page.getByRole('button', { name: 'Leave' })).toBeVisible();
  expect(await violations(page)).toEqual([]);
});

test('nor has a tooltip, a popup or an embedded run', async ({ valley, page }) => {
  await valley.open('twice');
  await valley.press('Orient');
  // The sentence before this one has the word too, and only a word that the glossary has marked takes the focus.
  await expect(valley.verdict).toHaveText('Not finished: 1 prime pair owed.');
  await valley.verdict.locator('[data-word=owed]').focus();
  await expect(page.getByRole('tooltip')).toBeVisible();
  expect.soft(await violations(page), 'tooltip').toEqual([]);
  await page.getByRole('button', { name: 'Which?' }).click();
  expect.soft(await violations(page), 'popup').toEqual([]);
  await page.goto('./?embed&example=braid');
  await expect(valley.equations).toHaveCount(1);
  expect(await violations(page)).toEqual([]);
});

test('an explanation over a dialog can be reached, and has no violation either', async ({ valley, page }) => {
  await valley.open('twice');
  await valley.press('Orient');
  await expect(valley.verdict).toHaveText('Not finished: 1 prime pair owed.');
  await page.getByRole('button', { name: 'Which?' }).click();
  await page.getByRole('dialog').locator('[data-word=owed]').focus();
  await expect(page.locator('[role=tooltip]:not([inert] *)')).toContainText('owed:');
  expect(await violations(page)).toEqual([]);
});

for (const [device, width, height] of [
  ['tablet', 820, 1180],
  ['phone', 375, 667],
] as const)
  test(`on a ${device} the board and the verdict are in sight, and nothing sticks out`, async ({
    valley,
    page,
  }) => {
    await page.setViewportSize({ width, height });
    await valley.open('okb1-ordered');
    await page.getByRole('button', { name: 'To the end' }).click();
    await expect(valley.rules).toHaveCount(3);
    await expect(valley.rules.last()).toBeInViewport();
    await expect(valley.verdict).toBeInViewport();
    expect(
      await page.evaluate(() =>
        Math.max(...[...document.querySelectorAll('html, main')].map((element) => element.scrollWidth)),
      ),
    ).toBeLessThanOrEqual(width);
  });

test('the keyboard alone selects, orients, and finds a command by name', async ({ valley, page }) => {
  await valley.open();
  await page.getByRole('grid', { name: 'Equations' }).focus();
  await page.keyboard.press('ArrowUp');
  await expect(page.locator('#item-3')).toHaveAttribute('aria-selected', 'true');
  await page.keyboard.press('o');
  await expect(valley.rules).toHaveText(['(x·y)·z → x·(y·z)']);
  // The whole sentence is announced, not only the numbers in which it differs from the last.
  await expect(valley.board.locator('[aria-live][aria-atomic=true]')).toContainText('Orient: equation 3');
  await page.keyboard.press('ControlOrMeta+k');
  await page.getByRole('textbox', { name: 'Command' }).pressSequentially('to kbo');
  await expect(page.getByRole('menuitem').first()).toHaveAttribute('data-focused');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('radio', { name: 'KBo' })).toBeChecked();
});

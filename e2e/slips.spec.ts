import { expect, test } from './workbench.ts';

const editor = (page) => page.locator('.monaco-editor').first();
const button = (page, name) => page.getByRole('button', { name, exact: true });

test('text with an error outlasts another document, and a double-click deletes nothing', async ({
  valley,
  page,
}) => {
  await valley.open();
  await expect(editor(page)).toBeVisible();
  await valley.menu('File', /^New/);
  await expect(page.getByRole('textbox', { name: 'Problem text' })).toBeFocused();
  await page.keyboard.insertText('mul(x, one) = x\nmul(one, x = x');
  await valley.saved();
  await valley.open('twice');
  await valley.menu('File', /^Your documents/);
  await button(page, 'Discard Untitled').dblclick();
  await expect(page.getByRole('list', { name: 'Documents' })).toContainText('In the bin');
  await button(page, 'Restore Untitled').first().click();
  await page.getByRole('button', { name: /^Untitled .* mul\(one, x = x/ }).click();
  await expect(editor(page)).toContainText('mul(one, x = x');
  await expect(valley.board).toContainText('The problem has an error');
});

test('a double-click runs a command once, and a refused lock or storage is said', async ({
  valley,
  page,
}) => {
  await page.addInitScript(() => {
    navigator.storage.persist = async () => false;
    navigator.locks.request = () => Promise.reject(new DOMException('No', 'SecurityError'));
  });
  await valley.open('groups');
  await button(page, 'Step').dblclick();
  await valley.press('Hint');
  await expect(valley.board).toContainText('Do it');
  await expect(valley.rules).toHaveCount(1);
  await button(page, 'Examples').dblclick({ delay: 60 });
  await expect(page.getByRole('dialog')).toBeVisible();
  await page.keyboard.press('Escape');
  await valley.menu('File', /^Your documents/);
  await expect(page.getByRole('dialog')).toContainText(
    /has not agreed to keep it.*notice if its worker stops/,
  );
});

test('a drawing takes back one change at a time, and loses no click', async ({ valley, page }) => {
  const undo = () =>
    page.getByRole('toolbar', { name: 'Drawing' }).getByRole('button', { name: 'Undo' }).click();
  await valley.open('source-decreasing');
  await button(page, 'Add element').click();
  await expect(button(page, 'd')).toBeVisible();
  await editor(page).click();
  await page.keyboard.press('ControlOrMeta+End');
  await page.keyboard.insertText('\nd -> e\ne -> f');
  await undo();
  await expect(button(page, 'd')).toBeVisible();
  await expect(editor(page)).not.toContainText('e -> f');
  await page.keyboard.press('ControlOrMeta+y');

  await button(page, 'e → f').press('Enter');
  await page.keyboard.type('7');
  await button(page, 'Reverse').click({ delay: 80 });
  await expect(editor(page)).toContainText('f -[7]-> e');

  await undo();
  await expect(button(page, 'e → f, labelled 7').last()).toBeAttached();

  await valley.load(`ars\n${Array.from({ length: 40 }, (_, i) => `n${i}`).join(' -> ')}`);
  await expect(button(page, 'n39')).toBeAttached();
  await button(page, 'Add element').click();
  await expect(page.getByText('Too large to draw')).toBeVisible();
  await undo();
  await expect(button(page, 'Add element')).toBeVisible();
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 375, height: 667 }, hasTouch: true, isMobile: true });

  test('the menu starts with the ways to begin, and every target suits a finger', async ({
    valley,
    page,
  }) => {
    await valley.open();
    await expect(valley.equations).toHaveCount(3);
    // A button that waits for its menu is replaced when that has loaded, and then has no height.
    const buttons = page.locator('button:visible:not(.link)');
    await expect
      .poll(() =>
        buttons.evaluateAll((all) => Math.min(...all.slice(0, 20).map((each) => each.offsetHeight))),
      )
      .toBeGreaterThanOrEqual(44);
    await page.getByRole('banner').getByRole('button').last().tap();
    await expect(page.getByRole('menuitem')).toContainText([/^Lessons/, /^Examples/, /^Open/]);
    await expect(page.getByRole('menuitem').first()).toContainText('Lessons');
  });
});

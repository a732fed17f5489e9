import { expect, test } from './workbench.ts';

async function note(page, text) {
  await page.keyboard.press('t');
  await page.getByRole('dialog').getByRole('textbox').fill(text);
  await page.getByRole('button', { name: 'Done' }).click();
  await expect(page.getByRole('region', { name: 'Board' })).toContainText(text.split('$')[0]);
}

test('a clicker moves through a prepared run, with its notes and its changes animated', async ({
  valley,
  page,
}) => {
  await valley.open('braid');
  await page.keyboard.press('PageDown');
  await expect(valley.rules).toHaveCount(1);
  await note(page, 'One rule, <b>overlapping</b> itself');
  await page.keyboard.press('Home');
  await expect(valley.rules).toHaveCount(0);
  await valley.saved();
  await page.reload();

  await page.getByRole('button', { name: 'Present' }).click();
  await expect(page.getByRole('button', { name: 'Orient' })).toHaveCount(0);
  await expect(valley.equations).toHaveCount(1);
  await page.evaluate(() => {
    const animate = Object.getOwnPropertyDescriptor(Element.prototype, 'animate').value;
    Element.prototype.animate = function (...args) {
      document.body.dataset.moved = this.id;
      return animate.apply(this, args);
    };
  });
  await page.keyboard.press('PageDown');
  await expect(valley.board).toContainText('One rule, <b>overlapping</b> itself');
  await expect(page.locator('body')).toHaveAttribute('data-moved', 'item-1');
  await page.keyboard.press('PageDown');
  await expect(page.getByRole('figure', { name: 'The peak' })).toBeVisible();
  await page.keyboard.press('p');
  await expect(page.getByRole('button', { name: 'Orient' })).toBeVisible();
});

test('presented peaks follow the run, without their controls and without motion if so asked', async ({
  valley,
  page,
}) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await valley.open('groups');
  await valley.press('Run');
  await expect(valley.verdict).toContainText('Complete');
  await valley.tab('Peaks');
  await page.getByRole('button', { name: 'Present' }).click();
  await page.getByRole('button', { name: 'To the start' }).click();
  await page.evaluate(() => (Element.prototype.animate = () => void (document.body.dataset.moved = 'yes')));
  for (let step = 0; step < 9; step++) await page.keyboard.press('PageDown');
  await expect(valley.board.locator('[aria-live=polite]')).toContainText(
    /Deduce: .* by rule 2 and by rule 4/,
  );
  await expect(page.getByRole('option', { selected: true })).toContainText(/^2 in 4.*deduced$/);
  await expect(page.getByRole('button', { name: 'Deduce this pair' })).toBeHidden();
  await expect(page.locator('body')).not.toHaveAttribute('data-moved');
});

test('a run prints with its steps and notes, and without the page around it', async ({ valley, page }) => {
  await valley.open('twice');
  await valley.press('Run');
  await expect(valley.rules).toHaveCount(2);
  await note(page, 'Complete at last: $f(g(x))->g(f(x))$, $l > r$, for $5 or $6 <b>');
  await page.evaluate(() => (window.print = () => (document.body.dataset.printed = 'yes')));
  await valley.menu('File', 'Print');
  await expect(page.locator('body')).toHaveAttribute('data-printed');
  await page.emulateMedia({ media: 'print' });
  await expect(page.getByRole('article')).toContainText(
    /Steps.*Deduce: f\(f\(f\(x\)\)\).*Complete at last: f\(g\(x\)\) → g\(f\(x\)\), l > r, for \$5 or \$6 <b>.*Complete: 2 rules/,
  );
  await expect(valley.board).toBeHidden();
});

test('an embedded run fits a frame, and stores nothing', async ({ valley, page, baseURL }) => {
  await valley.open('twice');
  await page.getByRole('button', { name: 'Share' }).click();
  await page.getByText('Embed it in a course page').click();
  const html = await page.getByRole('textbox', { name: 'HTML to embed' }).inputValue();
  await page.route('**/course.html', (route) =>
    route.fulfill({ contentType: 'text/html', body: `<div style="width: 760px">${html}</div>` }),
  );
  await page.goto(`${baseURL}course.html`);
  const frame = page.frameLocator('iframe');
  await frame.getByRole('button', { name: 'Run', exact: true }).click();
  await expect(frame.getByRole('status', { name: 'Verdict' })).toHaveText('Complete: 2 rules, canonical.');
  await expect(frame.getByRole('status', { name: 'Verdict' })).toBeInViewport();
  await expect(frame.getByRole('region', { name: 'Problem' })).toHaveCount(0);
  await valley.open();
  await expect(valley.equations).toHaveCount(3);
});

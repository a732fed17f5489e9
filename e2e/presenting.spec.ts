import { violations } from './axe.ts';
import { expectLegible, figure, picture, typeSizes } from './pictures.ts';
import { expect, test } from './workbench.ts';

async function note(page, text) {
  await page.keyboard.press('t');
  await page.getByRole('dialog').getByRole('textbox').first().fill(text);
  await page.getByRole('button', { name: 'Done' }).click();
  await expect(noteOf(page)).toContainText(text.split('$')[0].slice(0, 40));
}

const noteOf = (page) => page.getByRole('region', { name: 'Note' });
const stepOf = (page) => page.getByRole('contentinfo');

/** Presses a key of the clicker, and waits until the class sees the next screen. */
async function click(page, key = 'PageDown') {
  const screen = () => page.locator('#root [data-slide]').innerHTML();
  const before = await screen();
  await page.keyboard.press(key);
  await expect.poll(screen).not.toBe(before);
  await expect(page.locator('[data-slide]')).toHaveCount(1);
}

test('a clicker moves through a run and the frames of its pictures, with the changes animated', async ({
  valley,
  page,
}) => {
  await valley.open('braid');
  await valley.tab('Peaks');
  await page.keyboard.press('PageDown');
  await page.getByRole('listbox', { name: 'Critical peaks' }).getByRole('option').click();
  await page.keyboard.press('PageDown');
  await expect(valley.equations).toHaveCount(1);
  await valley.tab('Origin');
  await valley.choose('Letters');
  await page.getByRole('button', { name: 'Present' }).click();
  await expect(page.getByRole('button', { name: 'Orient' })).toHaveCount(0);
  await expect(figure(page, 'Overlap')).toContainText('The left sides');
  await page.evaluate(() => {
    const animate = Object.getOwnPropertyDescriptor(Element.prototype, 'animate').value;
    Element.prototype.animate = function (...args) {
      document.body.dataset.moved = this.id;
      return animate.apply(this, args);
    };
  });
  for (let frame = 1; frame < 5; frame++) await page.keyboard.press('PageDown');
  await expect(figure(page, 'Overlap')).toContainText('gives the critical pair abbab ≈ babba');
  await page.keyboard.press('PageDown');
  await expect(valley.rules).toHaveCount(2);
  await expect(page.locator('body')).toHaveAttribute('data-moved', 'item-2');
  await page.keyboard.press('p');
  await expect(page.getByRole('button', { name: 'Orient' })).toBeVisible();
});

test('marked moments come back with their views after a reload, and a long note has pages', async ({
  valley,
  page,
}) => {
  await valley.open('groups');
  await valley.press('Run');
  await expect(valley.verdict).toContainText('Complete');
  await valley.tab('Term');
  await page.getByLabel('Term to explore').fill('i(i(e))');
  await valley.tab('Term');
  await note(page, `One <b>term</b>. ${'And so on, at length. '.repeat(14)}`);
  await page.keyboard.press('Home');
  await valley.tab('Decreasingness');
  await figure(page, 'Sinking proof').getByRole('slider').fill('11');
  await expect(figure(page, 'Sinking proof')).toContainText('Deduce bridges');
  await valley.tab('Decreasingness');
  await note(page, 'Nearly there');
  await valley.saved();
  await page.reload();

  await page.getByRole('button', { name: 'Present' }).click();
  await expect(noteOf(page)).toContainText(/^One <b>term<\/b>.*1 more page/);
  await expect(picture(page, 'Reduction graph')).toContainText('i(i(e))');
  await click(page);
  await expect(noteOf(page)).toContainText(/length\. 1 \/ 2$/);
  await click(page);
  await expect(noteOf(page)).toContainText('Nearly there');
  await click(page);
  await expect(figure(page, 'Sinking proof')).toContainText('A valley');
  for (let back = 0; back < 2; back++) await click(page, 'PageUp');
  await expect(picture(page, 'Reduction graph')).toContainText('i(i(e))');
});

for (const [lecture, clicks] of [
  ['groups', 22],
  ['correctness', 22],
  ['braid', 22],
] as const)
  test(`the lecture on ${lecture} is given with Page down alone, and can be read from the back row`, async ({
    page,
    valley,
  }) => {
    test.slow();
    await valley.page.goto(`./?example=lecture-${lecture}&present`);
    await expect(noteOf(page)).toContainText(/ 1 \/ \d+$|\S1 \/ \d+$/);
    await page.addStyleTag({ content: '* { transition: none !important; animation: none !important }' });
    for (let count = 0; count < clicks; count++) {
      await click(page);
      await expect(noteOf(page)).not.toContainText('more page');
      await expect(page.getByRole('alert')).toHaveCount(0);
      await expect(
        page.getByRole('main').getByRole('button', { name: /^(Play|Zoom in|Apply|Ask)$/ }),
      ).toHaveCount(0);
      const sizes = await typeSizes(page);
      if (sizes.length === 0) continue;
      expect(Math.min(...sizes)).toBeGreaterThanOrEqual(18);
      expect(Math.max(...sizes)).toBeGreaterThanOrEqual(28);
      await expectLegible(page.locator('[data-main] .figure-picture > svg'));
    }
    await expect(noteOf(page)).toContainText(/(\d+) \/ \1$/);
    expect(await violations(page)).toEqual([]);
  });

test('a lecture prints as slides, one for each click', async ({ valley, page }) => {
  await valley.open('lecture-braid');
  await page.evaluate(() => (window.print = () => (document.body.dataset.printed = 'yes')));
  await valley.menu('Course', 'Print the slides');
  await expect(page.locator('body')).toHaveAttribute('data-printed', 'yes', { timeout: 20_000 });
  await page.emulateMedia({ media: 'print' });
  await expect(page.locator('.slides > :visible')).toHaveCount(23);
  await expect(page.locator('.slides > *').nth(6)).toContainText('gives the critical pair abbab ≈ babba');
  expect(
    (await page.pdf({ preferCSSPageSize: true })).toString('latin1').match(/\/Type \/Page\b/g),
  ).toHaveLength(23);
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
  await page.keyboard.press('Home');
  await expect(stepOf(page)).toContainText('step 0');
  await page.evaluate(() => (Element.prototype.animate = () => void (document.body.dataset.moved = 'yes')));
  for (let step = 0; step < 9; step++) await page.keyboard.press('PageDown');
  await expect(stepOf(page)).toContainText('step 9');
  await expect(picture(page, 'Critical peak')).toContainText(/rule.2.at.2.*rule.4.at.ε/);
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

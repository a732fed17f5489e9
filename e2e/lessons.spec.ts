import { violations } from './axe.ts';
import { expect, test } from './workbench.ts';

function lessonOf(page) {
  const panel = page.getByRole('region', { name: 'Lesson' });
  return {
    panel,
    heading: panel.getByRole('heading', { level: 3 }),
    task: panel.getByRole('group', { name: 'Task' }),
    press: (name) => panel.getByRole('button', { name, exact: typeof name === 'string' }).click(),
    done: () => expect(panel.getByRole('group', { name: 'Task' })).toHaveAttribute('data-solved'),
    async answer(text) {
      await panel.getByRole('textbox', { name: 'Your answer' }).fill(text);
      await page.keyboard.press('Enter');
    },
  };
}

test('a lesson is worked on the board, survives a reload, and leaves other documents alone', async ({
  valley,
  page,
}) => {
  const lesson = lessonOf(page);
  await valley.open('twice');
  await valley.press('Orient');
  await expect(valley.rules).toHaveCount(1);
  await valley.menu('Course', /^Lessons/);
  await page.getByRole('link', { name: /Terms and rewriting/ }).click();
  await expect(page).toHaveURL(/\?lesson=terms$/);

  await lesson.press('2.1');
  await expect(lesson.task).toContainText('That is the other');
  await lesson.press('1.1.1');
  await lesson.done();
  await lesson.press('Next');

  await expect(lesson.heading).toHaveText('From equations to rules');
  await valley.select(3);
  await valley.press('Orient');
  await expect(lesson.task).toContainText('Equation 3 was oriented');
  await lesson.task.getByRole('button', { name: 'Start the task again' }).click();
  await expect(valley.equations).toHaveCount(3);
  await valley.select(2);
  await valley.press('Orient');
  await expect(valley.rules).toHaveCount(1);
  await valley.saved();

  await page.reload();
  await expect(lesson.heading).toHaveText('From equations to rules');
  await expect(lesson.panel.getByRole('button', { name: /Page 1.*done/ })).toBeVisible();
  await expect(valley.rules).toHaveCount(1);
  await expect(lesson.task).not.toHaveAttribute('data-solved');
  await lesson.press('Show me');
  await lesson.done();
  await expect(valley.rules).toHaveCount(2);

  await valley.menu('File', /^Your documents/);
  await page.getByRole('dialog').getByText('Twice f is g').click();
  await expect(lesson.panel).toBeHidden();
  await expect(page).not.toHaveURL(/lesson=/);
  await expect(valley.rules).toHaveText(['f(f(x)) → g(x)']);
  await expect(page.getByRole('radio', { name: 'Guided' })).toBeChecked();
});

test('typed answers are judged by meaning, and a jump sets the board', async ({ valley, page }) => {
  const lesson = lessonOf(page);
  await page.goto('./?lesson=peaks');
  await lesson.press(/^Page 5/);
  await expect(valley.rules).toHaveText(['f(a) → b', 'f(f(x)) → x']);
  await lesson.answer('f(b) = ');
  await expect(lesson.task.getByRole('alert')).toContainText('Column');
  await lesson.answer('x = b');
  await expect(lesson.task).toContainText('is a constant');
  await lesson.press('Give me a hint');
  await expect(lesson.task).toContainText('Unify');
  expect(await violations(page, '[aria-label=Lesson]')).toEqual([]);
  await lesson.answer('a ≈ f(b)');
  await lesson.done();
  await page.reload();
  await expect(lesson.panel.getByRole('textbox', { name: 'Your answer' })).toHaveValue('a ≈ f(b)');
});

test('an order is changed within the lesson, and an unknown lesson is refused', async ({ valley, page }) => {
  const lesson = lessonOf(page);
  await page.goto('./?lesson=nonsense');
  await expect(valley.refusal).toContainText('There is no lesson called “nonsense”');
  await valley.menu('Course', /^Lessons/);
  await page.getByRole('link', { name: /Orders/ }).click();
  await lesson.press(/^Page 4/);
  await lesson.panel.getByRole('region', { name: 'Order' }).getByRole('textbox').fill('lpo: * > + > s > 0');
  await page.keyboard.press('Enter');
  await valley.select(1);
  await valley.press('Orient');
  await lesson.done();
});

test('the reference follows the calculus and the pointer', async ({ valley, page }) => {
  await valley.open('twice');
  await valley.tab('Reference');
  const filled = page.getByRole('region', { name: 'With your terms' });
  const collapse = valley.inspector.getByRole('button', { name: /^collapse/ });
  await expect(filled).toContainText('f(f(x)) → g(x)');
  await valley.press('Orient');
  await valley.board.getByRole('button', { name: 'Deduce', exact: true }).hover();
  await expect(filled).toContainText('from the peak at f(f(f(x)))');
  await collapse.hover();
  await expect(filled).toContainText('collapse has no example yet');
  await expect(collapse).not.toContainText('⊳');
  await valley.choose('KBi');
  await expect(collapse).toContainText('⊳');
  expect(await violations(page, '[aria-label=Inspector]')).toEqual([]);
  await valley.choose('The calculi');
  await expect(valley.inspector.getByRole('row', { name: /^KBg/ })).toContainText('nothing');
});

test('technical words explain themselves on hover and focus', async ({ valley, page }) => {
  await valley.open('group-peaks');
  await expect(valley.verdict).toHaveText('Not finished: 1 prime pair owed.');
  const tip = page.getByRole('tooltip');
  await valley.verdict.locator('[data-word=prime]').hover();
  await expect(tip).toContainText('inner redex');
  await page.keyboard.press('Escape');
  await expect(tip).toBeHidden();
  const owed = valley.verdict.locator('[data-word=owed]');
  await owed.focus();
  await expect(owed).toHaveAccessibleDescription(/not covered yet/);
  await expect(tip.locator('[tabindex]')).toHaveCount(0);
});

test('an explanation goes when its word does, although the run is the same', async ({ valley, page }) => {
  await valley.open('group-peaks');
  await valley.press('Hint');
  await valley.board.locator('[data-word="normal form"]').hover();
  await expect(page.getByRole('tooltip')).toContainText('cannot be rewritten');
  await page.keyboard.press('s');
  await expect(valley.refusal).toContainText('To simplify');
  await expect(page.getByRole('tooltip')).toBeHidden();
});

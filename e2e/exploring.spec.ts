import { readFileSync } from 'node:fs';
import { violations } from './axe.ts';
import { printed } from './command-line.ts';
import { expect, test } from './workbench.ts';

const FAMILY = { name: 'abⁿab → babbaⁿ⁻¹ (n ≥ 2)' };

test('Run proves the limit of the braid monoid, which disproves ab = ba and outlasts a reload', async ({
  valley,
  page,
}) => {
  const { inspector, board } = valley;
  await valley.open('braid');
  await valley.press('Run');
  await expect(valley.verdict).toHaveText('Complete in the limit: 1 rule and 1 family.');
  await expect(valley.rules).toHaveCount(2);
  await expect(board.getByRole('math', FAMILY)).toBeVisible();
  await valley.press('Unfold families');
  await expect(valley.rules).toHaveCount(4);

  await valley.tab('Limit');
  await expect(inspector.getByRole('figure', { name: 'The induction step' })).toContainText(
    /by.the.hypothesis/,
  );
  await valley.choose('3. No two are equal');
  await inspector.getByLabel('A word', { exact: true }).fill('abba');
  await expect(inspector).toContainText('The letter b takes abba to babba');
  await valley.choose('Your family');
  await inspector.getByLabel('A family of rules').fill('a b^n a b -> b a b b a^(n-1) for n >= 1');
  await page.keyboard.press('Enter');
  await expect(inspector.getByRole('region', { name: 'Answer' })).toContainText('Proved');
  await inspector.getByLabel('A family of rules').fill('a b^n a b -> b a b^n a');
  await page.keyboard.press('Enter');
  await expect(inspector.getByRole('region', { name: 'Answer' })).toContainText(/Refuted.*are not equal/);
  expect(await violations(page)).toEqual([]);

  await valley.saved();
  await page.reload();
  await expect(valley.verdict).toContainText('Complete in the limit');
  await valley.tab('Prove');
  await inspector.getByLabel('Equation to prove').fill('ab = ba');
  await page.keyboard.press('Enter');
  await expect(inspector.getByRole('heading', { name: /^Disproved/ })).toBeVisible();
  await expect(inspector).toContainText('The limit answered');
});

test('a run whose limit is not proved says that it seems infinite', async ({ valley, page }) => {
  await valley.open('endless-words');
  await valley.press('Run');
  const sighting = page.getByRole('complementary', { name: 'This run seems infinite' });
  await sighting.getByRole('button', { name: /explore/i }).click();
  await expect(valley.inspector.getByRole('region', { name: 'Conjecture' })).toContainText(
    'not part of the verdict',
  );
  await expect(valley.verdict).toContainText('Stopped');
});

test('the braid monoid: its family, a new generator, a proof, and what that presents', async ({
  valley,
  page,
}) => {
  const { inspector } = valley;
  await valley.open('braid');
  await page.keyboard.press('End');
  await valley.tab('Limit');
  const conjecture = inspector.getByRole('region', { name: 'Conjecture' });
  await expect(conjecture.getByRole('math', FAMILY)).toBeVisible();
  await expect(conjecture).toContainText(/Checked against [\d,]+ rules of this run: n = 2, …/);
  await expect(inspector).toContainText('Each new member overlaps rule 1, aba → bab');

  await inspector.getByRole('radio', { name: /Ways out/ }).click();
  await expect(inspector.getByRole('region', { name: 'Another order' })).toContainText('None found');
  const generator = inspector.getByRole('region', { name: 'New generators' });
  await expect(generator).toContainText('c = ab');
  await generator.getByRole('button', { name: 'Apply' }).click();
  await expect(valley.verdict).toContainText('Complete');
  await expect
    .poll(async () => (await valley.rules.allTextContents()).sort())
    .toEqual(['ab → c', 'bcb → cc', 'ca → bc', 'ccb → acc']);
  await expect(valley.board).toContainText('The signature has changed');

  await valley.tab('Prove');
  await inspector.getByLabel('Equation to prove').fill('abbbab = babbaa');
  await page.keyboard.press('Enter');
  await expect(inspector.getByRole('heading', { name: /^Proved/ })).toBeVisible();
  await expect(inspector).toContainText('The kernel has checked the proof against the input');
  const lines = inspector.getByRole('list', { name: 'Proof', exact: true }).getByRole('listitem');
  await expect(lines.first()).toHaveText(/^ab(bb|3)ab$/);
  await expect(lines.last()).toHaveText(/babbaa$/);

  await valley.tab('Elements');
  await expect(inspector.getByRole('heading', { name: 'Infinitely many elements' })).toBeVisible();
  await valley.choose('Automaton');
  await expect(inspector.getByRole('figure', { name: /automaton/ })).toContainText('bc');
  await valley.choose('Cayley graph');
  await inspector.getByLabel('Trace a word').fill('bab');
  await expect(inspector).toContainText('The path ends at bc.');
  await valley.choose('Automaton');
  await valley.choose('Cayley graph');
  await expect(inspector.getByLabel('Trace a word')).toHaveValue('bab');
  await inspector.getByLabel('Trace a word').fill('bad');
  await expect(inspector.getByRole('alert')).toContainText('Column 3');

  await valley.press('Back to the old problem');
  await expect(valley.rules.first()).toHaveText('aba → bab');
});

test('the recorded braid run is counted by its limit, and moves strands', async ({ valley, page }) => {
  const { inspector } = valley;
  await valley.open('braid');
  await page.keyboard.press('End');
  await valley.tab('Elements');
  await expect(inspector).toContainText('The board does not show this yet. The limit answered');
  await valley.choose('Braids');
  await inspector.getByLabel('A word to draw').fill('aaba');
  await expect(inspector).toContainText('Rule 1 moves the tinted strands');
  await inspector.getByRole('button', { name: 'Download' }).click();
  const saved = page.waitForEvent('download');
  await page.getByRole('menuitem', { name: 'TikZ' }).click();
  expect(readFileSync(await (await saved).path(), 'utf8')).toContain('valley-hue2');
  await inspector.getByLabel('A word to draw').fill('a^99');
  await expect(inspector.getByRole('alert')).toContainText('up to 48 crossings');
});

test('the overview shows what KBf loses in the limit, and KBi keeps', async ({ valley, page }) => {
  await valley.open('collapse-encompassment');
  await page.keyboard.press('End');
  await valley.tab('Overview');
  const chart = valley.inspector.getByRole('figure', { name: 'The run at a glance' });

  await expect(chart).toContainText('the input aba ≈ ab no longer joins');
  await page.getByRole('radio', { name: 'With the encompassment condition' }).click();
  await expect(
    valley.inspector.getByRole('figure', { name: 'With the encompassment condition' }),
  ).toContainText('KBi refuses step 9');
});

test('valley count gives 16! for the symmetric group, and only a bound for an unfinished run', () => {
  const numbers = Array.from({ length: 15 }, (_, i) => i + 1);
  const relations = numbers.flatMap((i) =>
    numbers.slice(i - 1).map((j) => `(s${i} s${j})^${[1, 3][j - i] ?? 2} = 1`),
  );
  const letters = numbers.map((i) => `s${i}`);
  const symmetric = [
    `letters ${letters.join(' ')}`,
    `order shortlex: ${letters.toReversed().join(' > ')}`,
    ...relations,
  ];
  expect(printed(symmetric.join('\n'), 'count', '-', '--length', '2')).toMatchObject({
    exit: 0,
    size: '20922789888000',
    growth: ['1', '15', '119'],
  });
  expect(printed('<a | a^6, a^4>', 'count', '-', '--check', '--list', '5')).toMatchObject({
    size: '2',
    checked: true,
    normalForms: ['', 'a'],
  });
  const stopped = printed(
    'order shortlex: b > a\n<a, b | aa, bb, ba = ab, (ab)^3>',
    'count',
    '-',
    '--max-rules',
    '3',
  );
  expect(stopped).toMatchObject({ exit: 1, size: 'unknown', exact: false, upperBound: '4' });
});

test('valley complete names the family of a run that it stopped', () => {
  const { families } = printed(
    'order shortlex: a > b\n<a, b | aba = bab>',
    'complete',
    '-',
    '--max-rules',
    '4',
  );
  expect(families).toMatchObject([
    {
      text: FAMILY.name,
      next: [['a b b b b b a b', 'b a b b a a a a'], expect.anything(), expect.anything()],
    },
  ]);
});

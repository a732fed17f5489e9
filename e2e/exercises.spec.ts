import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { violations } from './axe.ts';
import { command } from './command-line.ts';
import { expect, test } from './workbench.ts';

const sample = (name: string) =>
  readFileSync(new URL(`../src/course/exercises/samples/${name}`, import.meta.url), 'utf8');
const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
const field = (page: Page, name: string | RegExp) => page.getByRole('textbox', { name, exact: true });

async function downloaded(page: Page, name: string) {
  const [file] = await Promise.all([page.waitForEvent('download'), button(page, name).last().click()]);
  return readFileSync(await file.path());
}

test('a student finds critical pairs and hands in, and the class is graded', async ({ valley, page }) => {
  await valley.open('groups');
  await valley.load('task peaks; id sheet-1\nf(a) -> b\nf(f(x)) -> x');
  await field(page, 'Pair 1').fill('x = b');
  await field(page, 'Pair 2').fill('a = f(b)');
  await page.getByRole('checkbox', { name: 'Pair 2 is prime' }).check();
  await valley.saved();
  await page.reload();
  await button(page, 'Check').click();
  const exercise = page.getByRole('region', { name: 'Exercise' });
  await expect(exercise).toContainText('a is a constant, not a variable');
  await expect(exercise).toContainText('A self-overlap was missed');
  expect(await violations(page)).toEqual([]);
  await field(page, 'Pair 1').fill('f(y) = f(y); prime');
  await field(page, 'Pair 1').press('Enter');
  await expect(page.getByRole('status', { name: 'Result' })).toHaveText('Correct.');
  await field(page, 'Your name').fill('=<b>A</b>');
  const answer = await downloaded(page, 'Save to hand in');

  await field(page, 'Pair 2').fill('');
  await valley.load('name: B\nexercise: sheet-2\n1. none', 'b.txt');
  await expect(page.getByRole('dialog')).toContainText('This answers another exercise: sheet-2');
  await button(page, 'Close').click();
  await valley.load(String(answer), 'a.txt');
  await button(page, 'Put them on the page').click();
  await expect(field(page, 'Pair 2')).toHaveValue('a = f(b)');
  await expect(page.getByRole('checkbox', { name: 'Pair 2 is prime' })).toBeChecked();

  await valley.drop({
    'a.txt': answer,
    'b.txt': 'name: B\nnone',
    'c.txt': '\0\x01\x02',
    'd.eqs': 'task peaks\na -> b',
  });
  await expect(page.getByRole('status', { name: 'Summary' })).toHaveText(
    '4 files: 1 correct, 1 incorrect, 2 rejected.',
  );
  await expect(page.getByRole('rowheader').first()).toContainText('=<b>A</b>');
  await valley.choose('2 rejected');
  await expect(page.getByRole('rowheader')).toHaveText(['c.txt', 'd.eqs']);
  expect(await violations(page)).toEqual([]);
  expect(String(await downloaded(page, 'Download CSV'))).toContain(
    `"a.txt","'=<b>A</b>","sheet-1","correct",2,2`,
  );
});

test('a link hands out completion without helps', async ({ valley, page }) => {
  await valley.open('groups');
  await valley.load('order lpo: f > g\nf(f(x)) = g(x)');
  await expect(valley.equations).toHaveCount(1);
  await valley.menu('Course', /Make an exercise/);
  await valley.choose('The open problem');
  await expect(page.getByRole('region', { name: 'Preview' })).toContainText('Unification');
  await valley.choose('Complete');
  await page.getByRole('checkbox', { name: 'The list of peaks' }).uncheck();
  const exercise = await downloaded(page, 'File');
  expect(String(exercise)).toMatch(/^task complete; id complete-\d+; without run, hint, peaks\n/);
  expect(String(await downloaded(page, 'Solutions'))).toContain('deduce');
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await button(page, 'Copy the link').click();
  await expect(button(page, 'Copied')).toBeVisible();
  await page.goto(await page.evaluate(() => navigator.clipboard.readText()));

  await expect(valley.inspector).toContainText('Complete these equations');
  for (const name of ['Run', 'Hint', 'Step']) await expect(button(page, name)).toHaveCount(0);
  await expect(page.getByRole('tab', { name: 'Peaks' })).toHaveCount(0);
  await valley.press('Orient');
  await expect(valley.inspector).toContainText(/The run is not finished\.$/);
  await field(page, 'A pair worked out on paper').fill('f(g(x)) = g(f(x))');
  await valley.press('Check');
  await expect(valley.equations).toHaveCount(1);
  await valley.press('Orient');
  await expect(valley.verdict).toContainText('Complete');
  await field(page, 'Your name').fill('A');
  const run = await downloaded(page, 'Save to hand in');
  await valley.drop({ 'whole.json': run, 'cut.json': run.subarray(0, -20) });
  await expect(page.getByRole('status', { name: 'Summary' })).toHaveText('2 files: 1 correct, 1 rejected.');
});

test('a student resumes a run, and is warned of an edit to the exercise', async ({ valley, page }) => {
  const source = 'task complete; id a\norder lpo: f > g\nf(f(x)) = g(x)\n';
  await valley.open('groups');
  await valley.load(source);
  await expect(valley.equations).toHaveCount(1);
  await valley.press('Orient');
  await expect(valley.rules).toHaveCount(1);
  await valley.load(source, 'again.eqs');
  await button(page, 'Resume it').click();
  await expect(valley.rules).toHaveCount(1);

  await page.locator('.monaco-editor').click();
  await page.keyboard.press('Control+End');
  await page.keyboard.insertText('g(x) = x');
  await expect(valley.inspector).toContainText('g(x) ≈ x was not given');
  await valley.saved();
  await page.reload();
  await field(page, 'Your name').fill('A');
  await expect(valley.inspector).toContainText('You have changed the exercise');
  await button(page, 'Save to hand in').click();
  await expect(button(page, 'Save anyway')).toBeVisible();
  await button(page, 'Restore the exercise').click();
  await expect(valley.equations).toHaveCount(0);
  await expect(valley.rules).toHaveCount(1);
  expect(JSON.parse(String(await downloaded(page, 'Save to hand in'))).problem).toBe(source);
});

test('each student gets their own, and an exercise may check only the notation', async ({ valley, page }) => {
  await valley.open('groups');
  await valley.menu('Course', /Make an exercise/);
  await valley.choose('Decreasing');
  await valley.choose('Easy');
  await page.getByRole('spinbutton', { name: 'Copies' }).fill('3');
  await page.getByRole('checkbox', { name: /^Check/ }).uncheck();
  await expect(page.getByRole('figure', { name: 'The system' })).toBeVisible();
  expect(await violations(page)).toEqual([]);
  expect(String(await downloaded(page, 'Links')).match(/#run=/g)).toHaveLength(3);
  const zip = await downloaded(page, 'Files');
  await button(page, 'Try it').click();
  await expect(field(page, /^Answer/)).toHaveCount(6);
  for (const input of await field(page, /^Answer/).all()) await input.fill('0');
  await button(page, 'Check the notation').click();
  await expect(page.getByRole('status', { name: 'Result' })).toHaveText('Everything can be read.');
  await field(page, 'Your name').fill('A');
  const answer = await downloaded(page, 'Save to hand in');
  await valley.menu('Course', /Grade/);
  await valley.drop({ 'class.zip': zip });
  await expect(page.getByRole('dialog')).toContainText('3 exercises');
  await valley.drop({ 'a.txt': answer });
  await expect(page.getByRole('region', { name: 'Results' })).toContainText('stays open');
});

test('a folder with an exercise and its answers is graded wherever it is dropped', async ({
  valley,
  page,
}) => {
  const folder = test.info().outputPath('class');
  for (const student of ['s10', 's9']) {
    mkdirSync(`${folder}/${student}`, { recursive: true });
    writeFileSync(`${folder}/${student}/answer.txt`, sample('unify.txt'));
  }
  writeFileSync(`${folder}/unify.eqs`, sample('unify.eqs'));
  writeFileSync(`${folder}/Thumbs.db`, '');
  await valley.open('groups');
  await expect(valley.equations).toHaveCount(3);
  // A script in the page cannot make a folder, so the browser itself is told of the drop.
  const browser = await page.context().newCDPSession(page);
  const data = { items: [], files: [folder], dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop'] as const)
    await browser.send('Input.dispatchDragEvent', { type, x: 600, y: 300, data });
  await expect(page.getByRole('status', { name: 'Summary' })).toHaveText('2 files: 2 correct.');
  await expect(page.getByRole('region', { name: 'Results' })).toContainText(/s9\/answer.*s10\/answer/);
  await expect(page.getByText('Drop to open')).toHaveCount(0);
});

function inEmptyFolder() {
  const cwd = test.info().outputPath();
  mkdirSync(cwd, { recursive: true });
  return { cwd, valley: (line: string) => command(line.split(' '), '', cwd) };
}

test('valley exercise and valley grade', () => {
  const { cwd, valley } = inEmptyFolder();
  valley('exercise complete --seed 7 --count 2 --out class');
  expect(valley('exercise complete --seed 8').stdout).toBe(
    readFileSync(`${cwd}/class/complete-medium-8.eqs`, 'utf8'),
  );
  valley('complete class/complete-medium-8.eqs --save right.json');
  writeFileSync(`${cwd}/other.json`, sample('complete.txt'));
  const graded = valley('grade class other.json missing.json right.json --json');
  expect(graded.json.results).toMatchObject([
    { file: 'other.json', correct: false, feedback: expect.stringContaining('another problem') },
    { file: 'missing.json', correct: false, feedback: 'There is no such file.' },
    { file: 'right.json', correct: true, exercise: 'complete-medium-8' },
  ]);
  expect(graded.status).toBe(1);
  writeFileSync(`${cwd}/bad.eqs`, 'a = b\ntask prove');
  expect(valley('grade bad.eqs right.json')).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^bad.eqs:2:1: The task is/),
  });
});

test('a sheet can go into the folder that --out makes, and no file is named -', () => {
  const { cwd, valley } = inEmptyFolder();
  expect(valley('exercise unify --out class --latex class/sheet.tex').status).toBe(0);
  expect(readdirSync(`${cwd}/class`)).toEqual(['sheet.tex', 'unify-medium-1.eqs']);
  for (const line of [
    ...['latex', 'solutions', 'form', 'answer'].map((flag) => `exercise unify --${flag} -`),
    'grade class class --csv -',
  ])
    expect(valley(line), line).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('It must name a file'),
    });
  expect(readdirSync(cwd)).toEqual(['class']);
});

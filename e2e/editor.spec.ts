import { readFile } from 'node:fs/promises';
import type { Page } from '@playwright/test';
import { expect, test } from './workbench.ts';

const panel = (page: Page) => page.getByRole('region', { name: 'Problem', exact: true });

async function retype(page: Page, text: string) {
  await panel(page).locator('.monaco-editor').click();
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.type(text);
}

async function choose(page: Page, open: () => Promise<void>, name: string, content: string | Uint8Array) {
  const chooser = page.waitForEvent('filechooser');
  await open();
  await (await chooser).setFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(content) });
}

test('errors are underlined and harm nothing; fixes and the guess of variables are a click away', async ({
  valley,
  page,
}) => {
  await valley.open();
  await panel(page).locator('.monaco-editor').click();
  await page.keyboard.press('ControlOrMeta+End');
  await page.keyboard.insertText('\ni(x, y) = x');
  await expect(panel(page)).toContainText('i has 2 arguments here, but 1 argument in line');
  await expect(page.locator('.squiggly-error')).toHaveCount(1);
  await expect(valley.equations).toHaveCount(3);

  await page.reload();
  await expect(panel(page)).toContainText('i has 2 arguments here');

  await retype(page, 'x * y * z = rev(x)');
  await expect(valley.equations).toHaveText(['(x·y)·z ≈ rev(x)']);
  await panel(page).getByRole('button', { name: 'Group * to the right' }).click();
  await expect(valley.equations).toHaveText(['x·y·z ≈ rev(x)']);
  await panel(page).getByRole('button', { name: 'Declare' }).click();
  await expect(panel(page).locator('.view-line').first()).toHaveText('vars x y z');

  await panel(page).locator('.monaco-editor').click();
  await page.keyboard.press('ControlOrMeta+End');
  await page.keyboard.type('\nre');
  await expect(page.locator('.suggest-widget')).toContainText('arity 1');
  await page.keyboard.press('Tab');
  await page.keyboard.type('c');
  await page.keyboard.press('End');
  await page.keyboard.type(' -> c');
  await panel(page).getByRole('button', { name: 'How it is read' }).click();
  await expect(page.getByRole('region', { name: 'How it is read' })).toContainText(
    /Constantsc.*1 equation and 1 rule.*rev\(c\) → c/,
  );
});

test('typing goes on where a line rearranges the page', async ({ valley, page }) => {
  await valley.open();
  await retype(page, 'ars');
  await expect(valley.board).toBeHidden();
  await page.keyboard.type('\na -> b');
  await expect(panel(page)).toContainText('2 elements and 1 step');

  await valley.menu('File', /^New/);
  await expect(page.getByRole('textbox', { name: 'Problem text' })).toBeFocused();
  await page.keyboard.type('task peaks');
  await expect(valley.board).toBeHidden();
  await page.keyboard.type('\nf(f(x)) -> x');
  await valley.saved();
  await page.reload();
  await valley.menu('File', /^Edit the problem/);
  await expect(page.getByRole('region', { name: 'How it is read' })).toContainText('f(f(x)) → x');
});

test('a plain text area stands in until the editor has loaded, and hands over what was typed', async ({
  valley,
  page,
}) => {
  let release = () => {};
  const held = new Promise<void>((resolve) => (release = resolve));
  await page.route(/monaco-.*\.js/, (route) => held.then(() => route.continue()));
  await valley.open();
  await page.getByRole('textbox', { name: 'Problem text' }).fill('<a, b | aba = ba');
  release();
  await expect(panel(page).locator('.view-line')).toHaveText('<a, b | aba = ba');
  await page.keyboard.type('b>');
  await expect(valley.equations).toHaveText(['aba ≈ bab']);
});

test('files are opened, dropped and pasted in any format', async ({ valley, page }) => {
  await valley.open();
  const open = () => valley.menu('File', /^Open…/);
  await choose(page, open, 'wide.trs', Buffer.from('\ufeff(VAR a)\r\n(RULES +(a,0) -> a)', 'utf16le'));
  await expect(valley.equations).toHaveText(['a + 0 ≈ a']);
  await expect(valley.board).toContainText('Read 1 rule from WST');

  await choose(page, open, 'ac.trs', '(VAR x)\n(THEORY (C f))\n(RULES)');
  await expect(page.getByRole('dialog').getByRole('alert')).toContainText(
    'Line 2, column 12: f is only commutative',
  );
  await page.keyboard.press('Escape');
  await expect(valley.equations).toHaveText(['a + 0 ≈ a']);

  await choose(page, open, 'typo.eqs', 'g(x = x');
  await page.getByRole('button', { name: 'Mend it in the editor' }).click();
  await page.getByRole('dialog').getByRole('button', { name: 'Close it at the end' }).click();
  await page.getByRole('button', { name: 'Close', exact: true }).click();
  await expect(valley.equations).toHaveText(['g(x) ≈ x']);

  await valley.drop({ 'G1.p': "include('Axioms/G.ax').\ncnf(g, negated_conjecture, f(a) != a)." });
  await expect(page.getByRole('dialog')).toContainText('Axioms/G.ax');
  await choose(
    page,
    () => page.getByRole('button', { name: 'Choose the file' }).click(),
    'G.ax',
    "cnf(f, axiom, f(X) = '<script>').",
  );
  await expect(valley.equations).toHaveText(['f(X) ≈ <script>']);

  await page.evaluate(() => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', String.raw`$\mathsf{f}(x) \approx x^{-1} \cdot y$`);
    document.body.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
  });
  await expect(valley.equations).toHaveText(['f(x) ≈ x−1·y']);
});

test('a completed system is exported', async ({ valley, page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await valley.open();
  await valley.press('Run');
  await expect(valley.verdict).toContainText('Complete');
  await valley.menu('Export', /^The equations and rules/);
  const preview = page.getByRole('region', { name: 'Preview' });
  await expect(preview).toContainText(String.raw`\mathsf{e} \cdot x &\to x`);
  const download = page.waitForEvent('download');
  await page.getByRole('dialog').getByRole('button', { name: 'Download' }).click();
  expect(await readFile(await (await download).path(), 'utf8')).toMatch(
    /^\\documentclass[^]*Complete[^]*\\end\{document\}/,
  );

  await valley.choose('KBMAG');
  await expect(preview).toContainText('holds only words');
  await valley.choose('Derivation');
  await valley.choose('Markdown');
  await page.getByRole('button', { name: 'Copy' }).click();
  await expect(page.getByRole('button', { name: 'Copied' })).toBeVisible();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toContain('| 1. | orient |');
});

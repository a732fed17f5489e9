import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { BROWSERS } from './other-browsers.ts';

for (const [name, start] of Object.entries(BROWSERS))
  test(`${name} steps, runs, stops, reloads, shares, presents and hands in`, async ({ baseURL }) => {
    test.skip(!start, `${name} is not installed.`);
    test.slow();
    const browser = await start();
    const read = (selector: string, property = 'textContent') =>
      expect.poll(() =>
        browser.evaluate(`document.querySelector(${JSON.stringify(selector)})?.${property} ?? ''`),
      );
    const press = (label: string) =>
      browser.click(`//button[not(@disabled)][normalize-space()="${label}" or @aria-label="${label}"]`);
    const VERDICT = '[aria-label=Verdict]';
    const RULES = '[data-kind=rule] h2';
    try {
      await browser.goto(`${baseURL}?example=endless-words`);
      await press('Run');
      await read(VERDICT).toContain('Running');
      await press('Stop');
      await read(VERDICT).toContain('Stopped by you');
      await read('[data-behind]').toBe('');
      await read('html', 'dataset.saving?.length').toBe('');

      await browser.goto(`${baseURL}?example=groups`);
      await press('Step');
      await read(RULES).toBe('Rules 1');
      await press('Run');
      await read(VERDICT).toBe('Complete: 10 rules, canonical.');
      await read('html', 'dataset.saving?.length').toBe('');
      await browser.reload();
      await read(RULES).toBe('Rules 10');

      await press('Share');
      await read('[aria-label=Link]', 'value').toContain('#run=');
      const link = await browser.evaluate(`document.querySelector('[aria-label=Link]').value`);
      await browser.goto('about:blank');
      await browser.goto(String(link));
      await read(RULES).toBe('Rules 10');
      await press('To the start');
      await read(RULES).toBe('Rules 0');
      await press('Present');
      await read('[aria-label=Leave]', 'tagName').toBe('BUTTON');
      await browser.pageDown();
      await read(RULES).toBe('Rules 1');
      await press('Leave');

      await browser.evaluate(`(() => {
        const paste = new Event('paste', { bubbles: true });
        paste.clipboardData = { files: [], getData: () => 'task peaks; id one\\nf(f(x)) -> x' };
        document.body.dispatchEvent(paste);
        // The drivers cannot reach a download, so the file is read where the page hands it to the browser.
        HTMLAnchorElement.prototype.click = () => {};
        URL.createObjectURL = (file) => void file.text().then((text) => (document.body.dataset.file = text));
      })()`);
      await browser.click('//input[@aria-label="Pair 1"]');
      await browser.type('f(x) = f(x)');
      await browser.click('//input[@aria-label="Your name"]');
      await browser.type('ada');
      await press('Save to hand in');
      await read('body', 'dataset.file').toMatch(/name: ada[^]*f\(x\) = f\(x\)/);
    } catch (error) {
      writeFileSync(test.info().outputPath('failure.png'), await browser.screenshot(), 'base64');
      throw error;
    } finally {
      await browser.close();
    }
  });

test("no chunk imports a worker's entry, which WebKit would run twice", () => {
  const assets = new URL('../dist/page/assets/', import.meta.url);
  const scripts = readdirSync(assets)
    .filter((name) => name.endsWith('.js'))
    .map((name) => readFileSync(new URL(name, assets), 'utf8'))
    .join('\n');
  const entries = [...scripts.matchAll(/new Worker\(new URL\([^;]{0,40}?([\w-]+\.js)/g)].map(
    ([, name]) => name,
  );
  expect(entries.length).toBeGreaterThanOrEqual(2);
  expect(entries.filter((name) => scripts.includes(`from"./${name}"`))).toEqual([]);
});

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { gzipSync } from 'node:zlib';
import { chromium, type Page } from '@playwright/test';
import { findChromium } from '../../scripts/chromium.js';
import type { Bench } from '../harness/bench.ts';
import { median } from '../harness/measure.ts';
import { table } from '../harness/report.ts';

const SAMPLES = 9;

/** How quick the page stays, in Chromium. These are wall times, so they need an idle machine. */
export default async function page(bench: Bench): Promise<void> {
  const { program, args } = bench.valley('serve', '--port', '0', '--json');
  const server = spawn(program, args);
  const { url } = JSON.parse(String((await once(server.stdout, 'data'))[0])) as { url: string };
  const browser = await chromium.launch({ executablePath: findChromium() });
  const row = table('The page', 'What', 'Measured');
  try {
    for (const [name, measure] of Object.entries({ script, step, scroll, stop })) {
      if (!bench.wants(name)) continue;
      const tab = await browser.newPage({ viewport: { width: 1280, height: 720 }, serviceWorkers: 'block' });
      tab.setDefaultTimeout(300_000);
      await measure(tab, url, row);
      await tab.close();
    }
  } finally {
    await browser.close();
    server.kill();
  }
}

type Row = (what: string, measured: string) => void;

/** Every script, the worker's too, that the first screen and a first step need while Monaco never arrives. */
async function script(tab: Page, url: string, row: Row): Promise<void> {
  let bytes = 0;
  await tab.context().route('**/*.js', async (route) => {
    if (/monaco|editor\.worker/i.test(route.request().url())) return;
    const response = await route.fetch();
    bytes += gzipSync(await response.body()).length;
    await route.fulfill({ response });
  });
  await tab.goto(url);
  await press(tab, 'Orient');
  await tab.getByRole('grid', { name: 'Rules' }).getByRole('row').waitFor();
  row('Gzipped script, without Monaco, up to the first orient', `${Math.round(bytes / 1000)} kB`);
  await tab.context().unrouteAll({ behavior: 'ignoreErrors' });
}

/** Each orient is the guided one, which also looks for routine steps among all the rules. */
async function step(tab: Page, url: string, row: Row): Promise<void> {
  await load(tab, url, ['order lpo:', ...lines(1000 + SAMPLES, (i) => `f(g(c${i}, x), x) = g(c${i}, x)`)]);
  await press(tab, 'Run');
  await verdict(tab, /^Complete/);
  for (let i = 0; i < SAMPLES; i++) await tab.keyboard.press('ArrowLeft');
  await verdict(tab, new RegExp(`${SAMPLES} equations left`));
  await tab.locator('.monaco-editor').waitFor();
  const times: number[] = [];
  for (let i = 0; i < SAMPLES; i++) {
    await tab.waitForTimeout(500);
    times.push(await paintAfter(tab, 'Orient', '[aria-label=Rules]'));
  }
  row('A step by hand with 1,000 rules, click to paint', `${median(times).toFixed(0)} ms`);
}

async function scroll(tab: Page, url: string, row: Row): Promise<void> {
  await load(tab, url, ['order lpo:', 'f(x) = x', ...lines(19_999, (i) => `g(f^4(c${i})) = c${i}`)]);
  await press(tab, 'Run');
  await verdict(tab, /^Complete: 20,000 rules/);
  await tab.locator('html:not([data-saving])').waitFor();
  for (const [what, selector, axis] of [
    ['20,000 rules', '[aria-label=Rules]', 'scrollTop'],
    ['a tree of 100,000 steps', '[aria-label="Tree of inferences"]', 'scrollLeft'],
  ] as const) {
    const frames = await tab.locator(selector).evaluate(async (element, along) => {
      const lengths: number[] = [];
      for (let last = await new Promise<number>(requestAnimationFrame); lengths.length < 200;) {
        element[along] -= 60;
        const now = await new Promise<number>(requestAnimationFrame);
        lengths.push(now - last);
        last = now;
      }
      return lengths.sort((a, b) => a - b);
    }, axis);
    row(
      `Scrolling ${what}: median and 95th percentile frame`,
      `${frames[100].toFixed(0)} ms, ${frames[190].toFixed(0)} ms`,
    );
  }
}

async function stop(tab: Page, url: string, row: Row): Promise<void> {
  const times: number[] = [];
  for (let i = 0; i < 5; i++) {
    await tab.goto(`${url}?example=braid&${i}`);
    await press(tab, 'Run');
    await tab.waitForTimeout(1500 + 70 * i);
    times.push(await paintAfter(tab, 'Stop', '[data-status=stopped]'));
    await verdict(tab, /^Stopped by you, with/);
  }
  row('Stop on the braid monoid, click to verdict', `${median(times).toFixed(0)} ms`);
}

/** Milliseconds from a click until the frame after the element appeared or its number of rows changed. */
function paintAfter(tab: Page, button: string, selector: string): Promise<number> {
  return tab
    .getByRole('button', { name: button, exact: true })
    .evaluate(async (element: HTMLElement, watched) => {
      const before = document.querySelector(watched)?.ariaRowCount;
      const start = performance.now();
      element.click();
      do await new Promise(requestAnimationFrame);
      while (document.querySelector(watched)?.ariaRowCount === before);
      await new Promise((painted) => setTimeout(painted));
      return performance.now() - start;
    }, selector);
}

async function load(tab: Page, url: string, source: readonly string[]): Promise<void> {
  await tab.goto(url);
  await tab.getByRole('grid', { name: 'Equations' }).waitFor();
  const [chooser] = await Promise.all([
    tab.waitForEvent('filechooser'),
    tab.keyboard.press('ControlOrMeta+o'),
  ]);
  await chooser.setFiles({
    name: 'large.eqs',
    mimeType: 'text/plain',
    buffer: Buffer.from(source.join('\n')),
  });
  await verdict(tab, /\d,\d{3} equations left/);
}

function lines(count: number, line: (i: number) => string): string[] {
  return Array.from({ length: count }, (_, i) => line(i));
}

function press(tab: Page, name: string): Promise<void> {
  return tab.getByRole('button', { name, exact: true }).click();
}

function verdict(tab: Page, hasText: RegExp): Promise<void> {
  return tab.getByRole('status', { name: 'Verdict' }).filter({ hasText }).waitFor();
}

import type { ElementHandle, Page } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { Workbench } from '../../e2e/workbench.ts';
import type { Bench } from '../harness/bench.ts';
import { withSite, type Site } from '../harness/browser.ts';
import { median } from '../harness/measure.ts';
import { table } from '../harness/report.ts';
import { GROUPS, randomEquations } from '../problems.ts';

const REPEATS = 9;
const FRAMES = 100;
/** Milliseconds between clicks, as a quick user would leave. */
const PAUSE = 500;
/** How long a picture moves. */
const MOTION = 750;

/** The first paint has the step's sentence and the counter. The rows of the board follow it. */
const ENDS = ['the first paint', 'the rows'] as const;

/** Gives its own duration in milliseconds. */
type Action = () => Promise<number>;

/** Prepares and times an action so many times, and prints a row. */
type Timer = (name: string, repeats: number, prepare: () => Promise<Action>) => Promise<void>;

const CASES: Record<string, (valley: Workbench, time: Timer) => Promise<void>> = {
  async manual(valley, time) {
    await (
      await run(valley, randomEquations(1100, 1100, 2).join('\n'), 1000, /^Stopped.*Not finished/)
    )();
    for (const until of ENDS)
      await time(`Orient, 1,000 ground rules, until ${until}`, REPEATS, async () => {
        await valley.page.getByRole('grid', { name: 'Equations' }).getByRole('rowheader').last().click();
        return press(valley, 'Orient', until);
      });
    await (
      await run(valley, GROUPS.M12, 1000, /^Stopped.*Not finished/)
    )();
    for (const until of ENDS)
      await time(`Step, 1,000 rules of M12, until ${until}`, REPEATS, () => press(valley, 'Step', until));
  },
  async group(valley, time) {
    await time('Run on M12, to the verdict', 1, () => run(valley, GROUPS.M12, 20_000, /^Complete/));
  },
  async scroll(valley, time) {
    const lines = Array.from({ length: 19_999 }, (_, i) => `g(f^4(c${i})) = c${i}`);
    await (
      await run(valley, ['f(x) = x', ...lines].join('\n'), 20_000, /^Complete: 20,000/)
    )();
    await valley.page.locator('html:not([data-saving])').waitFor();
    const rules = await valley.page.getByRole('grid', { name: 'Rules' }).elementHandle();
    const tree = await valley.page.getByRole('group', { name: 'Tree of inferences' }).elementHandle();
    await time('A frame of scrolling 20,000 rules', FRAMES, async () => () => frame(rules, 'scrollTop'));
    await time('A frame of scrolling 100,000 steps', FRAMES, async () => () => frame(tree, 'scrollLeft'));
    for (const until of ENDS)
      await time(`One inference back in that run, until ${until}`, REPEATS, () =>
        press(valley, 'Back', until),
      );
  },
  async animation(valley, time) {
    await valley.open('lecture-correctness');
    await valley.board.waitFor();
    await valley.page.keyboard.press('p');
    await valley.page.getByRole('region', { name: 'Note' }).getByText('1 / ').waitFor();
    for (let moment = 1; moment < 5; moment++) await valley.page.keyboard.press('PageDown');
    await valley.page.getByRole('figure', { name: 'Sinking proof' }).waitFor();
    await time('A frame of the sinking proof in motion', 12, () => click(valley.page));
    await valley.page.goto('./?example=lecture-groups&present');
    await valley.page.getByRole('region', { name: 'Note' }).getByText('1 / ').waitFor();
    for (let moment = 1; moment < 5; moment++) await valley.page.keyboard.press('PageDown');
    await valley.page.getByRole('figure', { name: 'Overlap' }).waitFor();
    await time('A frame of a peak in motion', 4, () => click(valley.page));
  },
  async stop(valley, time) {
    await valley.open('endless-words');
    await time('Stop on an endless run of words, until the verdict says so', 5, async () => {
      await valley.press('Run');
      await valley.verdict.filter({ hasText: /^Running/ }).waitFor();
      return press(valley, 'Stop', 'the first paint', 'Stopped');
    });
  },
};

export default async function page(bench: Bench): Promise<void> {
  await withSite(bench, async (site) => {
    if (bench.wants('script')) await scriptSize(site);
    const cases = Object.entries(CASES).filter(([name]) => bench.wants(name));
    if (cases.length === 0) return;
    const row = table('The page in Chromium', 'Action', 'Median', 'Slowest', 'Mean CPU of the tab');
    const shown = (milliseconds: number): string => `${Math.round(milliseconds).toLocaleString('en')} ms`;
    const time: Timer = async (name, repeats, prepare) => {
      const times: number[] = [];
      let cpu = 0;
      while (times.length < repeats) {
        const action = await prepare();
        cpu -= await site.cpu();
        times.push(await action());
        cpu += await site.cpu();
      }
      row(name, shown(median(times)), shown(Math.max(...times)), shown((1000 * cpu) / repeats));
    };
    for (const [, measure] of cases) {
      const valley = new Workbench(await site.newPage());
      await valley.open();
      await valley.page.locator('.monaco-editor').first().waitFor();
      await measure(valley, time);
      await valley.page.close();
    }
  });
}

/** Monaco never arrives. All other script that the page and its worker ask for is counted, needed or not. */
async function scriptSize(site: Site): Promise<void> {
  const valley = new Workbench(await site.newPage());
  let bytes = 0;
  let atFirst: number | undefined;
  // The page tells of its first row before it goes on, so that what it asks for next is not counted.
  valley.page.on('dialog', (dialog) => {
    atFirst = bytes;
    void dialog.accept();
  });
  await valley.page.addInitScript(
    `new MutationObserver((_, self) => document.querySelector('[role=row]') && (self.disconnect(), alert())).observe(document, { childList: true, subtree: true })`,
  );
  await valley.page.route('**/*.js', async (route) => {
    const { pathname } = new URL(route.request().url());
    if (/monaco|editor\.worker/i.test(pathname)) return;
    bytes += gzipSync(readFileSync(new URL(`../../dist/page${pathname}`, import.meta.url))).length;
    await route.continue();
  });
  await valley.page.goto('./', { waitUntil: 'commit' });
  await valley.press('Orient');
  await valley.rules.first().waitFor();
  await valley.page.waitForTimeout(PAUSE);
  const row = table(
    'Gzipped script without Monaco',
    'Asked for when the board appears',
    'With the panels and an orient',
  );
  row(...[atFirst!, bytes].map((size) => `${Math.round(size / 1000)} kB`));
  await valley.page.close();
}

/** Opens a problem, ready to be run to a verdict. */
async function run(valley: Workbench, text: string, maxRules: number, verdict: RegExp): Promise<Action> {
  await valley.load(text, 'problem');
  await valley.rules.first().waitFor({ state: 'detached' });
  await setLimits(valley.page, { Rules: maxRules, Seconds: 600 });
  return async () => {
    const started = performance.now();
    await valley.press('Run');
    await valley.verdict.filter({ hasText: verdict }).waitFor();
    await valley.board.getByRole('button', { name: 'Run', exact: true }).waitFor();
    return performance.now() - started;
  };
}

async function setLimits(page: Page, limits: Record<string, number>): Promise<void> {
  await page.getByRole('button', { name: 'Limits' }).click();
  for (const [name, value] of Object.entries(limits)) {
    await page.getByRole('textbox', { name }).fill(String(value));
    await page.keyboard.press('Enter');
  }
  await page.keyboard.press('Escape');
}

/** From a click until the frame is painted in which the history has moved, or the verdict starts as given. */
async function press(
  valley: Workbench,
  name: string,
  until: (typeof ENDS)[number],
  verdict?: string,
): Promise<Action> {
  const { page } = valley;
  const button = await page.getByRole('button', { name, exact: true, disabled: false }).elementHandle();
  const region = await (
    verdict ? valley.verdict : page.getByRole('navigation', { name: 'History' })
  ).elementHandle();
  await page.waitForTimeout(PAUSE);
  return () =>
    page.evaluate(
      async ([target, element, prefix, withRows]) => {
        const before = element.textContent;
        const started = performance.now();
        (target as HTMLElement).click();
        do {
          if (performance.now() - started > 60_000) throw new Error('the click had no effect');
          await new Promise(requestAnimationFrame);
        } while (
          element.textContent === before ||
          !element.textContent.startsWith(prefix) ||
          (withRows && document.querySelector('[data-outdated]'))
        );
        await new Promise((painted) => setTimeout(painted));
        return performance.now() - started;
      },
      [button, region, verdict ?? '', until === 'the rows'] as const,
    );
}

/** The mean time of a frame, from a press of the clicker until the picture is at rest. */
async function click(page: Page): Promise<Action> {
  await page.waitForTimeout(PAUSE);
  return () =>
    page.evaluate(async (span) => {
      document.body.dispatchEvent(new KeyboardEvent('keydown', { key: 'PageDown', bubbles: true }));
      const started = performance.now();
      let frames = 0;
      for (; performance.now() - started < span; frames++) await new Promise(requestAnimationFrame);
      return (performance.now() - started) / frames;
    }, MOTION);
}

/** One frame in which an element is scrolled back, or else to its end. */
function frame(scroller: ElementHandle<Element>, axis: 'scrollTop' | 'scrollLeft'): Promise<number> {
  return scroller.evaluate(async (element, along) => {
    await new Promise(requestAnimationFrame);
    const started = performance.now();
    element[along] = element[along] < 60 ? 1e9 : element[along] - 60;
    await new Promise(requestAnimationFrame);
    return performance.now() - started;
  }, axis);
}

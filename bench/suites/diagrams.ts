import type { Page } from '@playwright/test';
import { readProblem } from '../../src/core/formats/read.ts';
import { startAttempt } from '../../src/core/formats/run/document.ts';
import { startEngine } from '../../src/core/search/engines.ts';
import { finish } from '../../src/core/support/task.ts';
import { exampleById } from '../../src/course/gallery.ts';
import * as decreasing from '../../src/worker/features/decreasing/decreasing.calls.ts';
import * as sinking from '../../src/worker/features/decreasing/sinking.calls.ts';
import * as peaks from '../../src/worker/features/peaks/peaks.calls.ts';
import * as term from '../../src/worker/features/term/term.calls.ts';
import { Session } from '../../src/worker/session/session.ts';
import { DocumentStore } from '../../src/worker/storage/store.ts';
import type { Bench } from '../harness/bench.ts';
import { type Site, withSite } from '../harness/browser.ts';
import { cpuTime, median } from '../harness/measure.ts';
import { milliseconds, table } from '../harness/report.ts';
import { BRAID } from '../problems.ts';

const ALL: peaks.Listing = { of: 'run', among: [], filter: 'all' };
/** So many rules of the braid monoid have a good 10,000 critical peaks. */
const BRAID_RULES = 101;
const SAMPLE = 60;

export default async function diagrams(bench: Bench): Promise<void> {
  if (bench.wants('worker')) inWorker();
  if (bench.wants('page')) await withSite(bench, inPage);
}

function sessionOf(source: string, maxRules?: number): Session {
  const session = new Session(new DocumentStore());
  const current = startAttempt(source, readProblem(source).problem);
  const search = startEngine(current.run, current.run.setting, { record: true, maxRules });
  finish(search.work());
  finish(search.commit());
  session.document = { title: '', current, earlier: [] };
  return session;
}

function inWorker(): void {
  const row = table("The worker's CPU time for one answer", 'Run', 'Answer', 'Median', 'Most');
  const runs = [
    ['groups', sessionOf(exampleById('groups')!.source)],
    ['AC, ordered', sessionOf('calculus ordered\norder lpo: +\nx + y = y + x\n(x + y) + z = x + (y + z)')],
    [`braid, ${BRAID_RULES} rules`, sessionOf(BRAID, BRAID_RULES)],
  ] as const;
  for (const [name, session] of runs) {
    const time = <T>(answer: string, cases: readonly T[], ask: (given: T) => unknown): void => {
      const times = cases.map((given) => cpuTime(() => void ask(given)));
      row(name, answer, milliseconds(median(times)), milliseconds(Math.max(...times)));
    };
    let survey!: peaks.Survey;
    const whole = cpuTime(() => {
      do survey = finish(peaks.survey(session, ALL));
      while (survey.stage !== 'done');
    });
    row(
      name,
      `all ${survey.counts.all.toLocaleString('en')} peaks judged, in the background`,
      milliseconds(whole),
      '',
    );
    const spots = Array.from({ length: SAMPLE }, (_, i) => Math.floor((i * survey.counts.all) / SAMPLE));
    time('40 rows of the list', spots, (from) => finish(peaks.rows(session, ALL, from, from + 40)));
    const keys = spots.map((at) => finish(peaks.rows(session, ALL, at, at + 1)).rows[0].key);
    time('a peak', keys, (key) => finish(peaks.detail(session, 'run', key)));
    time('its decreasingness diagram', keys, (key) => {
      const { labelling, instance } = finish(decreasing.choose(session, key))!;
      const values = instance?.values.map(([, text]) => text);
      finish(
        decreasing.diagram(session, {
          key,
          labelling,
          values: values?.includes('') ? undefined : values,
          most: 12,
        }),
      );
    });
    const text = finish(term.suggestion(session, 'run'))!;
    time('a reduction graph', keys, () => finish(term.graph(session, { of: 'run', text, growth: [] })));
    const equation = finish(sinking.suggestion(session))!.text;
    time('the sinking proof, found and followed', [equation], (typed) =>
      finish(sinking.view(session, { text: typed })),
    );
    time('another frame of it', keys, () => finish(sinking.view(session, { text: equation })));
  }
}

async function inPage(site: Site): Promise<void> {
  const page = await site.newPage();
  const row = table("The CPU time of the page's own thread, in Chromium", 'Action', 'Mean');
  await page.goto('./?example=groups');
  await page.getByRole('button', { name: 'Run', exact: true }).click();
  await page.getByRole('status', { name: 'Verdict' }).getByText('Complete').waitFor();
  await page.getByRole('radio', { name: 'Overlaps' }).click();
  await page.getByRole('figure', { name: 'Critical peak' }).waitFor();
  row(
    'groups: from a key press in the list to all pictures of the next peak',
    milliseconds(await perAction(page, 'select', 40)),
  );

  await page.getByRole('region', { name: 'Problem' }).locator('.monaco-editor').click();
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.insertText(
    Array.from({ length: 101 }, (_, i) => `f(x, g(x)) -> h(c${i}, x)`).join('\n'),
  );
  await page.getByRole('status', { name: 'Verdict' }).getByText('101 equations').waitFor();
  await page.getByRole('radio', { name: 'Input as rules' }).click();
  await page.getByRole('radio', { name: 'No join 10,100', exact: true }).waitFor();
  row(
    '10,100 peaks: one frame of scrolling, two rows a frame',
    milliseconds(await perAction(page, 'scroll', 200)),
  );
}

/** Seconds of the main thread's CPU time for each repetition, up to the frame that shows its result. */
async function perAction(page: Page, action: 'select' | 'scroll', count: number): Promise<number> {
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Performance.enable', { timeDomain: 'threadTicks' });
  const spent = async (): Promise<number> =>
    (await devtools.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'TaskDuration')!
      .value;
  const before = await spent();
  await page.getByRole('listbox', { name: 'Critical peaks' }).evaluate(
    async (list, [kind, times]) => {
      for (let i = 0; i < times; i++) {
        if (kind === 'scroll') list.scrollTop += 58;
        else
          await new Promise((resolve) => {
            const figure = list.parentElement!.querySelector('figure')!;
            new MutationObserver((_, observer) => resolve(observer.disconnect())).observe(figure, {
              subtree: true,
              characterData: true,
              childList: true,
            });
            list.dispatchEvent(new KeyboardEvent('keydown', { key: 'ArrowDown', bubbles: true }));
          });
        await new Promise(requestAnimationFrame);
      }
    },
    [action, count] as const,
  );
  return ((await spent()) - before) / count;
}

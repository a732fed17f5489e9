import { expect, it } from 'vitest';
import { LECTURES } from '../../../course/lectures/lectures.ts';
import { calls, TestWorkbench, textOf } from '../../../testing/workbench.ts';

const MOMENTS = [
  {
    node: 3,
    view: 'peaks',
    state: { peak: { inner: 2, outer: 3, position: [1] }, trees: true },
    frame: 2,
    note: 'Look at $i(x) * x$',
  },
  { node: 0, view: 'term', state: { term: 'e * e' }, note: '' },
];

async function lectured() {
  const valley = await TestWorkbench.open('groups');
  await valley.run();
  await valley.act(calls.lecture.setMoments(MOMENTS));
  return valley;
}

it('keeps the moments in their order in a file and in a link, and the link opens on its view', async () => {
  const valley = await lectured();
  const viewpoint = { view: 'decreasingness', state: { equation: 'x * e = x' }, frame: 1 };
  const [file, link] = [
    await valley.ask(calls.documents.runFile()),
    await valley.ask(calls.documents.link(true, viewpoint)),
  ];
  await valley.act(calls.documents.openRunFile(file));
  expect(await valley.ask(calls.lecture.moments())).toMatchObject(MOMENTS);
  expect(await valley.act(calls.documents.openLink(link))).toMatchObject(viewpoint);
  expect((await valley.ask(calls.lecture.moments())).map(({ shown }) => textOf(shown))).toEqual([
    'Look at i(x)·x',
    '',
  ]);
});

it('loses only a state that does not fit, and never the note or the run', async () => {
  const valley = await lectured();
  const file = await valley.ask(calls.documents.runFile());
  await valley.act(calls.documents.openRunFile(file.replace('"trees":true', '"trees":[7]')));
  const [first] = await valley.ask(calls.lecture.moments());
  expect([first.note, first.state.trees, first.state.peak]).toEqual([
    MOMENTS[0].note,
    undefined,
    MOMENTS[0].state.peak,
  ]);
});

it('keeps the moments through an edit that keeps the run', async () => {
  const valley = await lectured();
  await valley.act(calls.problem.edit(`${valley.view.source}goal x * e = x # one more\n`));
  expect(await valley.ask(calls.lecture.moments())).toHaveLength(2);
});

it('says on the board when the goal is proved', async () => {
  const valley = await TestWorkbench.open(
    'order lpo: i > * > e\ne * x = x\ni(x) * x = e\n(x * y) * z = x * (y * z)\ngoal x * i(x) = e\ngoal x * y = y * x',
  );
  const answers = async () => (await valley.ask(calls.goals.states(2))).goals.map(({ answer }) => answer);
  expect(await answers()).toEqual(['unknown', 'unknown']);
  await valley.run();
  expect(await answers()).toEqual(['proved', 'disproved']);
});

// The notes speak of these steps and frames, so a change of the strategy must not pass unnoticed.
it.each([
  [
    'lecture-groups',
    {
      4: /^Deduce.*by rule 2 and by rule 3/,
      5: /^Simplify/,
      6: /^Orient: equation 4/,
      22: /^Deduce.*by rule 4 in two ways/,
      24: /^Collapse.*to x·e on the left of rule 6/,
      31: /^Deduce.*x·i\(x\) ≈ e/,
      44: /i\(x·y\) → i\(y\)·i\(x\)/,
    },
    /^Complete: 10 rules/,
  ],
  ['lecture-braid', { 2: /abbab ≈ babba/, 4: /by rule 1 and by rule 2/ }, /^Complete in the limit/],
])('%s has the steps that its notes speak of', async (id, steps, verdict) => {
  const valley = await TestWorkbench.open(id);
  for (const [node, text] of Object.entries(steps)) {
    await valley.act(calls.history.goTo(Number(node)));
    expect(valley.notice).toMatch(text);
  }
  await valley.act(calls.history.goToDepth(Infinity));
  expect(await valley.verdict()).toMatch(verdict);
});

it.each(LECTURES)('$title names frames that its pictures have at those nodes', async ({ id, moments }) => {
  const valley = await TestWorkbench.open(id);
  for (const { node, view, state, frame } of moments!) {
    await valley.act(calls.history.goTo(node));
    expect(valley.view.node).toBe(node);
    if (state?.equation)
      expect((await valley.ask(calls.sinking.view({ text: state.equation, frame }))).frame).toBe(frame);
    if (state?.peak) expect(await valley.ask(calls.peaks.detail('run', state.peak))).toBeDefined();
    if (view === 'overview') expect((await valley.ask(calls.overview.overview())).stop).toBe(frame);
  }
});

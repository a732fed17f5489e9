import { expect, test } from 'vitest';
import { AC_EXAMPLES } from '../../../course/modulo.ts';
import { calls, TestWorkbench, textOf } from '../../../testing/workbench.ts';

const LAWS = 'x + y = y + x\n(x + y) + z = x + (y + z)\n';

test('both laws offer AC at once, and the old run is kept', async () => {
  const valley = await TestWorkbench.open(`${LAWS}x + 0 = x`);
  await valley.take('Go on modulo AC');
  expect([valley.view.calculus, await valley.rows('equation')]).toEqual(['ac', ['x + 0 ≈ x']]);
  await valley.take('Back to the old problem');
  expect(await valley.rows('equation')).toHaveLength(3);
});

test.each([
  [
    'calculus finite\norder lpo: * > e\ne * x = x\nx * x = e\n(x * y) * z = x * (y * z)',
    'Go on modulo AC',
    'The theory is the same',
  ],
  [
    'calculus finite\nx + y = y + x\nx + 0 = x',
    'Add associativity, and go on modulo AC',
    'adds the associativity',
  ],
])('a run of %j that fails on commutativity offers: %s', async (text, label, notice) => {
  const valley = await TestWorkbench.open(text);
  await valley.run({ maxSeconds: 1 });
  await valley.take(label);
  expect(valley.notice).toContain(notice);
  await valley.run();
  expect(await valley.verdict()).toMatch(/^Complete modulo AC/);
});

test.each(AC_EXAMPLES.map(({ id }) => id))('every view of %s answers, before and after Run', async (id) => {
  const valley = await TestWorkbench.open(id);
  const listing = { of: 'run', among: [], filter: 'all' };
  const look = async () => {
    const { rows } = await valley.ask(calls.peaks.rows(listing, 0, 12));
    for (const { key } of rows) {
      expect((await valley.ask(calls.peaks.detail('run', key))).key).toEqual(key);
      await valley.ask(calls.peaks.animation('run', key));
      const view = await valley.ask(calls.decreasing.diagram({ key, labelling: 'modulo', most: 20 }));
      if (valley.view.verdict.status === 'complete') expect(view.conclusion.tone).toBe('good');
    }
    await valley.ask(calls.deduced.animation());
    await valley.ask(calls.deduced.peak());
    await valley.ask(calls.peaks.justDeduced());
    expect((await valley.ask(calls.properties.terminates('rules', 'quick'))).answer).toBe('yes');
  };
  for (let i = 0; i < 5 && (await valley.verdict()).startsWith('Not'); i++)
    await valley.act(calls.strategy.step());
  await look();
  if ((await valley.verdict()).startsWith('Not')) await valley.run();
  expect(await valley.verdict()).toMatch(id === 'not-left-linear' ? /^Failed/ : /^Complete modulo AC/);
  await look();
  await expect(valley.ask(calls.canonical.reducedness('state'))).rejects.toThrow('does not apply modulo AC');
});

test.each(['abelian-groups', 'distributive-lattices', 'chameleons', 'cliffs'])(
  'a proof sinks to a valley in %s',
  async (id) => {
    const valley = await TestWorkbench.open(id);
    await valley.run();
    const text =
      id === 'cliffs' ? 's(0) + (0 + x) = s(x)' : (await valley.ask(calls.sinking.suggestion())).text;
    expect(textOf((await valley.ask(calls.sinking.view({ text }))).conclusion.text)).toMatch(/^A valley/);
  },
);

test('a gap of the sinking proof is an owed pair', async () => {
  const valley = await TestWorkbench.open('extended-rules');
  for (const id of [1, 2]) await valley.act(calls.orient.orient([id], 'hand'));
  const { gaps } = await valley.ask(calls.sinking.view({ text: 'c + d = b + e' }));
  await valley.act(calls.peaks.deduce(gaps[0].peak, 'hand'));
  expect(await valley.rows('equation')).toEqual(['c + d ≈ e + b']);
});

test('picked summands gather, and only they are the redex', async () => {
  const valley = await TestWorkbench.open(
    'ac +\norder acrpo: i > + > a > b > 0\nx + i(x) = 0\na + b + i(a) = b',
  );
  await valley.act(calls.orient.orient([1], 'hand'));
  const choicesFor = async (picked) =>
    (await valley.ask(calls.choices.choices({ item: 2, side: 'left', node: 0, picked }))).choices;
  expect(await choicesFor([0, 1])).toEqual([]);
  const [{ source, rewrite }] = await choicesFor([2, 0]);
  expect(source.text).toBe('a + i(a) + b');
  await valley.act(calls.simplify.rewriteAt(2, 'left', rewrite));
  expect(await valley.rows('equation')).toEqual(['0 + b ≈ b']);
});

test('two orders give one system up to AC', async () => {
  const valley = await TestWorkbench.open('abelian-groups');
  await valley.run();
  const { similar, reason } = await valley.ask(
    calls.compare.comparison({ kind: 'here' }, { kind: 'order', text: 'ackbo: i > + > 0; i = 0' }),
  );
  expect([similar, textOf(reason)]).toEqual([true, expect.stringContaining('by AC')]);
});

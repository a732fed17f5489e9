import { expect, it, vi } from 'vitest';
import { calls, LIMITS, TestWorkbench, textOf } from '../testing/workbench.ts';

const running = (valley: TestWorkbench) =>
  vi.waitFor(() => expect(valley.view.verdict.status).toBe('running'), { timeout: 30_000, interval: 2 });

it('takes actions one at a time and in order, and shows each view before its outcome', async () => {
  const valley = await TestWorkbench.open('groups');
  const seen = await Promise.all(
    [calls.strategy.step(), calls.strategy.step(), calls.history.undo()].map((call) =>
      valley.workbench.act(call).then(() => valley.view.ruleCount),
    ),
  );
  expect(seen).toEqual([1, 2, 1]);
});

it('goes on after an action that is refused', async () => {
  const valley = await TestWorkbench.open('groups');
  const [refused] = await Promise.all([
    valley.workbench.act(calls.orient.orientAs(99, false, 'hand')),
    valley.act(calls.strategy.step()),
  ]);
  expect([refused.ok, valley.view.ruleCount]).toEqual([false, 1]);
});

it('holds a query back while an action moves the head', async () => {
  const valley = await TestWorkbench.open('groups');
  await valley.rows('rule');
  const step = valley.act(calls.orient.orient([1, 2, 3], 'guided'));
  await Promise.resolve();
  expect(await valley.rows('rule')).toHaveLength(3);
  await step;
});

it('gives nothing for a query that is cancelled, or whose run has changed', async () => {
  const valley = await TestWorkbench.open('letters a b\norder shortlex: a > b\naba = bab');
  await valley.ask(calls.prove.goals());
  const endless = calls.prove.searchFurther('aba = bba', 60);
  const [cancelled, outdated] = [valley.workbench.query(-1, endless), valley.workbench.query(-2, endless)];
  valley.workbench.cancel(-1);
  expect(await cancelled).toBeUndefined();
  await valley.act(calls.strategy.step());
  expect(await outdated).toBeUndefined();
});

it('gives the verdict of the last state, however quickly steps follow', async () => {
  const valley = await TestWorkbench.open(
    'order lpo: f > g > h > a > b > c\nf(g(x),h(y)) = a\ng(c) = c\nh(b) = h(c)',
  );
  await Promise.all([1, 3, 2].map((id) => valley.act(calls.orient.orientAs(id, false, 'hand'))));
  expect(await valley.verdict()).toBe('Not finished: 1 prime pair owed.');
});

it('stops Run, keeps what it found, and lets the user go on', async () => {
  const valley = await TestWorkbench.open('braid');
  const run = valley.run({ maxRules: 1e6 });
  await running(valley);
  valley.workbench.stop();
  await run;
  expect(await valley.verdict()).toMatch(/^Stopped by you, with [\d,]+ rules/);
  await valley.act(calls.strategy.step());
  expect(await valley.verdict()).toMatch(/^Not finished/);
});

it('answers queries while Run searches, and stops it for another action', async () => {
  const valley = await TestWorkbench.open('braid');
  const run = valley.workbench.act(calls.search.run({ ...LIMITS, maxRules: 1e6 }));
  await running(valley);
  await vi.waitFor(async () => expect(await valley.ask(calls.prove.goals())).toBeInstanceOf(Array));
  await valley.act(calls.history.goToDepth(0));
  expect([(await run).ok, valley.view.busy, valley.view.ruleCount]).toEqual([true, false, 0]);
});

it('withholds what an exercise turns off', async () => {
  const valley = await TestWorkbench.open('task complete; without run\norder lpo: f > g\nf(f(x)) = g(x)');
  await expect(valley.run()).rejects.toThrow('turned that help off');
});

it('has saved an action by the time it reports that nothing is pending', async () => {
  const first = await TestWorkbench.open('groups');
  await first.run();
  await vi.waitFor(() => expect(first.view.saving).toBe(false));
  const second = new TestWorkbench(first.database);
  await second.act(calls.documents.openStored(await second.ask(calls.stored.fetchStored())));
  expect(await second.verdict()).toBe('Complete: 10 rules, canonical.');
  expect(textOf(second.view.verdict.details)).toEqual(textOf(first.view.verdict.details));
});

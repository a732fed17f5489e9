import { expect, it } from 'vitest';
import { writeRunFile } from '../../../core/formats/run/write.ts';
import { calls, TestWorkbench, textOf } from '../../../testing/workbench.ts';

const PROVED = 'Complete in the limit: 1 rule and 1 family.';

async function proved() {
  const valley = await TestWorkbench.open('braid');
  await valley.run();
  return valley;
}

it('ends Run at the limit, which holds from there on, and survives an edit of the goal', async () => {
  const valley = await proved();
  expect([await valley.verdict(), valley.view.ruleCount]).toEqual([PROVED, 4]);
  expect(await valley.rows('rule')).toHaveLength(2);
  await valley.act(calls.strategy.step());
  expect(await valley.verdict()).toBe(PROVED);
  await valley.act(calls.problem.edit(`${valley.view.source}\ngoal ab = ba`));
  expect((await valley.ask(calls.goals.states(1))).goals[0].answer).toBe('disproved');
  await valley.act(calls.history.goToDepth(3));
  expect(await valley.verdict()).toMatch(/^Not finished/);
});

it('opens a saved limit again', async () => {
  const valley = await TestWorkbench.open(writeRunFile((await proved()).session.document));
  expect(await valley.verdict()).toBe(PROVED);
});

it('writes the induction with n as a symbol', async () => {
  const valley = await TestWorkbench.open('braid');
  const { obligations } = await valley.ask(calls.limit.induction(0));
  expect(obligations.map(({ title }) => title)).toEqual(['n = 2', 'n to n + 1']);
  expect(obligations[1].lines.map(({ word, reason }) => `${word.text} ${textOf(reason)}`)).toEqual([
    'abⁿ⁺¹ab ',
    'abⁿbab the same word',
    'abⁿaba by bab = aba',
    'babbaⁿ by the hypothesis',
  ]);
  expect(await valley.verdict()).toMatch(/^Not finished/);
  await valley.act(calls.limit.conclude());
  expect(await valley.verdict()).toBe(PROVED);
});

it('uses the limit for words beyond the board', async () => {
  const valley = await proved();
  expect(textOf((await valley.ask(calls.normalize.normalize('ab^9ab'))).reductions[0].normalForm)).toBe(
    'babba⁸',
  );
  expect(textOf((await valley.ask(calls.limit.action('ab^9a', 1))).outcome)).toContain(
    'takes ab⁹a to babba⁸',
  );
  expect(await valley.ask(calls.prove.askBoard('ab^9ab = babba^8'))).toMatchObject({ answer: 'proved' });
  expect(await valley.ask(calls.structure.census('limit'))).toMatchObject({
    exact: true,
    series: { denominator: '1 − 2t + t³' },
  });
});

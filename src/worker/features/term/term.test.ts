import { expect, it } from 'vitest';
import { calls, TestWorkbench, textOf } from '../../../testing/workbench.ts';

const NUMBERS = '0 + y -> y\ns(x) + y -> s(x + y)\n0 * y -> 0\ns(x) * y -> (x * y) + y';
const TAKE =
  'from(x) -> cons(x, from(s(x)))\ntake(0, y) -> nil\ntake(s(x), cons(y, z)) -> cons(y, take(x, z))';

it('leads a large reduction graph with a path that ends', async () => {
  const valley = await TestWorkbench.open(NUMBERS);
  const { terms } = await valley.ask(
    calls.term.graph({ of: 'input', text: '(s(0) + s(0)) * s(s(0))', growth: [] }),
  );
  expect(terms).toHaveLength(10);
  expect(terms.at(-1)).toMatchObject({ state: 'normal', term: { text: 's(s(s(s(0))))' } });
});

it('rewrites by the steps that are picked', async () => {
  const valley = await TestWorkbench.open(NUMBERS);
  const after = (picked) => valley.ask(calls.steps.reduction('input', '0 * (0 + 0)', picked, 12));
  expect((await after([])).next.map(({ by }) => by)).toEqual([3, 1]);
  const { rows, isNormal } = await after([1, 0]);
  expect([isNormal, ...rows.map(({ term }) => textOf(term))]).toEqual([true, '0·(0 + 0)', '0·0', '0']);
});

it.each([
  ['f(x, x)', 'f(y, g(y))', /occurs check/],
  ['f(a, x)', 'f(b, x)', /clash/],
])('says why %s and %s do not unify', async (s, t, why) => {
  const valley = await TestWorkbench.open(NUMBERS);
  const { trace, count } = await valley.ask(calls.unify.solve([s, t], false, 0));
  expect(count).toBe(0);
  expect(textOf(trace.steps.at(-1).action)).toMatch(why);
});

it('orients all rules as written, in one action', async () => {
  const valley = await TestWorkbench.open('vars x\ng(x) -> f(f(x))\nb -> a');
  expect(valley.notice).toContain('stand here as equations');
  await valley.take('Orient all as written');
  expect(await valley.rows('rule')).toEqual(['g(x) → f(f(x))', 'b → a']);
  await valley.act(calls.history.undo());
  expect(await valley.rows('rule')).toEqual([]);
});

it('says which typed rule no order takes, and that it would still rewrite', async () => {
  const valley = await TestWorkbench.open(TAKE);
  await valley.take('Orient all as written');
  expect(valley.notice).toContain('That leaves equation 1');
  expect((await valley.ask(calls.normalize.normalize('take(s(s(0)), from(0))'))).isInputReducible).toBe(true);
});

it('does not call a goal disproved that may hold by induction', async () => {
  const valley = await TestWorkbench.open(`${NUMBERS}\ngoal x + 0 = x\ngoal x + y = x`);
  await valley.run();
  expect((await valley.ask(calls.goals.states(2))).goals.map(({ answer }) => answer)).toEqual([
    'inductive',
    'disproved',
  ]);
});

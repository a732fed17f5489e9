import { expect, it } from 'vitest';
import { GROUP } from '../../../testing/answers.ts';
import { calls, TestWorkbench } from '../../../testing/workbench.ts';

it("offers the problem's goals, and certifies no unfinished run", async () => {
  const valley = await TestWorkbench.open(
    'letters a b\norder shortlex: a > b\naba = bab\ngoal abab = babb\ngoal aab = abb',
  );
  const [first, second] = await valley.ask(calls.prove.goals());
  expect((await valley.ask(calls.prove.searchFurther(first.text, 30))).answer).toBe('proved');
  expect((await valley.ask(calls.prove.askBoard(second.text))).answer).not.toBe('proved');
  await expect(
    valley.ask(calls.certificates.writeProof('completion', 'cpf3', { source: 'input' })),
  ).rejects.toThrow('this run is unfinished');
});

it('folds a proof that is too large to show', async () => {
  const levels = Array.from({ length: 24 }, (_, i) => `f${i + 1}(x) = f${i}(f${i}(x))`);
  const precedence = Array.from({ length: 25 }, (_, i) => `f${24 - i}`).join(' > ');
  const valley = await TestWorkbench.open(
    [`order lpo: ${precedence}`, 'f0(x) = x', ...levels, 'goal f0(a) = a'].join('\n'),
  );
  const { key, lemmas } = await valley.ask(calls.prove.searchFurther('f24^300(a) = a', 30));
  expect((await valley.ask(calls.prove.chain(key, lemmas - 1, false, 24))).rest.steps).toBe(276);
  await expect(valley.ask(calls.prove.chain(key, 'flat', false, 24))).rejects.toThrow('too large to show');
});

it.each(['i(i(x)) = x', 'x * e = x'])(
  'counts and exports the steps shown of %s with the axioms only',
  async (goal) => {
    const valley = await TestWorkbench.open(GROUP.join('\n'));
    const { key, lemmas } = await valley.ask(calls.prove.searchFurther(goal, 60));
    expect(lemmas).toBeGreaterThan(1);
    const said = `all ${(await valley.ask(calls.prove.chain(key, 'flat', false, 1000))).links.length} steps`;
    expect(await valley.ask(calls.prove.flatReason(key))).toContain(said);
    const { text } = await valley.ask(
      calls.certificates.writeProof('goal', 'text', { goal, flat: true, source: 'input' }),
    );
    expect(text).toContain(said);
    expect(text).not.toMatch(/lemma/i);
  },
);

import { expect, it } from 'vitest';
import { calls, TestWorkbench, textOf } from '../../../testing/workbench.ts';

it('lets the strategy example reach both endings, as two branches', async () => {
  const valley = await TestWorkbench.open('strategy-succeeds');
  const orient = async (ids) => {
    for (const id of ids) await valley.act(calls.orient.orient([id], 'guided'));
    return valley.verdict();
  };
  expect(await orient([1, 3, 4, 2, 3])).toBe('Complete: 4 rules, canonical.');
  const { node } = valley.view;
  await valley.act(calls.history.goToDepth(0));
  expect(await orient([2, 3, 4])).toBe('Failed: c ≈ b cannot be oriented or simplified.');
  expect(textOf(valley.view.verdict.details)).toContain('incomparable');
  await valley.act(calls.history.goTo(node));
  expect(await valley.verdict()).toBe('Complete: 4 rules, canonical.');
});

it('refuses in KBi the collapse that KBf allows', async () => {
  const valley = await TestWorkbench.open('collapse-encompassment');
  const collapse = () => valley.act(calls.simplify.rewrite('collapse', [1], 'guided'));
  await valley.act(calls.history.move(8));
  await valley.act(calls.settings.setCalculus('infinite'));
  await expect(collapse()).rejects.toThrow(/KBi needs aba to properly encompass aba.*KBf.* this step/);
  await valley.take('Switch to KBf');
  await collapse();
  expect(await valley.rows('equation')).toEqual(['abb ≈ ab']);
  await expect(valley.act(calls.settings.setCalculus('infinite'))).rejects.toThrow(
    'Step 9 of this run would no longer be legal',
  );
});

it('grows an order that was not given, and undo takes it back', async () => {
  const valley = await TestWorkbench.open('f(g(x)) = h(x)\nh(x) = g(x)');
  for (const id of [1, 2]) await valley.act(calls.orient.orientAs(id, false, 'guided'));
  expect(valley.notice).toContain('the order is now lpo: f > h > g');
  await valley.act(calls.history.undo());
  expect(await valley.rows('equation')).toEqual(['h(x) ≈ g(x)']);
});

it('explains a failed run, and offers KBo', async () => {
  const valley = await TestWorkbench.open('order lpo: f > g > h\nf(x, y) = g(x)\nf(x, y) = h(y)');
  await valley.run();
  expect(await valley.verdict()).toContain('Failed');
  expect(textOf(valley.view.verdict.details)).toContain('y occurs in h(y) but not in g(x)');
  await valley.take('Go on in KBo');
  await valley.run();
  expect(await valley.verdict()).toContain('Ground-complete');
});

it('offers an order to a run that failed for want of precedence', async () => {
  const valley = await TestWorkbench.open('order lpo: f > g\nf(a) = b');
  await valley.take('Find an order that orients 1');
  expect(await valley.verdict()).toBe('Complete: 1 rule, canonical.');
});

it('says that an empty problem holds nothing, and names an unknown example', async () => {
  expect(await (await TestWorkbench.open('vars x')).verdict()).toBe(
    'Nothing was read. The problem holds no equation yet.',
  );
  await expect(TestWorkbench.open('nothing')).rejects.toThrow('There is no example called “nothing”');
});

it('stops Run at the limit on rules', async () => {
  const valley = await TestWorkbench.open('endless-words');
  await valley.run({ maxRules: 12 });
  expect(await valley.verdict()).toContain('Stopped at the limit of 12 rules');
});

it('advises only what can be done about commutativity', async () => {
  const valley = await TestWorkbench.open('order lpo: f > + > b > a > c\nx + y = y + x\nf(a + b) = c');
  const orient = () => valley.act(calls.orient.orient([1], 'hand'));
  await expect(orient()).rejects.toThrow('KBo can keep it');
  await valley.take('Go on in KBo');
  await expect(orient()).rejects.toThrow('It stays an equation');
  await expect(valley.act(calls.simplify.rewrite('simplify', [2], 'hand'))).rejects.toThrow(
    /This step would go up: a \+ b is the smaller/,
  );
});

it('puts an empty precedence into words', async () => {
  const valley = await TestWorkbench.open('groups');
  await valley.act(calls.order.edit({ kind: 'clear' }));
  expect(valley.notice).toContain('The order is now lpo with an empty precedence.');
});

it('tells two overlaps of the same rules apart by their positions', async () => {
  const valley = await TestWorkbench.open('a -> b\nf(a, a) -> c');
  const { rows } = await valley.ask(calls.peaks.rows({ of: 'input', among: [], filter: 'all' }, 0, 9));
  expect(rows.map(({ at }) => at)).toEqual(['1', '2']);
});

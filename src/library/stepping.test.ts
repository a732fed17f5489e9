import { expect, it } from 'vitest';
import { check, compareTerms, openRun, promises, startRun, unify } from './index.ts';

const TWICE = 'order lpo: f > g\nf(f(x)) = g(x)';
const BRAID = 'order shortlex: a > b\n<a, b | aba = bab>';

it('refuses an inference with a code and a reason, and leaves the run as it was', () => {
  const run = startRun(TWICE);
  expect(run.apply({ rule: 'orient', item: 1, reversed: true })).toMatchObject({
    ok: false,
    code: 'not-greater',
    message: expect.stringContaining('g(x) > f(f(x))'),
  });
  expect(run.apply({ rule: 'delete', item: 7 })).toMatchObject({ ok: false, code: 'no-item' });
  expect(() => run.apply({ rule: 'invent', item: 1 })).toThrow(TypeError);
  expect(run.state().inferences).toBe(0);
});

it('undoes a whole action, and saves every branch', () => {
  const run = startRun(TWICE);
  run.step();
  expect(run.run()).toEqual({ inferences: 2 });
  expect([run.undo(), run.state().inferences, run.undo(), run.undo()]).toEqual([true, 1, true, false]);
  const reopened = openRun(run.save());
  expect([reopened.redo(), reopened.redo(), reopened.redo()]).toEqual([true, true, false]);
  expect(check(reopened.save()).status).toBe('complete');
});

it('lists the steps that rewrite an item, and keeps the run legal under a new setting', () => {
  const run = startRun('order lpo: f > a > b\na = b\nf(a) = a');
  run.apply({ rule: 'orient', item: 1 });
  expect(run.rewrites(2).map(({ result }) => result)).toEqual(['f(b)', 'b']);
  expect(run.apply(run.rewrites(2)[0].inference)).toMatchObject({ ok: true, after: { left: 'f(b)' } });
  expect(run.setOrder('lpo: f > b > a')).toMatchObject({ ok: false, code: 'earlier-step' });
  expect(run.setCalculus('ordered')).toEqual({ ok: true });
});

it('takes no second action while one is at work, and can go on after an abort', async () => {
  const run = startRun(BRAID);
  const controller = new AbortController();
  const working = run.promises.run({ signal: controller.signal });
  expect(() => run.undo()).toThrow('at work');
  controller.abort(new Error('Enough.'));
  await expect(working).rejects.toThrow('Enough.');
  expect(run.step()).toMatchObject({ ok: true });
});

it('does no work for a signal that has aborted already', async () => {
  await expect(promises.complete(TWICE, { signal: AbortSignal.abort('no') })).rejects.toBe('no');
});

it('compares, matches and unifies', () => {
  const problem = 'vars x y\nsymbols a/0\norder lpo: f > g\nf(x, y) = g(x)';
  expect(compareTerms(problem, 'g(x)', 'f(x, x)').result).toBe('less');
  expect(compareTerms(problem, 'g(x)', 'g(y)').result).toBe('incomparable');
  expect(unify(problem, 'f(x, x)', 'f(a, a)', { match: true }).matchers).toEqual([[['x', 'a']]]);
  expect(unify(problem, 'f(x, x)', 'f(a, y)', { match: true }).matchers).toEqual([]);
  expect(unify(problem, 'f(x, a)', 'f(g(y), y)').unifiers.map(Object.fromEntries)).toEqual([
    { x: 'g(a)', y: 'a' },
  ]);
  expect(unify(problem, 'x', 'g(x)').unifiers).toEqual([]);
});

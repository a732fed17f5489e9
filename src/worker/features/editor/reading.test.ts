import 'fake-indexeddb/auto';
import { expect, test } from 'vitest';
import { calls, TestWorkbench, textOf } from '../../../testing/workbench.ts';

test('a problem with no item is not called complete', async () => {
  expect(await (await TestWorkbench.open('#7 <a | a^2>')).verdict()).toContain('Nothing was read');
});

test('the page says monoid or group', async () => {
  const valley = await TestWorkbench.open('F := FreeGroup("a");; G := F / [F.1^3];');
  expect(valley.notice).toContain('from GAP, for a group');
  await valley.run();
  await valley.verdict();
  expect(textOf(valley.view.verdict.details)).toContain('the group');
  expect(textOf((await valley.ask(calls.structure.census('complete'))).reason)).toContain('the group');
});

test('a translation keeps the strategy, and the warnings of its original', async () => {
  const valley = await TestWorkbench.open('(STRATEGY INNERMOST)(RULES f(a) -> f(a) a -> b)');
  expect(valley.view.source).toMatch(/^strategy innermost$[^]*^# Line 1 of the original/m);
  expect((await valley.ask(calls.properties.terminates('input', 'quick'))).answer).toBe('unknown');
});

test('a text that now reads otherwise is marked, and its fix keeps the run', async () => {
  const setting = { calculus: 'finite', order: 'lpo: f > _' };
  const steps = [{ rule: 'orient', item: 1 }];
  const valley = await TestWorkbench.open(
    JSON.stringify({ format: 'valley-run', version: 1, problem: 'f(_, x) = x', setting, steps }),
  );
  const [{ fixes }] = (await valley.ask(calls.editor.overridden())).diagnostics;
  await valley.act(calls.problem.edit(fixes[0].edits[0].text));
  expect([await valley.rows('rule'), await valley.ask(calls.editor.overridden())]).toEqual([
    ['f(_, x) → x'],
    undefined,
  ]);
});

import { expect, it } from 'vitest';
import { calls, TestWorkbench } from '../../../testing/workbench.ts';

it('writes no step twice when one is reversed into another', async () => {
  const valley = await TestWorkbench.open('ars\na -> b\nb -> a\n');
  const step = { from: 'a', to: 'b', second: false };
  await valley.act(calls.ars.edit([], { kind: 'step', step, to: { ...step, from: 'b', to: 'a' } }));
  expect(valley.view.source).toBe('ars\nb -> a\n');
});

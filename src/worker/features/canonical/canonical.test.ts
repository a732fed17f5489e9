import { expect, it } from 'vitest';
import { calls, TestWorkbench, textOf } from '../../../testing/workbench.ts';

it('interreduces an ordered system stage by stage', async () => {
  const valley = await TestWorkbench.open('interreduce-addition');
  const { stages } = await valley.ask(calls.canonical.interreduction('typed'));
  const items = (stage, dropped) =>
    stages[stage].rows.filter((row) => Boolean(row.dropped) === dropped).map(({ item }) => textOf(item));
  expect(items(3, true)).toEqual([expect.stringContaining('s(s(x)) + s(x) →')]);
  expect(items(4, false).at(-1)).toBe('x + y ≈ y + x');
});

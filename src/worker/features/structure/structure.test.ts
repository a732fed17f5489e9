import { expect, it } from 'vitest';
import { calls, TestWorkbench } from '../../../testing/workbench.ts';

it('traces a word along the edges of its own letters, and an inverse backwards', async () => {
  const valley = await TestWorkbench.open('group <a, b, c, d | a^3, a = b, c, d>');
  await valley.run();
  const { edges } = await valley.ask(calls.structure.cayley());
  const walk = await valley.ask(calls.structure.walk('b d a^-1'));
  expect(walk.edges.map((i) => edges[i].letter)).toEqual(['b', 'd', 'a']);
  expect(edges[walk.edges[2]]).toMatchObject({ from: walk.vertices[3], to: walk.vertices[2] });
});

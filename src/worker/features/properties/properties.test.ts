import { expect, it } from 'vitest';
import { calls, TestWorkbench, textOf } from '../../../testing/workbench.ts';

const ask = (valley, question, source = 'input') => valley.ask(calls.properties[question](source, 'hard'));

it('gives a proof by dependency pairs with its graph', async () => {
  const { answer, sections } = await ask(await TestWorkbench.open('division'), 'terminates');
  expect(answer).toBe('yes');
  expect(sections.map(({ title }) => title).join()).toContain('{P1} by the subterm criterion');
  expect(sections.find(({ graph }) => graph).graph.nodes).toHaveLength(3);
});

it('draws a rule labelling as a decreasing diagram', async () => {
  const { answer, diagrams } = await ask(await TestWorkbench.open('stream-labelling'), 'confluent');
  expect(answer).toBe('yes');
  expect(textOf(diagrams[0].caption)).toContain('The peak has the labels');
});

it('keeps the answers about the input apart from those about the board', async () => {
  const valley = await TestWorkbench.open('groups');
  await valley.run();
  expect((await ask(valley, 'confluent')).answer).toBe('no');
  expect((await ask(valley, 'confluent', 'rules')).answer).toBe('yes');
});

it.each([
  ['commuting-endomorphisms', 'Form the dependency pairs'],
  ['order termination\nh(f^5000(a)) = b', ''],
])('shows the proof that is the order of %j', async (problem, section) => {
  const valley = await TestWorkbench.open(problem);
  await valley.run();
  expect(await valley.verdict()).toContain('Complete');
  const { reason, sections } = await valley.ask(calls.properties.orderProof());
  expect(textOf(reason)).toContain('they terminate together');
  expect(sections.map(({ title }) => title).join()).toContain(section);
});

it.each(['terminates', 'confluent'])('%s first says where the order of the input fails', async (question) => {
  const valley = await TestWorkbench.open('order poly: f(x,y) = x+y+1\nf(f(x,y),z) -> f(x,f(y,z))');
  const { answer, reason } = await ask(valley, question);
  expect(answer).toBe('yes');
  expect(textOf(reason)).toMatch(/^The given order, poly: f\(x, y\) = x \+ y \+ 1, fails on rule 1, f\(f/);
});

import { expect, test } from 'vitest';
import { orFault } from '../../../testing/rejections.ts';
import { finish } from '../../support/task.ts';
import { Graph } from './graph.ts';
import { checkDeadEnds, checkStuckSources } from './labels.ts';
import { checkGraphProperty } from './properties.ts';

const graph = (...steps: number[][]) =>
  new Graph(
    3,
    steps.map(([from, to], id) => ({ id, from, to, second: false })),
  );
const FORK = graph([0, 1], [0, 2]);
const JOINED = graph([0, 1], [0, 2], [1, 2]);

test.each([
  ['terminating', graph([0, 0]), FORK],
  ['confluent', FORK, JOINED],
  ['random-descent', JOINED, graph([0, 1])],
  ['church-rosser-modulo', FORK, JOINED],
  ['conversion-equivalent', FORK, graph()],
  ['normalization-equivalent', FORK, graph()],
] as const)('a false claim is rejected: %s', (property, without, having) => {
  expect(orFault(() => checkGraphProperty(without, graph(), property, true))).toBe('property-fails');
  expect(orFault(() => checkGraphProperty(having, graph(), property, false))).toBe('property-holds');
});

test('forged evidence that no order exists is rejected', () => {
  expect(orFault(() => checkStuckSources(FORK, new Set([0])))).toBeUndefined();
  expect(orFault(() => checkStuckSources(FORK, new Set()))).toBe('nothing-stuck');
  expect(orFault(() => checkStuckSources(JOINED, new Set([0])))).toBe('not-stuck');
  const check = (graph: Graph, ...keys: string[]) =>
    orFault(() =>
      finish(checkDeadEnds({ graph, count: graph.edges.length, labelOf: ({ id }) => id }, new Set(keys))),
    );
  expect(check(FORK, '00', '10', '01')).toBeUndefined();
  expect(check(FORK, '00', '10')).toBe('dead-ends-not-closed');
  expect(check(JOINED, '111')).toBe('order-exists');
});

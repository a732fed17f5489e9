import fc from 'fast-check';
import { expect, test } from 'vitest';
import { stronglyConnected } from './components.ts';

const NODES = [0, 1, 2, 3, 4, 5, 6];

test('two nodes share a component exactly when each reaches the other, and reached ones come first', () => {
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.nat(6), fc.nat(6)), { maxLength: 14 }), (edges) => {
      const next = (node: number) => edges.filter(([from]) => from === node).map(([, to]) => to);
      const reach = NODES.map((node) => {
        const seen = new Set([node]);
        for (const at of seen) for (const to of next(at)) seen.add(to);
        return seen;
      });
      const components = stronglyConnected(NODES, next);
      const place = (node: number) => components.findIndex((component) => component.includes(node));
      expect(components.flat().sort((a, b) => a - b)).toEqual(NODES);
      for (const a of NODES)
        for (const b of reach[a]) expect(Math.sign(place(a) - place(b))).toBe(reach[b].has(a) ? 0 : 1);
    }),
  );
});

test('a cycle of 100,000 nodes is one component', () => {
  expect(stronglyConnected([0], (node) => [(node + 1) % 100_000])).toHaveLength(1);
});

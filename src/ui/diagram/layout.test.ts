import fc from 'fast-check';
import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest';
import type { ConversionPicture } from '../../core/formats/print/conversion-picture.ts';
import type { Drawing, Point, TextShape } from '../../core/formats/print/drawing.ts';
import { drawConversion } from './conversion.ts';
import { drawGraph } from './graph.ts';
import { alongside, placeNotes } from './notes.ts';
import { routesOf } from './routes.ts';
import { text } from './shapes.ts';

beforeAll(() => {
  const context = { measureText: (text: string) => ({ width: 50 * text.length }) };
  vi.stubGlobal(
    'OffscreenCanvas',
    class {
      getContext = () => context;
    },
  );
});
afterAll(() => void vi.unstubAllGlobals());

const texts = (drawing: Drawing) => drawing.filter((shape) => shape.kind === 'text');

/** Letters do not fill the corners of their line. */
const covers = ({ at, width, height }: TextShape, [x, y]: Point, dx = 0, dy = 0) =>
  Math.abs(x - at[0]) < width / 2 + dx - 1 && Math.abs(y - at[1]) < height / 2 + dy - 2;

function collisions(drawing: Drawing) {
  const labels = texts(drawing);
  const ofLabels = labels.flatMap((a, i) =>
    labels
      .slice(0, i)
      .filter((b) => covers(a, b.at, b.width / 2, b.height / 2))
      .map((b) => [a, b]),
  );
  const withLines = drawing.flatMap((shape) => {
    if (shape.kind !== 'line' || shape.curved) return [];
    const [[x0, y0], [x1, y1]] = shape.points;
    const along = Array.from({ length: 101 }, (_, i): Point => [
      x0 + ((x1 - x0) * i) / 100,
      y0 + ((y1 - y0) * i) / 100,
    ]);
    return labels
      .filter((label) => along.some((point) => covers(label, point)))
      .map((label) => [label, shape]);
  });
  return [...ofLabels, ...withLines];
}

const label = (most: number) => fc.integer({ min: 1, max: most }).map((length) => ['m'.repeat(length)]);
const peakStep = fc.record({ arrow: fc.constant('step' as const), label: label(14) });
const step = fc.record({
  arrow: fc.constant('step' as const),
  label: label(10),
  counterLabel: fc.option(label(5), { nil: undefined }),
});

const pictures: fc.Arbitrary<ConversionPicture> = fc
  .tuple(
    fc.array(fc.tuple(fc.record({ label: label(30), depth: fc.integer({ min: 1, max: 6 }) }), step), {
      minLength: 1,
      maxLength: 9,
      size: 'max',
    }),
    fc.option(
      fc.record({
        top: fc.record({ label: label(30), depth: fc.constant(0) }),
        left: peakStep,
        right: peakStep,
      }),
      { nil: undefined },
    ),
    fc.nat(12),
  )
  .map(([legs, peak, to]) => ({
    terms: legs.map(([term]) => term),
    steps: legs.slice(1).map(([, arrow]) => arrow),
    peak: peak && {
      ...peak,
      middle: to > 0 && to < legs.length - 1 ? { arrow: 'step', label: ['12'], to } : undefined,
    },
  }));

describe('a drawn conversion', () => {
  it('has no label on another, and no arrow through a label', () => {
    fc.assert(
      fc.property(pictures, (picture) => {
        expect(collisions(drawConversion(picture))).toEqual([]);
      }),
      { numRuns: 300 },
    );
  });

  it('runs from left to right, with smaller depths higher', () => {
    fc.assert(
      fc.property(pictures, ({ terms, steps, peak }) => {
        const placed = texts(drawConversion({ terms, steps, peak })).slice(-terms.length);
        for (const [i, a] of placed.entries())
          for (const [j, b] of placed.entries()) {
            expect(Math.sign(a.at[0] - b.at[0])).toBe(Math.sign(i - j));
            expect(Math.sign(a.at[1] - b.at[1])).toBe(Math.sign(terms[i].depth - terms[j].depth));
          }
      }),
      { numRuns: 40 },
    );
  });
});

describe('a drawn graph', () => {
  it('keeps its labels apart, with loops, parallel edges and any names', () => {
    const ids = ['__proto__', 'constructor', 'a', 'b', 'c'];
    const edge = fc.record({ from: fc.constantFrom(...ids), to: fc.constantFrom(...ids), label: label(2) });
    fc.assert(
      fc.property(fc.array(edge, { maxLength: 7 }), (edges) => {
        const drawing = drawGraph({ nodes: ids.map((id) => ({ id, label: [id] })), edges });
        expect(texts(drawing)).toHaveLength(ids.length + edges.length);
        expect(collisions(drawing)).toEqual([]);
      }),
      { numRuns: 60 },
    );
  });
});

describe('a graph whose nodes have their places', () => {
  const nodes = () => ['a', 'b', 'c'].map((name, i) => text([name], [90 * i, 0], { frame: 'round' }));
  const edge = fc.record({ from: fc.nat(2), to: fc.nat(2) });

  it('has a curve of its own for each edge, which passes no other node', () => {
    const row = nodes();
    fc.assert(
      fc.property(fc.array(edge, { maxLength: 4 }), (edges) => {
        const routes = routesOf(row, edges);
        const middles = routes.map(({ trace }) => trace[trace.length >> 1].map(Math.round).join());
        expect(new Set(middles).size).toBe(edges.length);
        expect(
          row.filter((node) => routes.some(({ trace }) => trace.some((point) => covers(node, point)))),
        ).toEqual([]);
      }),
    );
  });

  it('says when a note finds no room', () => {
    const row = nodes();
    const routes = routesOf(row, [{ from: 0, to: 1 }]);
    const wish = alongside(routes[0], text(['mm']));
    expect(placeNotes([wish, wish], row, routes).crowded).toBe(false);
    expect(placeNotes([wish, wish, wish, wish, wish], row, routes).crowded).toBe(true);
  });
});

it('an arrow points at its target, however wide that is', () =>
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 20 }), fc.integer({ min: 10, max: 200 }), (letters, gap) => {
      const wide = text(['m'.repeat(letters)], [0, 0], { frame: 'round' });
      const near = text(['b'], [wide.width / 2 + 20 + gap, 0], { frame: 'round' });
      const [{ points }] = routesOf([near, wide], [{ from: 0, to: 1 }]);
      expect(points.at(-1)![0]).toBeLessThan(points.at(-2)![0]);
    }),
  ));

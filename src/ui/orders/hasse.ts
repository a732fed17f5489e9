import { Graph, layout } from '@dagrejs/dagre';
import type { Point } from '../../core/formats/print/drawing.ts';

/** Lengths are in sixteenths of the root font size. */
export interface HasseLayout {
  readonly width: number;
  readonly height: number;
  /** The centres of the symbols that have a neighbour. */
  readonly places: ReadonlyMap<number, Point>;
  readonly lines: readonly (readonly Point[])[];
}

const CHIP_HEIGHT = 26;

/** Greater symbols lie higher. */
export function layOutHasse(
  widths: readonly number[],
  covers: readonly (readonly [number, number])[],
): HasseLayout {
  const graph = new Graph();
  graph.setGraph({ nodesep: 12, edgesep: 8, ranksep: 14 });
  const placed = [...new Set(covers.flat())];
  for (const i of placed) graph.setNode(`n${i}`, { width: widths[i], height: CHIP_HEIGHT });
  for (const [i, j] of covers) graph.setEdge(`n${i}`, `n${j}`, {});
  if (placed.length > 0) layout(graph);
  const { width = 0, height = 0 } = graph.graph();
  const places = new Map(
    placed.map((i): [number, Point] => [i, [graph.node(`n${i}`).x!, graph.node(`n${i}`).y!]]),
  );
  const lines = covers.map(([i, j]): Point[] => {
    const { points } = graph.edge(`n${i}`, `n${j}`) as { points: { x: number; y: number }[] };
    const [[x0, y0], [x1, y1]] = [places.get(i)!, places.get(j)!];
    // An edge bends only where it has to pass other symbols.
    const bends = points.length > 3 ? points.slice(1, -1).map(({ x, y }): Point => [x, y]) : [];
    return [[x0, y0 + CHIP_HEIGHT / 2], ...bends, [x1, y1 - CHIP_HEIGHT / 2]];
  });
  return { width, height, places, lines };
}

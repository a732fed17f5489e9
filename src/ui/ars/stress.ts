import type { Point } from '../../core/formats/drawing.ts';
import type { GraphView } from '../../worker/api/ars.ts';

const ROUNDS = 120;
/** The paper is wider than high. */
const STRETCH = 1.35;

/** Stress majorisation: moves the points until their distances are near those in the graph, `gap` to a step. */
export function relaxed(start: readonly Point[], edges: GraphView['edges'], gap: number): Point[] {
  const distance = start.map((_, i) => start.map((_other, j): number => (i === j ? 0 : Infinity)));
  for (const { from, to } of edges) if (from !== to) distance[from][to] = distance[to][from] = 1;
  for (const [k, via] of distance.entries())
    for (const row of distance) for (const j of row.keys()) row[j] = Math.min(row[j], row[k] + via[j]);
  const apart = Math.max(2, ...distance.flat().filter(Number.isFinite));
  // Points on one line would never leave it.
  const points = start.map(([x, y], i): Point => [x + Math.cos(i), y + Math.sin(i)]);
  for (let round = 0; round < ROUNDS; round++)
    for (const [i, [x, y]] of points.entries()) {
      let [sumX, sumY, total] = [0, 0, 0];
      for (const [j, [u, v]] of points.entries()) {
        if (i === j) continue;
        const wanted = gap * Math.min(distance[i][j], apart);
        const actual = Math.hypot(x - u, y - v) || 1;
        // Two elements that crowd each other outweigh the rest.
        const weight = (actual < 0.75 * gap ? 8 : 1) / wanted ** 2;
        sumX += weight * (u + (wanted * (x - u)) / actual);
        sumY += weight * (v + (wanted * (y - v)) / actual);
        total += weight;
      }
      points[i] = [sumX / total, sumY / total];
    }
  const [x0, y0] = [0, 1].map(
    (axis) => (Math.min(...points.map((p) => p[axis])) + Math.max(...points.map((p) => p[axis]))) / 2,
  );
  return points.map(([x, y]) => [STRETCH * (x - x0), y - y0]);
}

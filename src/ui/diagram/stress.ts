import type { Point, TextShape } from '../../core/formats/print/drawing.ts';

export interface Spring {
  readonly from: number;
  readonly to: number;
}

const STARTS = 6;
const ROUNDS = 120;
/** Vertices nearer than this many edge lengths push each other apart. */
const ROOM = 0.62;

/**
 * Places the vertices of a connected graph so that distances on the page, in edge lengths, come close to distances
 * in the graph: stress majorisation, from a few fixed starts. It shows the symmetry that a layered layout hides.
 */
export function stressLayout(count: number, edges: readonly Spring[]): Point[] {
  const distances = distancesIn(count, edges);
  const layouts = Array.from({ length: STARTS }, (_, start) => {
    const points = distances.map((_row, i): Point => [
      Math.cos(i * (start + 1.3)) * distances[0][i],
      Math.sin(i * (start + 1.3)) * distances[0][i],
    ]);
    let stress = 0;
    for (let round = 0; round < ROUNDS; round++) stress = improve(points, distances, round > ROUNDS / 2);
    return { points, stress };
  });
  return levelled(layouts.reduce((best, each) => (each.stress < best.stress ? each : best)).points);
}

/** The nodes at their points, with the least edge length from `least` on at which no two touch, and an arrow fits between neighbours. */
export function spacedOut(nodes: readonly TextShape[], points: readonly Point[], least: number): TextShape[] {
  let unit = least;
  for (const [i, a] of nodes.entries())
    for (const [j, b] of nodes.slice(0, i).entries()) {
      if (a.label.length === 0 || b.label.length === 0) continue;
      const [dx, dy] = [0, 1].map((axis) => Math.abs(points[i][axis] - points[j][axis]));
      const gap = Math.hypot(dx, dy) > 0.8 ? 26 : 5;
      unit = Math.max(unit, Math.min(((a.width + b.width) / 2 + gap) / dx, (a.height + gap) / dy, 200));
    }
  return nodes.map((node, i) => ({ ...node, at: [points[i][0] * unit, points[i][1] * unit] }));
}

function distancesIn(count: number, edges: readonly Spring[]): number[][] {
  const rows = Array.from({ length: count }, (_, i) =>
    Array.from({ length: count }, (_each, j) => (i === j ? 0 : count)),
  );
  for (const { from, to } of edges) if (from !== to) rows[from][to] = rows[to][from] = 1;
  for (const [k, via] of rows.entries())
    for (const row of rows) for (let j = 0; j < count; j++) row[j] = Math.min(row[j], row[k] + via[j]);
  return rows;
}

/** Moves each vertex to the weighted mean of where the others want it, and gives the stress met on the way. */
function improve(points: Point[], distances: readonly number[][], keepRoom: boolean): number {
  let stress = 0;
  for (const [i, [x, y]] of points.entries()) {
    let [sumX, sumY, total] = [0, 0, 0];
    for (let j = 0; j < points.length; j++) {
      if (i === j) continue;
      const dx = x - points[j][0] || 1e-3 * (i - j);
      const dy = y - points[j][1];
      const actual = Math.sqrt(dx * dx + dy * dy);
      const isCrowded = keepRoom && actual < ROOM;
      const wanted = isCrowded ? ROOM + 0.1 : distances[i][j];
      const weight = isCrowded ? 6 : 1 / (wanted * wanted);
      sumX += weight * (points[j][0] + (dx * wanted) / actual);
      sumY += weight * (points[j][1] + (dy * wanted) / actual);
      total += weight;
      stress += weight * (actual - wanted) ** 2;
    }
    if (total > 0) points[i] = [sumX / total, sumY / total];
  }
  return stress;
}

/** Turns the layout so that the first vertex is above the centre or, if it is the centre, its first neighbour is to its right. */
function levelled(points: readonly Point[]): Point[] {
  const [cx, cy] = [0, 1].map((axis) => points.reduce((sum, point) => sum + point[axis], 0) / points.length);
  const [x0, y0] = points[0];
  const [x1, y1] = points[1] ?? points[0];
  const angle =
    Math.hypot(cx - x0, cy - y0) > 0.3
      ? Math.PI / 2 - Math.atan2(cy - y0, cx - x0)
      : -Math.atan2(y1 - y0, x1 - x0);
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return points.map(([x, y]) => [x * cos - y * sin, x * sin + y * cos]);
}

import type { Point } from '../../core/formats/print/drawing.ts';
import { boundsOf } from '../../core/formats/print/geometry.ts';
import type { ArsView } from '../../worker/features/ars/ars.calls.ts';
import { drawGraph } from '../diagram/graph.ts';
import { labelWidth } from '../diagram/measure.ts';
import { line } from '../diagram/shapes.ts';
import { stressLayout } from '../diagram/stress.ts';

/** The least stretch of paper, so that there is room to draw on. */
export const PAPER = { width: 420, height: 240 };

const GAP = 84;
const ALMOST = 32;
/** A layout may be this many times the size of the paper before a tighter one is tried. */
const ROOMY = 1.7;

/** A point for each element. Those that have a place keep it, and a new one goes next to a neighbour. */
export function layOut(graph: ArsView): Point[] {
  const { elements, edges } = graph;
  const places = new Map(graph.places);
  const points = elements.map((name) => places.get(name));
  if (2 * points.filter((point) => point).length < elements.length) return layered(graph);
  for (const i of elements.keys()) {
    const near = edges.flatMap(({ from, to }) =>
      from === i ? [points[to]] : to === i ? [points[from]] : [],
    );
    points[i] ??= freeSpot(
      points.filter((point) => point !== undefined),
      near.find((point) => point),
    );
  }
  return points as Point[];
}

/** The nearest point of a grid around `near` that keeps its distance from the others. */
export function freeSpot(taken: readonly Point[], [x, y]: Point = [0, 0]): Point {
  for (let ring = 0; ; ring++) {
    const offsets = Array.from({ length: 2 * ring + 1 }, (_, i) => ring - i);
    const spot = offsets
      .flatMap((i) => offsets.map((j): Point => [x + i * GAP, y + j * GAP]))
      .filter(([u, v]) => taken.every(([s, t]) => Math.hypot(u - s, v - t) > 0.8 * GAP))
      .sort((a, b) => Math.hypot(a[0], 1.5 * a[1]) - Math.hypot(b[0], 1.5 * b[1]))
      .at(0);
    if (spot) return spot;
  }
}

/** Layers around the origin, downwards as in a textbook unless they fit much better from left to right. */
function layered({ elements, edges }: ArsView): Point[] {
  const nodes = elements.map((name, i) => ({ id: String(i), label: [name], frame: 'round' as const }));
  // Arrows are routed later. Here one link stands for all steps between two elements.
  const links = new Map<string, { from: string; to: string }>();
  for (const { from, to } of edges)
    if (from !== to && !links.has(`${to} ${from}`))
      links.set(`${from} ${to}`, { from: String(from), to: String(to) });
  const [down, right] = (['down', 'right'] as const).map((direction) => {
    const across = direction === 'down' ? 0 : 1;
    const [sx, sy] = direction === 'down' ? [1.8, 1.15] : [1.45, 1.4];
    const shapes = drawGraph({ nodes, edges: [...links.values()], direction }).flatMap((shape) =>
      shape.kind === 'text' ? [{ ...shape, at: [shape.at[0] * sx, shape.at[1] * sy] as const }] : [],
    );
    const { x, y, width, height } = boundsOf(shapes);
    // A small graph is spread over the paper.
    const spread = (own: number, room: number, most: number): number =>
      Math.min(most, Math.max(1, (0.9 * room) / own));
    const [kx, ky] = [
      spread(width, PAPER.width, direction === 'down' ? 1.7 : 1.25),
      spread(height, PAPER.height, 1.35),
    ];
    const points = shapes.map(({ at }): Point => [
      kx * (at[0] - x - width / 2),
      ky * (at[1] - y - height / 2),
    ]);
    return {
      points: inReadingOrder(aligned(points, across), across),
      excess: Math.max(width / PAPER.width, height / PAPER.height, 1),
    };
  });
  const isPath = down.points.every(([x]) => Math.abs(x) < 1);
  const { points, excess } = isPath || 1.2 * right.excess < down.excess ? right : down;
  if (excess < ROOMY) return points;
  // Long paths and long cycles make many thin layers.
  const layers = new Set(down.points.map(([, y]) => y)).size;
  if (isPath && links.size < elements.length) return winding(points);
  const gap = GAP + Math.max(...nodes.map(({ label }) => labelWidth(label))) / 2;
  return layers > elements.length / 2 ? relaxed(elements.length, edges, gap) : points;
}

/** Distances on the paper follow those in the graph, `gap` to a step. The paper is wider than high. */
function relaxed(count: number, edges: ArsView['edges'], gap: number): Point[] {
  // Parts that no step connects would be put far apart, so each is tied to the first element.
  const ties: { from: number; to: number }[] = [];
  const reached = new Set([0]);
  for (const at of reached) {
    for (const { from, to } of edges) if (from === at || to === at) reached.add(from).add(to);
    const stray = [...Array(count).keys()].find((element) => !reached.has(element));
    if (stray !== undefined && at === [...reached].at(-1)) {
      ties.push({ from: 0, to: stray });
      reached.add(stray);
    }
  }
  const points = stressLayout(count, [...edges, ...ties]);
  const { x, y, width, height } = boundsOf([line(points)]);
  return points.map(([u, v]) => {
    const [du, dv] = [gap * (u - x - width / 2), gap * (v - y - height / 2)];
    return width < height ? [1.2 * dv, du] : [1.2 * du, dv];
  });
}

/** A row of elements, folded to and fro. */
function winding(row: readonly Point[]): Point[] {
  const xs = row.map(([x]) => x).sort((a, b) => a - b);
  const gap = Math.max(...xs.slice(1).map((x, i) => x - xs[i]));
  const columns = Math.ceil(Math.sqrt(1.8 * row.length));
  const lastRow = Math.floor((row.length - 1) / columns);
  return row.map(([x]) => {
    const [down, across] = [Math.floor(xs.indexOf(x) / columns), xs.indexOf(x) % columns];
    return [(down % 2 === 0 ? gap : -gap) * (across - (columns - 1) / 2), GAP * (down - lastRow / 2)];
  });
}

/** Elements that are almost in line are put exactly so. */
function aligned(points: readonly Point[], axis: 0 | 1): Point[] {
  const lines: number[][] = [];
  for (const value of points.map((point) => point[axis]).sort((a, b) => a - b))
    if (value - (lines.at(-1)?.[0] ?? -Infinity) < ALMOST) lines.at(-1)!.push(value);
    else lines.push([value]);
  return points.map((point) => {
    const values = lines.find((near) => near.includes(point[axis]))!;
    const middle = (values[0] + values.at(-1)!) / 2;
    return axis === 0 ? [middle, point[1]] : [point[0], middle];
  });
}

/** Mirrors a layout if that puts earlier elements further left, or further up. */
function inReadingOrder(points: Point[], axis: 0 | 1): Point[] {
  const trend = points
    .flatMap((a, i) =>
      points
        .slice(i + 1)
        .filter((b) => b[1 - axis] === a[1 - axis])
        .map((b) => Math.sign(b[axis] - a[axis])),
    )
    .reduce((sum, sign) => sum + sign, 0);
  return trend >= 0 ? points : points.map(([x, y]) => (axis === 0 ? [-x, y] : [x, -y]));
}

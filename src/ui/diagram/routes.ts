import type { Point, TextShape } from '../../core/formats/print/drawing.ts';
import { around, best, clearance, DIRECTIONS } from './room.ts';
import { rim, text } from './shapes.ts';
import type { Spring } from './stress.ts';

/** The control points of a curve, and points along it. */
export interface Route {
  readonly points: readonly Point[];
  readonly trace: readonly Point[];
}

const BEND = 12;
/** How far the middle of an arrow may be pushed aside, in order of preference. */
const BENDS = [1, -1, 2, -2, 3, -3, 4, -4, 5, -5, 6, -6].map((i) => BEND * i);

/** Among more nodes than this, a loop looks only at the edges of its own. */
const MANY = 40;

/**
 * A curve for each edge between nodes that have their places: straight where that is free, and otherwise bent around
 * the labels in the way and the other edges of the same pair. A loop takes a free side of its node.
 */
export function routesOf(nodes: readonly TextShape[], edges: readonly Spring[]): Route[] {
  const routes: Route[] = [];
  const taken = new Map<string, number[]>();
  const pairs = edges.map(({ from, to }) => `${Math.min(from, to)} ${Math.max(from, to)}`);
  const labelsBut = (...ends: number[]): TextShape[] =>
    nodes.filter(({ label }, k) => label.length > 0 && !ends.includes(k));
  for (const [i, { from, to }] of edges.entries()) {
    if (from === to) continue;
    const used = taken.get(pairs[i]) ?? [];
    const sign = from < to ? 1 : -1;
    const even = pairs.filter((pair) => pair === pairs[i]).length % 2 === 0;
    const others = labelsBut(from, to);
    const curve = (bend: number): Route => bent(nodes[from], nodes[to], bend);
    const room = (bend: number): number => {
      const { trace } = curve(bend);
      return Math.min(...others.map((other) => clearance(other, trace)));
    };
    const free = (even ? BENDS : [0, ...BENDS]).filter((bend) => !used.includes(sign * bend));
    const bend = best([...free, BEND * (used.length + 7)], room, 7);
    taken.set(pairs[i], [...used, sign * bend]);
    routes[i] = curve(bend);
  }
  for (const [i, { from, to }] of edges.entries()) {
    if (from !== to) continue;
    const own = routes.filter((_, k) => edges[k].from === from || edges[k].to === from);
    routes[i] = loop(nodes[from], freeSide(nodes[from], nodes.length > MANY ? own : routes, labelsBut(from)));
  }
  return routes;
}

/** The first of the directions in which neither a curve nor a label comes close to the node. */
export function freeSide(
  node: TextShape,
  routes: readonly Route[],
  labels: readonly TextShape[],
  directions = DIRECTIONS,
): number {
  const ink = routes.flatMap(({ trace }) => trace);
  return best(directions, (angle) => clearance(text([], around(node, angle, 20)), ink, labels), 16);
}

function bent(from: TextShape, to: TextShape, bend: number): Route {
  // Between the rims, not the centres: a control point inside a wide label would turn the arrow's head round.
  const [[x0, y0], [x1, y1]] = [rim(from, to.at), rim(to, from.at)];
  const push = bend / (Math.hypot(x1 - x0, y1 - y0) || 1);
  const control = (part: number): Point => [
    x0 + part * (x1 - x0) + push * (y1 - y0),
    y0 + part * (y1 - y0) - push * (x1 - x0),
  ];
  const through = [control(0.25), control(0.75)];
  return traced([rim(from, through[0]), ...through, rim(to, through.at(-1)!)]);
}

function loop(node: TextShape, angle: number): Route {
  const spot = (turn: number, distance: number): Point => around(node, angle + turn, distance);
  return traced([spot(-0.5, 3), spot(-0.48, 24), spot(0, 34), spot(0.48, 24), spot(0.5, 3)]);
}

/** Cutting corners again and again comes close to the spline that is drawn. */
function traced(points: readonly Point[]): Route {
  let trace = points;
  const [[x0, y0], [x1, y1]] = [points[0], points.at(-1)!];
  while (trace.length < 30 || trace.length < Math.hypot(x1 - x0, y1 - y0) / 8) {
    const cut = trace.slice(1).flatMap(([x, y], i) => {
      const [u, v] = trace[i];
      return [0.25, 0.75].map((part): Point => [u + part * (x - u), v + part * (y - v)]);
    });
    trace = [[x0, y0], ...cut, [x1, y1]];
  }
  return { points, trace };
}

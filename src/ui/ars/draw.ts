import type { Highlight } from '../../core/analysis/ars/answer.ts';
import type { LineShape, Point, TextShape, Tone } from '../../core/formats/drawing.ts';
import type { GraphView } from '../../worker/api/ars.ts';
import { NOTE_SIZE } from '../diagram/measure.ts';
import { line, rim, text } from '../diagram/shapes.ts';

export interface Picture {
  readonly elements: readonly TextShape[];
  readonly arrows: readonly LineShape[];
  /** Labels and numbers. */
  readonly notes: readonly TextShape[];
}

/** The curve of a step, and points along it. */
interface Route {
  readonly points: readonly Point[];
  readonly trace: readonly Point[];
}

const NUMBER_SIZE = 16;
const BEND = 12;
/** How far the middle of an arrow may be pushed aside, in order of preference. */
const BENDS = [1, -1, 2, -2, 3, -3, 4, -4, 5, -5, 6, -6].map((i) => BEND * i);
const DIRECTIONS = [-2, 2, 0, 4, -1, -3, 1, 3].map((i) => (i * Math.PI) / 4);

export function drawArs(graph: GraphView, at: readonly Point[], highlight: Highlight): Picture {
  const {
    left = [],
    right = [],
    closing = [],
    elements: named = [],
    elementNumbers,
    edgeNumbers,
  } = highlight;
  const elements = graph.elements.map((name, i): TextShape => {
    const shape = text([name], at[i], { frame: named.includes(i) ? 'double' : 'round' });
    // Every frame leaves room for a second one inside it.
    return { ...shape, width: shape.width + 3, height: shape.height + 3 };
  });
  const toneOf = (id: number): Tone =>
    left.includes(id) ? 'inner' : right.includes(id) ? 'outer' : closing.includes(id) ? 'good' : 'muted';
  const routes = route(graph, elements);
  const arrows = graph.edges.map(({ id, second }, i) =>
    line(routes[i].points, {
      arrow: 'step',
      curved: true,
      tone: toneOf(id),
      stroke: second ? 'dashed' : undefined,
    }),
  );

  const notes: TextShape[] = [];
  const ink = routes.flatMap(({ trace }) => trace);
  const place = (note: TextShape, spots: Point[]): void => {
    const room = (spot: Point): number => clearance({ ...note, at: spot }, ink, [...elements, ...notes]);
    notes.push({ ...note, at: best(spots, room, 2) });
  };
  for (const [i, { id, label }] of graph.edges.entries()) {
    const rank = edgeNumbers?.[id];
    const words = rank === undefined ? label : `${label ?? ''} [${rank}]`.trim();
    if (words === undefined) continue;
    const note = text([words], undefined, { size: NOTE_SIZE, tone: toneOf(id) });
    place(note, alongside(routes[i].trace, note));
  }
  for (const [i, element] of elements.entries()) {
    const number = elementNumbers?.[i];
    if (number === undefined) continue;
    const note = text([`${number}`], undefined, { size: NUMBER_SIZE, tone: 'accent' });
    const outwards =
      at.some(([x, y]) => y === at[i][1] && x > at[i][0]) &&
      !at.some(([x, y]) => y === at[i][1] && x < at[i][0])
        ? Math.PI
        : 0;
    const angles = [outwards, Math.PI - outwards, ...DIRECTIONS];
    place(
      note,
      angles.map((angle) =>
        around(
          element,
          angle,
          5 + (Math.abs(Math.cos(angle)) > 0.9 ? note.width : Math.max(note.width, note.height)) / 2,
        ),
      ),
    );
  }
  return { elements, arrows, notes };
}

/** Straight where that is free, and otherwise bent around the elements in the way and the other steps of the same pair. */
function route({ edges }: GraphView, elements: readonly TextShape[]): Route[] {
  const routes: Route[] = [];
  const taken = new Map<string, number[]>();
  const pairOf = ({ from, to }: GraphView['edges'][number]): string =>
    `${Math.min(from, to)} ${Math.max(from, to)}`;
  const pairs = edges.map(pairOf);
  for (const [i, { from, to }] of edges.entries()) {
    if (from === to) continue;
    const used = taken.get(pairs[i]) ?? [];
    const sign = from < to ? 1 : -1;
    const even = pairs.filter((pair) => pair === pairs[i]).length % 2 === 0;
    const others = elements.filter((_, k) => k !== from && k !== to);
    const curve = (bend: number): Route => bent(elements[from], elements[to], bend);
    const room = (bend: number): number =>
      Math.min(...others.map((other) => clearance(other, curve(bend).trace)));
    const free = (even ? BENDS : [0, ...BENDS]).filter((bend) => !used.includes(sign * bend));
    const bend = best([...free, BEND * (used.length + 7)], room, 7);
    taken.set(pairs[i], [...used, sign * bend]);
    routes[i] = curve(bend);
  }
  for (const [i, { from, to }] of edges.entries()) {
    if (from !== to) continue;
    const ink = routes.flatMap(({ trace }) => trace);
    const others = elements.filter((_, k) => k !== from);
    const room = (angle: number): number =>
      clearance(text([], around(elements[from], angle, 20)), ink, others);
    routes[i] = loop(elements[from], best(DIRECTIONS, room, 16));
  }
  return routes;
}

function bent(from: TextShape, to: TextShape, bend: number): Route {
  const [[x0, y0], [x1, y1]] = [from.at, to.at];
  const push = bend / (Math.hypot(x1 - x0, y1 - y0) || 1);
  const control = (part: number): Point => [
    x0 + part * (x1 - x0) + push * (y1 - y0),
    y0 + part * (y1 - y0) - push * (x1 - x0),
  ];
  const through = [control(0.34), control(0.66)];
  return traced([rim(from, through[0]), ...through, rim(to, through.at(-1)!)]);
}

function loop(element: TextShape, angle: number): Route {
  const spot = (turn: number, distance: number): Point => around(element, angle + turn, distance);
  return traced([spot(-0.5, 3), spot(-0.48, 24), spot(0, 34), spot(0.48, 24), spot(0.5, 3)]);
}

/** A point at some distance outside an element, in a direction. */
function around(element: TextShape, angle: number, distance: number): Point {
  const [dx, dy] = [Math.cos(angle), Math.sin(angle)];
  const [x, y] = rim(element, [element.at[0] + dx, element.at[1] + dy]);
  return [x + dx * (distance - 3), y + dy * (distance - 3)];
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

/** Spots for a label next to a curve: at its middle first, and on its outer side first. */
function alongside(trace: readonly Point[], { width, height }: TextShape): Point[] {
  const [start, end] = [trace[0], trace.at(-1)!];
  return [0.5, 0.42, 0.58, 0.34, 0.66].flatMap((part) => {
    const i = Math.floor(part * (trace.length - 1));
    const [[x0, y0], [x1, y1]] = [trace[i], trace[i + 1]];
    const length = Math.hypot(x1 - x0, y1 - y0) || 1;
    const [nx, ny] = [(y1 - y0) / length, (x0 - x1) / length];
    const bulge = nx * (x0 - (start[0] + end[0]) / 2) + ny * (y0 - (start[1] + end[1]) / 2);
    const outer = Math.sign(Math.abs(bulge) > 1 ? bulge : nx * x0 - ny) || 1;
    const distance = (Math.abs(nx) * width + Math.abs(ny) * height) / 2 + 3;
    return [outer, -outer].map((side): Point => [
      (x0 + x1) / 2 + side * nx * distance,
      (y0 + y1) / 2 + side * ny * distance,
    ]);
  });
}

/** The distance from a label to the nearest of some points and other labels; negative where they overlap. */
function clearance(
  { at: [x, y], width, height }: TextShape,
  points: readonly Point[],
  labels: readonly TextShape[] = [],
): number {
  const gap = ([u, v]: Point, w = 0, h = 0): number =>
    Math.max(Math.abs(u - x) - (width + w) / 2, Math.abs(v - y) - (height + h) / 2);
  return Math.min(
    points.reduce((least, point) => Math.min(least, gap(point)), Infinity),
    ...labels.map((label) => gap(label.at, label.width, label.height)),
  );
}

/** The first candidate with enough room, or else the one with most. */
function best<T>(candidates: readonly T[], room: (candidate: T) => number, enough: number): T {
  let found = { candidate: candidates[0], room: -Infinity };
  for (const candidate of candidates) {
    const own = room(candidate);
    if (own >= enough) return candidate;
    if (own > found.room) found = { candidate, room: own };
  }
  return found.candidate;
}

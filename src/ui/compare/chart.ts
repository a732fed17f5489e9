import { scaleLinear } from 'd3-scale';
import type { Drawing, LineShape, Point, Shape, Tone } from '../../core/formats/print/drawing.ts';
import { line, text } from '../diagram/shapes.ts';

export interface Series {
  readonly name: string;
  readonly tone: Tone;
  readonly stroke?: LineShape['stroke'];
  readonly points: readonly Point[];
  /** The point to ring. */
  readonly current?: number;
  /** What a click on a point reports, and says beforehand. */
  readonly picks?: readonly { readonly pick: string; readonly title: string }[];
}

export interface LineChart {
  readonly x: string;
  readonly y: string;
  readonly series: readonly Series[];
}

/** Two series differ by more than colour. */
export const STYLES = [
  { tone: 'inner', stroke: 'bold' },
  { tone: 'outer', stroke: 'dashed' },
] as const;

const [WIDTH, HEIGHT] = [330, 200];
const SIZE = 16;
const MAX_PICKS = 40;

/** A line chart of whole numbers. Each line is named at its end. */
export function drawLineChart({ x: xName, y: yName, series }: LineChart): Drawing {
  const all = series.flatMap(({ points }) => points);
  const x = scaleLinear([Math.min(...all.map(([u]) => u)), Math.max(1, ...all.map(([u]) => u))], [0, WIDTH]);
  const y = scaleLinear([0, Math.max(1, ...all.map(([, v]) => v))], [HEIGHT, 0]).nice(5);
  const label = (words: string, [u, v]: Point, side: -1 | 0 | 1, tone: Tone = 'muted'): Shape => {
    const shape = text([words], undefined, { size: SIZE, tone });
    return { ...shape, at: [u + (side * shape.width) / 2, v] };
  };
  const rule = (...points: Point[]): Shape => line(points, { tone: 'muted' });
  const shapes: Shape[] = [
    rule([0, 0], [0, HEIGHT], [WIDTH, HEIGHT]),
    label(xName, [WIDTH / 2, HEIGHT + 38], 0),
    label(yName, [-8, -22], 1),
  ];
  for (const tick of y.ticks(5).filter(Number.isInteger))
    shapes.push(rule([-4, y(tick)], [0, y(tick)]), label(tick.toLocaleString('en'), [-9, y(tick)], -1));
  for (const tick of x.ticks(x.domain()[1] < 1000 ? 6 : 3).filter(Number.isInteger))
    shapes.push(
      rule([x(tick), HEIGHT], [x(tick), HEIGHT + 4]),
      label(tick.toLocaleString('en'), [x(tick), HEIGHT + 17], 0),
    );

  const lines = series.map(({ points }) => points.map(([u, v]): Point => [x(u), y(v)]));
  const ink = lines.flatMap(filledIn);
  for (const [k, { name, tone, stroke, picks, current }] of series.entries()) {
    const drawn = lines[k];
    const [u, v] = drawn[drawn.length - 1];
    shapes.push(line([drawn[0], ...drawn], { tone, stroke }));
    const every = Math.ceil(drawn.length / MAX_PICKS);
    for (const [i, at] of drawn.entries())
      if (picks && (i % every === 0 || i === drawn.length - 1))
        shapes.push(text([' '], at, { size: SIZE, tone, ...picks[i] }));
    if (current !== undefined) shapes.push(text([], drawn[current], { size: 6, frame: 'round', tone }));
    const spots = [0, -18, 18, -36, 36, -54]
      .map((dy): Point => [u + 14, v + dy])
      .filter(([, level]) => level < HEIGHT - 8);
    const spot =
      spots.find(([s, t]) => ink.every(([a, b]) => Math.abs(a - s) > 10 || Math.abs(b - t) > 14)) ?? spots[0];
    ink.push(spot);
    shapes.push(label(name, [spot[0] - 5, spot[1]], 1, tone));
  }
  return shapes;
}

/** Points a few pixels apart along a line. */
function filledIn(points: readonly Point[]): Point[] {
  return points.flatMap(([u, v], i) => {
    const [s, t] = points[i + 1] ?? [u, v];
    const count = 1 + Math.floor(Math.hypot(s - u, t - v) / 5);
    return Array.from({ length: count }, (_, k): Point => [
      u + ((s - u) * k) / count,
      v + ((t - v) * k) / count,
    ]);
  });
}

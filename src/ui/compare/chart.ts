import { scaleLinear } from 'd3-scale';
import type { Drawing, LineShape, Point, Shape, Tone } from '../../core/formats/drawing.ts';
import { line, text } from '../diagram/shapes.ts';

export interface Series {
  readonly name: string;
  readonly tone: Tone;
  readonly stroke?: LineShape['stroke'];
  readonly points: readonly Point[];
  /** What a click on a point reports, and says beforehand. */
  readonly picks?: readonly { readonly pick: string; readonly title: string }[];
}

export interface Chart {
  readonly x: string;
  readonly y: string;
  readonly series: readonly Series[];
}

const [WIDTH, HEIGHT] = [330, 200];
const SIZE = 16;
const MAX_PICKS = 40;

/** A line chart of whole numbers. Each line is named at its end. */
export function drawChart({ x: xName, y: yName, series }: Chart): Drawing {
  const all = series.flatMap(({ points }) => points);
  const x = scaleLinear([Math.min(...all.map(([u]) => u)), Math.max(1, ...all.map(([u]) => u))], [0, WIDTH]);
  const y = scaleLinear([0, Math.max(1, ...all.map(([, v]) => v))], [HEIGHT, 0]).nice(5);
  const label = (words: string, [u, v]: Point, side: -1 | 0 | 1, tone: Tone = 'muted'): Shape => {
    const shape = text([words], undefined, { size: SIZE, tone });
    return { ...shape, at: [u + (side * shape.width) / 2, v] };
  };
  const shapes: Shape[] = [
    line(
      [
        [0, 0],
        [0, HEIGHT],
        [WIDTH, HEIGHT],
      ],
      { tone: 'muted' },
    ),
    label(xName, [WIDTH / 2, HEIGHT + 40], 0),
    label(yName, [-8, -22], 1),
  ];
  for (const tick of y.ticks(5).filter(Number.isInteger))
    shapes.push(
      line(
        [
          [-4, y(tick)],
          [0, y(tick)],
        ],
        { tone: 'muted' },
      ),
      label(tick.toLocaleString('en'), [-9, y(tick)], -1),
    );
  for (const tick of x.ticks(x.domain()[1] < 1000 ? 6 : 3).filter(Number.isInteger))
    shapes.push(
      line(
        [
          [x(tick), HEIGHT],
          [x(tick), HEIGHT + 4],
        ],
        { tone: 'muted' },
      ),
      label(tick.toLocaleString('en'), [x(tick), HEIGHT + 17], 0),
    );

  const named: Point[] = [];
  for (const { name, tone, stroke, points, picks } of series) {
    const drawn = points.map(([u, v]): Point => [x(u), y(v)]);
    const end = drawn[drawn.length - 1];
    shapes.push(line(drawn.length > 1 ? drawn : [end, end], { tone, stroke }));
    const every = Math.ceil(drawn.length / MAX_PICKS);
    for (const [i, at] of drawn.entries())
      if (picks && (i % every === 0 || at === end))
        shapes.push(text([at === end ? '•' : ' '], at, { size: SIZE, tone, ...picks[i] }));
    // A line that ends early is named above its end, clear of the other.
    let level = Math.min(end[1], HEIGHT - 10) - (end[0] < WIDTH - 1 ? 14 : 0);
    for (const [u, v] of named)
      if (Math.abs(u - end[0]) < 40 && Math.abs(v - level) < SIZE) level = v - SIZE - 2;
    named.push([end[0], level]);
    shapes.push(label(name, [end[0] + 7, level], 1, tone));
  }
  return shapes;
}

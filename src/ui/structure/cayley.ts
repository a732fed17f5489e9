import type { Drawing, LineShape, Point, TextShape } from '../../core/formats/drawing.ts';
import type { CayleyView } from '../../worker/api/structure.ts';
import { boundsOf, hue, line, rim, text, type LineStyle } from '../diagram/shapes.ts';

export interface CayleyPicture {
  readonly graph: CayleyView;
  /** In edge lengths. */
  readonly points: readonly Point[];
  readonly path: readonly number[];
}

/** A larger graph has dots for its vertices. */
const MOST_LABELS = 32;
const LABEL_SIZE = 17;
const DOT_SIZE = 6;
const STROKES = [undefined, 'dashed', 'dotted', 'bold'] as const;

export function drawCayley({ graph: { vertices, edges }, points, path }: CayleyPicture): Drawing {
  const isLabelled = vertices.length <= MOST_LABELS;
  const bare = vertices.map((vertex, i) => {
    const isEnd = i === 0 || i === path.at(-1);
    const frame = i === path.at(-1) && path.length > 1 ? 'double' : 'round';
    return isLabelled || isEnd
      ? text([vertex], undefined, { size: LABEL_SIZE, frame })
      : text([], undefined, { size: DOT_SIZE, frame, title: vertex.text });
  });
  const unit = isLabelled ? unitFor(bare, points) : 46;
  const nodes = bare.map((node, i): TextShape => ({
    ...node,
    at: [points[i][0] * unit, points[i][1] * unit],
  }));
  const letters = [...new Set(edges.map(({ letter }) => letter))];
  const edgeOf = (letter: string, course: readonly Point[], style?: LineStyle): LineShape => {
    const i = letters.indexOf(letter);
    return line(course, { ...style, stroke: STROKES[i % STROKES.length], tone: hue(i), title: letter });
  };

  // An edge and its way back under the same letter are one line.
  const isTwoWay = ({ from, to, letter }: CayleyView['edges'][number]): boolean =>
    from !== to && edges.some((other) => other.from === to && other.to === from && other.letter === letter);
  const bundles = new Map<string, CayleyView['edges'][number][]>();
  for (const edge of edges.filter((each) => !isTwoWay(each) || each.from < each.to)) {
    const key = [edge.from, edge.to].sort((a, b) => a - b).join();
    bundles.set(key, [...(bundles.get(key) ?? []), edge]);
  }
  const neighboursOf = (vertex: number): TextShape[] =>
    edges.flatMap(({ from, to }) =>
      from === to ? [] : from === vertex ? [nodes[to]] : to === vertex ? [nodes[from]] : [],
    );
  const lines = [...bundles.values()].flatMap((bundle) =>
    bundle.map((edge, i) => {
      const [from, to] = [nodes[edge.from], nodes[edge.to]];
      const bend = (i - (bundle.length - 1) / 2) * (edge.from < edge.to ? 24 : -24);
      const through =
        from === to
          ? loop(from, (i + 1) / (bundle.length + 1), neighboursOf(edge.from))
          : [bent(from.at, to.at, bend)];
      const course = [rim(from, through[0]), ...through, rim(to, through.at(-1)!)];
      return edgeOf(edge.letter, course, { curved: true, arrow: isTwoWay(edge) ? 'line' : 'step' });
    }),
  );
  const traced = path
    .slice(1)
    .flatMap((to, i) =>
      to < 0 || path[i] < 0
        ? []
        : [line([nodes[path[i]].at, nodes[to].at], { stroke: 'band', tone: 'changed' })],
    );
  const picture = [...lines, ...nodes];
  const sample = (letter: string, course: Point[]): LineShape => {
    const hasHeads = edges.some((edge) => edge.letter === letter && !isTwoWay(edge));
    return edgeOf(letter, course, { arrow: hasHeads ? 'step' : 'line' });
  };
  return [...traced, ...picture, ...legend(letters, sample, picture)];
}

/** The least edge length at which no two labels touch, and an arrow fits between neighbours. */
function unitFor(nodes: readonly TextShape[], points: readonly Point[]): number {
  let unit = 72;
  for (const [i, a] of nodes.entries())
    for (const [j, b] of nodes.slice(0, i).entries()) {
      const [dx, dy] = [0, 1].map((axis) => Math.abs(points[i][axis] - points[j][axis]));
      const gap = Math.hypot(dx, dy) > 0.8 ? 26 : 5;
      unit = Math.max(unit, Math.min(((a.width + b.width) / 2 + gap) / dx, (a.height + gap) / dy, 200));
    }
  return unit;
}

function bent([x0, y0]: Point, [x1, y1]: Point, by: number): Point {
  const length = Math.hypot(x1 - x0, y1 - y0) || 1;
  return [(x0 + x1) / 2 + ((y0 - y1) * by) / length, (y0 + y1) / 2 + ((x1 - x0) * by) / length];
}

/** Loops share the widest angle between the other edges; this one stands at the given part of it. */
function loop({ at: [x, y], width }: TextShape, part: number, neighbours: readonly TextShape[]): Point[] {
  const taken = neighbours.map(({ at }) => Math.atan2(at[1] - y, at[0] - x)).sort((a, b) => a - b);
  const gaps = taken.map((from, i) => ({ from, span: (taken[i + 1] ?? taken[0] + 2 * Math.PI) - from }));
  const { from, span } = gaps.sort((a, b) => b.span - a.span)[0] ?? { from: 0, span: 2 * Math.PI };
  const angle = from + part * span;
  const reach = 42 + Math.abs(Math.cos(angle)) * Math.max(0, width / 2 - 13);
  return [-0.5, 0, 0.5].map((turn) => [
    x + reach * Math.cos(angle + turn),
    y + reach * Math.sin(angle + turn),
  ]);
}

function legend(
  letters: readonly string[],
  sample: (letter: string, course: Point[]) => LineShape,
  picture: Drawing,
): Drawing {
  const box = boundsOf(picture);
  const y = box.y + box.height + 24;
  let x = box.x;
  return letters.flatMap((letter): Drawing => {
    const label = text([{ math: letter }]);
    const start = x + label.width + 6;
    x = start + 52;
    return [
      { ...label, at: [start - 6 - label.width / 2, y] },
      sample(letter, [
        [start, y],
        [start + 34, y],
      ]),
    ];
  });
}

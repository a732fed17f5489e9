import type { Drawing, LineShape, LineStyle, Point } from '../../core/formats/print/drawing.ts';
import { boundsOf } from '../../core/formats/print/geometry.ts';
import type { CayleyView } from '../../worker/features/structure/structure.calls.ts';
import { routesOf } from '../diagram/routes.ts';
import { hue, line, text } from '../diagram/shapes.ts';
import { spacedOut } from '../diagram/stress.ts';

export interface CayleyPicture {
  readonly graph: CayleyView;
  /** In edge lengths. */
  readonly points: readonly Point[];
  /** The vertices and the edges of a traced word. */
  readonly path: readonly number[];
  readonly taken: readonly number[];
}

/** A larger graph has dots for its vertices. */
const MOST_LABELS = 32;
const FEW = 12;
/** The least length of an edge. */
const UNIT = { few: 112, labels: 72, dots: 46 };
const LABEL_SIZE = 17;
const DOT_SIZE = 6;
const STROKES = [undefined, 'dashed', 'dotted', 'bold'] as const;

export function drawCayley({ graph: { vertices, edges }, points, path, taken }: CayleyPicture): Drawing {
  const isLabelled = vertices.length <= MOST_LABELS;
  const bare = vertices.map((vertex, i) => {
    const isEnd = i === 0 || i === path.at(-1);
    const frame = i === path.at(-1) && path.length > 1 ? 'double' : 'round';
    return isLabelled || isEnd
      ? text([vertex], undefined, { size: LABEL_SIZE, frame })
      : text([], undefined, { size: DOT_SIZE, frame, title: vertex.text });
  });
  const unit = vertices.length <= FEW ? UNIT.few : isLabelled ? UNIT.labels : UNIT.dots;
  const nodes = spacedOut(bare, points, unit);
  const letters = [...new Set(edges.map(({ letter }) => letter))];
  const edgeOf = (letter: string, course: readonly Point[], style?: LineStyle): LineShape => {
    const i = letters.indexOf(letter);
    return line(course, { ...style, stroke: STROKES[i % STROKES.length], tone: hue(i), title: letter });
  };

  // An edge and its way back under the same letter are one line.
  const isTwoWay = ({ from, to, letter }: CayleyView['edges'][number]): boolean =>
    from !== to && edges.some((other) => other.from === to && other.to === from && other.letter === letter);
  const drawn = edges.filter((edge) => !isTwoWay(edge) || edge.from < edge.to);
  const routes = routesOf(nodes, drawn);
  const lines = drawn.map((edge, i) =>
    edgeOf(edge.letter, routes[i].points, { curved: true, arrow: isTwoWay(edge) ? 'line' : 'step' }),
  );
  const walked = [...new Set(taken)].flatMap((i) => edges[i] ?? []);
  const traced = drawn.flatMap((edge, i) => {
    const isTaken = walked.some(
      (step) =>
        step === edge ||
        (isTwoWay(edge) && step.letter === edge.letter && step.from === edge.to && step.to === edge.from),
    );
    const course = [nodes[edge.from].at, ...routes[i].points.slice(1, -1), nodes[edge.to].at];
    return isTaken ? [line(course, { stroke: 'band', weight: 10, tone: 'changed', curved: true })] : [];
  });
  const picture = [...lines, ...nodes];
  const sample = (letter: string, course: Point[]): LineShape => {
    const hasHeads = edges.some((edge) => edge.letter === letter && !isTwoWay(edge));
    return edgeOf(letter, course, { arrow: hasHeads ? 'step' : 'line' });
  };
  return [...traced, ...picture, ...legend(letters, sample, picture)];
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

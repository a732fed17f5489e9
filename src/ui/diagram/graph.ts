import { Graph, layout } from '@dagrejs/dagre';
import type {
  Drawing,
  GraphPicture,
  LineStyle,
  Point,
  Shape,
  TextShape,
} from '../../core/formats/print/drawing.ts';
import { NOTE_SIZE } from './measure.ts';
import { beside, line, rim, text } from './shapes.ts';

const LOOP_REACH = 34;

/**
 * A layered drawing of a directed graph, whose last shapes are the nodes. Edges are arrows unless they say otherwise;
 * loops and parallel edges work.
 */
export function drawGraph({ nodes, edges, direction = 'down' }: GraphPicture): Drawing {
  const graph = new Graph({ multigraph: true });
  graph.setGraph({
    rankdir: direction === 'down' ? 'TB' : 'LR',
    nodesep: 22,
    edgesep: 12,
    ranksep: direction === 'down' ? 42 : 34,
  });
  // The layout keeps nodes in plain objects, so it is given numbers and not the users' names.
  const numbers = new Map(nodes.map(({ id }, i) => [id, i]));
  const labels = nodes.map((node) => text(node.label, undefined, node));
  const notes = edges.map(
    ({ label, tone, item }) => label && text(label, undefined, { size: NOTE_SIZE, tone, item }),
  );

  // Loops nest beside their node, across the flow, and it makes room for them on both sides.
  const across = direction === 'down' ? 'width' : 'height';
  const reach = labels.map(() => 0);
  const loopReach = edges.map(({ from, to }, i) => {
    if (from !== to) return 0;
    const node = numbers.get(from)!;
    const own = reach[node] + LOOP_REACH;
    reach[node] = own + (notes[i]?.[across] ?? -LOOP_REACH / 2);
    return own;
  });
  for (const [i, label] of labels.entries()) {
    const spare = reach[i] > 0 ? 12 : 0;
    graph.setNode(`n${i}`, {
      width: label.width + spare,
      height: label.height + spare,
      [across]: label[across] + 2 * reach[i],
    });
  }
  const handles = edges.map(({ from, to }, i) => ({
    v: `n${numbers.get(from)}`,
    w: `n${numbers.get(to)}`,
    name: `e${i}`,
  }));
  for (const [i, handle] of handles.entries()) {
    const { width = 0, height = 0 } = notes[i] ?? {};
    if (handle.v !== handle.w) graph.setEdge(handle, { width, height, labelpos: 'r', labeloffset: 6 });
  }
  if (nodes.length > 0) layout(graph);

  const placed = labels.map((label, i): TextShape => {
    const { x, y } = graph.node(`n${i}`) as Spot;
    return { ...label, at: [x, y] };
  });
  const arrows = edges.flatMap(({ from, to, ...style }, i): Shape[] => {
    const [source, target] = [placed[numbers.get(from)!], placed[numbers.get(to)!]];
    const note = notes[i];
    if (source === target) return loop(source, loopReach[i], across, note, style);
    const route = graph.edge(handles[i]) as Route;
    const through = route.points.slice(1, -1).map(({ x, y }): Point => [x, y]);
    const noted = note ? passThrough(between(source, through, target), [route.x, route.y]) : undefined;
    const drawn = curve(source, noted?.through ?? through, target, style);
    return note && noted ? [drawn, beside(note, line(noted.tangent), [route.x, route.y])] : [drawn];
  });
  return [...arrows, ...placed];
}

interface Spot {
  readonly x: number;
  readonly y: number;
}

interface Route extends Spot {
  readonly points: readonly Spot[];
}

function curve(source: TextShape, through: readonly Point[], target: TextShape, style: LineStyle): Shape {
  return line(between(source, through, target), { arrow: 'step', curved: true, ...style });
}

function between(source: TextShape, through: readonly Point[], target: TextShape): Point[] {
  return [rim(source, through[0]), ...through, rim(target, through.at(-1)!)];
}

/**
 * A B-spline cuts its corners, and so would run through the room that was left for a note. The control point next to
 * the note moves outwards until the curve passes through where it was.
 */
function passThrough(
  points: readonly Point[],
  [noteX, noteY]: Point,
): { through: Point[]; tangent: Point[] } {
  const through = points.slice(1, -1);
  const distances = through.map(([x, y]) => Math.hypot(x - noteX, y - noteY));
  const i = distances.indexOf(Math.min(...distances));
  const [[ax, ay], [x, y], [bx, by]] = points.slice(i, i + 3);
  const [dx, dy] = [bx - ax, by - ay];
  return {
    through: through.with(i, [(6 * x - ax - bx) / 4, (6 * y - ay - by) / 4]),
    tangent: [
      [x - dx, y - dy],
      [x + dx, y + dy],
    ],
  };
}

/** To the right of the node, or above it. */
function loop(
  node: TextShape,
  reach: number,
  across: 'width' | 'height',
  note: TextShape | undefined,
  style: LineStyle,
): Shape[] {
  const [x, y] = node.at;
  const far = node[across] / 2 + reach;
  const point = (out: number, along: number): Point =>
    across === 'width' ? [x + out, y + along] : [x + along, y - out];
  const drawn = curve(node, [point(far - 6, -26), point(far, 0), point(far - 6, 26)], node, style);
  return note ? [drawn, { ...note, at: point(far + 3 + note[across] / 2, 0) }] : [drawn];
}

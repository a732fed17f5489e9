import type { Drawing, Shape, TextShape } from '../../core/formats/print/drawing.ts';
import { boundsOf } from '../../core/formats/print/geometry.ts';
import type { AutomatonView } from '../../worker/features/structure/automaton-view.ts';
import { drawGraph } from '../diagram/graph.ts';
import { NOTE_SIZE } from '../diagram/measure.ts';
import { alongside, placeNotes } from '../diagram/notes.ts';
import { around, DIRECTIONS } from '../diagram/room.ts';
import { freeSide, routesOf } from '../diagram/routes.ts';
import { line, segment, text } from '../diagram/shapes.ts';
import { spacedOut, stressLayout } from '../diagram/stress.ts';

type Automaton = NonNullable<AutomatonView['drawn']>;

const EDGE_LENGTH = 88;
/** A drawing of up to this size is shown without shrinking much. */
const COMFORTABLE = 460;

/** In layers, unless they would come out small and a much smaller free layout has room for every letter. */
export function drawAutomaton(automaton: Automaton): Drawing {
  const [layers] = [layered(automaton, 'down'), layered(automaton, 'right')].sort(
    (a, b) => sizeOf(a) - sizeOf(b),
  );
  if (sizeOf(layers) <= COMFORTABLE) return layers;
  const loose = free(automaton);
  return loose && 1.2 * sizeOf(loose) < sizeOf(layers) ? loose : layers;
}

/** A panel is wider than high, and the stage much wider. */
function sizeOf(drawing: Drawing): number {
  const { width, height } = boundsOf(drawing);
  return Math.max(0.65 * width, height);
}

function layered({ names, edges }: Automaton, direction: 'down' | 'right'): Drawing {
  const drawing = drawGraph({
    direction,
    nodes: names.map((name, i) => ({ id: String(i), label: [name], frame: 'round' })),
    edges: edges.map(({ from, to, letters }) => ({
      from: String(from),
      to: String(to),
      label: [{ math: letters }],
    })),
  });
  return [...drawing, entrance(drawing.at(-names.length) as TextShape, Math.PI)];
}

function free({ names, edges }: Automaton): Drawing | undefined {
  const labels = names.map((name) => text([name], undefined, { frame: 'round' }));
  const states = spacedOut(labels, stressLayout(names.length, edges), EDGE_LENGTH);
  const routes = routesOf(states, edges);
  const wishes = edges.map(({ letters }, i) =>
    alongside(routes[i], text([{ math: letters }], undefined, { size: NOTE_SIZE + 2 })),
  );
  const { notes, crowded } = placeNotes(wishes, states, routes);
  if (crowded) return undefined;
  const side = freeSide(states[0], routes, [...states.slice(1), ...notes], [Math.PI, ...DIRECTIONS]);
  return [
    ...routes.map(({ points }) => line(points, { arrow: 'step', curved: true })),
    ...notes,
    ...states,
    entrance(states[0], side),
  ];
}

function entrance(start: TextShape, angle: number): Shape {
  return segment(around(start, angle, 26), around(start, angle, 3), {
    arrow: 'step',
    tone: 'accent',
    stroke: 'bold',
  });
}

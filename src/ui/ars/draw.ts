import type { Highlight } from '../../core/search/ars/answer.ts';
import type { LineShape, Point, TextShape, Tone } from '../../core/formats/print/drawing.ts';
import type { ArsView } from '../../worker/features/ars/ars.calls.ts';
import { NOTE_SIZE } from '../diagram/measure.ts';
import { alongside, placeNotes, type Wish } from '../diagram/notes.ts';
import { around, DIRECTIONS } from '../diagram/room.ts';
import { routesOf } from '../diagram/routes.ts';
import { line, text } from '../diagram/shapes.ts';

export interface Picture {
  readonly elements: readonly TextShape[];
  readonly arrows: readonly LineShape[];
  /** Behind the steps that close a diagram, so that they differ from its peak by more than colour. */
  readonly bands: readonly LineShape[];
  /** Labels and numbers. */
  readonly notes: readonly TextShape[];
}

const NUMBER_SIZE = 16;
const WEIGHT = { step: 1, witness: 1.9, band: 9 };

export function drawArs(graph: ArsView, at: readonly Point[], highlight: Highlight): Picture {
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
  const routes = routesOf(elements, graph.edges);
  const arrows = graph.edges.map(({ id, second }, i) =>
    line(routes[i].points, {
      arrow: 'step',
      curved: true,
      tone: toneOf(id),
      stroke: second ? 'dashed' : undefined,
      weight: toneOf(id) === 'muted' ? WEIGHT.step : WEIGHT.witness,
    }),
  );
  const bands = graph.edges.flatMap(({ id }, i) =>
    closing.includes(id)
      ? line(routes[i].points, { curved: true, tone: 'good', stroke: 'band', weight: WEIGHT.band })
      : [],
  );

  const labels = graph.edges.flatMap(({ id, label }, i) => {
    const rank = edgeNumbers?.[id];
    const words = rank === undefined ? label : `${label ?? ''} [${rank}]`.trim();
    return words === undefined
      ? []
      : alongside(routes[i], text([words], undefined, { size: NOTE_SIZE, tone: toneOf(id) }));
  });
  const numbers = elements.flatMap((element, i) => {
    const number = elementNumbers?.[i];
    return number === undefined ? [] : numberBeside(element, number, at);
  });
  return { elements, arrows, bands, notes: placeNotes([...labels, ...numbers], elements, routes).notes };
}

/** The first element of a row has its number on the left, and any other on the right, if there is room. */
function numberBeside(element: TextShape, number: number, all: readonly Point[]): Wish {
  const note = text([`${number}`], undefined, { size: NUMBER_SIZE, tone: 'accent' });
  const row = all.filter(([, y]) => y === element.at[1]).map(([x]) => x);
  const outwards = row.length > 1 && element.at[0] === Math.min(...row) ? Math.PI : 0;
  const spots = [outwards, Math.PI - outwards, ...DIRECTIONS].map((angle) => {
    const extent = Math.abs(Math.cos(angle)) > 0.9 ? note.width : Math.max(note.width, note.height);
    return around(element, angle, 5 + extent / 2);
  });
  return { note, spots };
}

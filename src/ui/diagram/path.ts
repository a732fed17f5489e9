import type { Drawing, GraphPicture, Shape, TextShape } from '../../core/formats/print/drawing.ts';
import { NOTE_SIZE } from './measure.ts';
import { arrow, beside, text } from './shapes.ts';

const GAP = { across: 44, down: 34 };
/** The picture has about this many rows for each column, since terms are wider than high. */
const ROWS_A_COLUMN = 2.5;
const LEAST_ROWS = 5;

/** Each edge leads from one node to the next. */
export function isPath({ nodes, edges }: GraphPicture): boolean {
  return (
    edges.length === nodes.length - 1 &&
    edges.every(({ from, to }, i) => from === nodes[i].id && to === nodes[i + 1].id)
  );
}

/** A path that goes down and up in columns, so that its end is in sight. The last shapes are the nodes. */
export function drawPath({ nodes, edges }: GraphPicture): Drawing {
  const labels = nodes.map((node) => text(node.label, undefined, node));
  const rows = Math.max(LEAST_ROWS, Math.ceil(Math.sqrt(ROWS_A_COLUMN * nodes.length)));
  const pitch = Math.max(...labels.map(({ height }) => height)) + GAP.down;
  const placed: TextShape[] = [];
  for (let column = 0, left = 0; placed.length < labels.length; column++) {
    const members = labels.slice(placed.length, placed.length + rows);
    const width = Math.max(...members.map((label) => label.width));
    for (const [i, label] of members.entries())
      placed.push({ ...label, at: [left + width / 2, pitch * (column % 2 === 0 ? i : rows - 1 - i)] });
    left += width + GAP.across;
  }
  const arrows = edges.flatMap(({ from: _from, to: _to, ...style }, i): Shape[] => {
    const { label, tone, item } = style;
    const drawn = arrow(placed[i], placed[i + 1], style);
    return label
      ? [drawn, beside(text(label, undefined, { size: NOTE_SIZE, tone, item }), drawn, 'right')]
      : [drawn];
  });
  return [...arrows, ...placed];
}

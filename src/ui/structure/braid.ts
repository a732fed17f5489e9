import type { Drawing, Point, Shape, Tone } from '../../core/formats/print/drawing.ts';
import type { BraidsView, BraidView } from '../../worker/features/structure/structure.calls.ts';
import { hue, line, moved, rectangle, segment, text } from '../diagram/shapes.ts';

export interface BraidPicture {
  readonly strands: number;
  readonly start: BraidView;
  readonly step?: BraidsView['steps'][number];
}

const COLUMN = 46;
const SPACING = 30;
const LEAD = 16;
const SAMPLES = 16;
/** The samples on either side of the middle that a strand leaves out where it passes under. */
const GAP = 2;

/** The word before a step above the word after it, with the stretch that moves tinted in both. */
export function drawBraids({ strands, start, step }: BraidPicture): Drawing {
  if (!step) return drawBraid(strands, start, 'inner');
  const height = (strands - 1) * SPACING + 44;
  const [from, to] = step.before.window!.map((letter) => xOf(step.before, letter));
  const middle = (from + to) / 2;
  const label = text(step.rule, undefined, { size: 18, item: step.id });
  return [
    ...drawBraid(strands, step.before, 'inner'),
    segment([middle, height + 2], [middle, height + 34], { arrow: 'step', item: step.id }),
    { ...label, at: [middle + 12 + label.width / 2, height + 18] },
    ...moved(drawBraid(strands, step.after, 'changed'), 0, height + 56),
  ];
}

function xOf({ letters }: BraidView, letter: number): number {
  return COLUMN * letters.slice(0, letter).flatMap(({ crossings }) => crossings).length;
}

function drawBraid(strands: number, braid: BraidView, tone: Tone): Drawing {
  const { letters, window } = braid;
  const crossings = letters.flatMap((letter) => letter.crossings);
  const bottom = (strands - 1) * SPACING;
  const end = Math.max(1, crossings.length) * COLUMN;
  const shapes: Shape[] = [];
  if (window) {
    const [left, right] = window.map((letter) => xOf(braid, letter));
    shapes.push(rectangle([left - 2, -12], [right + 2, bottom + 40], { tone }));
  }
  for (let strand = 0; strand < strands; strand++) {
    let row = strand;
    const pieces: Point[][] = [[[-LEAD, row * SPACING]]];
    for (const [column, crossing] of crossings.entries()) {
      const upper = Math.abs(crossing) - 1;
      const move = row === upper ? 1 : row === upper + 1 ? -1 : 0;
      if (move === 0) continue;
      for (let i = 0; i <= SAMPLES; i++) {
        const isHidden = move * crossing < 0 && Math.abs(i - SAMPLES / 2) < GAP;
        const part = i / SAMPLES;
        if (!isHidden)
          pieces
            .at(-1)!
            .push([(column + part) * COLUMN, (row + (move * (1 - Math.cos(part * Math.PI))) / 2) * SPACING]);
        else if (i === SAMPLES / 2) pieces.push([]);
      }
      row += move;
    }
    pieces.at(-1)!.push([end + LEAD, row * SPACING]);
    shapes.push(...pieces.map((piece) => line(piece, { stroke: 'bold', tone: hue(strand) })));
    for (const [x, y] of [
      [-LEAD - 9, strand],
      [end + LEAD + 9, row],
    ])
      shapes.push(text([String(strand + 1)], [x, y * SPACING], { size: 15, tone: hue(strand) }));
  }
  const names = letters.map(({ text: name }, i) =>
    text([{ math: name }], [(xOf(braid, i) + xOf(braid, i + 1)) / 2, bottom + 24]),
  );
  return [...shapes, ...(letters.length > 0 ? names : [text([{ math: 'ε' }], [end / 2, bottom + 24])])];
}

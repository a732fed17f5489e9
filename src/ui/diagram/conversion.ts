import type { ConversionPicture, PictureStep } from '../../core/formats/print/conversion-picture.ts';
import type { Drawing, Shape, TextShape } from '../../core/formats/print/drawing.ts';
import { NOTE_SIZE } from './measure.ts';
import { arrow, beside, segment, text } from './shapes.ts';
import { clearPeakArrows, type Obstacle, offsetOf, spread } from './spread.ts';

/** A step leaves this much between the lines of its terms, for its notes; a step of the peak drops further. */
const DROP = { step: 44, peak: 80, depth: 14 };
/** The least width of a step that falls or rises, the least length of a level one, and the least width of a peak and of a conversion on its own. */
const RUN = { sloped: 28, level: 54, peak: 190, alone: 300 };
const NOTE_AIR = 5;

/** Terms stand from left to right, at heights that follow their depths, as close together as their labels allow. */
export function drawConversion(picture: ConversionPicture): Drawing {
  const { terms, steps, peak } = picture;
  const measured = terms.map((term) => text(term.label, undefined, term));
  const heightOf = heights(picture, measured);
  const ys = terms.map(({ depth }) => heightOf.get(depth)!);
  const labels = measured.map((label, i): TextShape => ({ ...label, at: [0, ys[i]] }));
  const topY = peak ? heightOf.get(peak.top.depth)! : 0;
  const middle = peak?.middle;

  const obstacles = [
    ...labels.map(({ width, height }, i) => roomOf(i, ys[i], height, width / 2, width / 2)),
    ...steps.flatMap((step, i) => noteRooms(step, i, labels[i], labels[i + 1])),
    ...(middle ? spokeRooms(middle, middle.to, topY, labels[middle.to]) : []),
  ];
  const least = steps.map((step, i) =>
    Math.max(
      ys[i] === ys[i + 1] ? levelRun(step, labels[i], labels[i + 1]) : RUN.sloped,
      (peak ? RUN.peak : RUN.alone) / Math.max(steps.length, peak ? 1 : 2),
    ),
  );
  const gaps = spread(ys, obstacles, least);
  // The top leans towards the lower end, so that the longer step is steep and the conversion need not avoid it far.
  const [leftDrop, rightDrop] = [ys[0], ys.at(-1)!].map((y) => Math.max(DROP.peak, y - topY));
  const lean = rightDrop / (leftDrop + rightDrop);
  const topX = (): number => (middle ? offsetOf(gaps, middle.to) : offsetOf(gaps, steps.length) * lean);
  if (peak) clearPeakArrows(gaps, ys, obstacles, topX, topY);

  const placed = labels.map((label, i): TextShape => ({ ...label, at: [offsetOf(gaps, i), ys[i]] }));
  // Notes stand under the slopes, outside a valley.
  const shapes = steps.flatMap((step, i) =>
    drawStep(step, placed[i], placed[i + 1], ys[i] < ys[i + 1] ? 'left' : 'right'),
  );
  if (!peak) return [...shapes, ...placed];
  const [first, last] = [placed[0], placed.at(-1)!];
  const [one, other] = [peak.top, peak.twin ?? peak.top].map((term) =>
    text(term.label, [topX(), topY], term),
  );
  // Two arrangements of the top stand side by side, and so do the top and the level end of a cliff.
  const spacing = (a: TextShape, b: TextShape): number => (a.width + b.width) / 2 + RUN.level;
  const x =
    first.at[1] === topY
      ? Math.max(topX(), spacing(first, one))
      : last.at[1] === topY
        ? Math.min(topX(), last.at[0] - spacing(one, last))
        : topX();
  const half = peak.twin ? spacing(one, other) / 2 : 0;
  const top: TextShape = { ...one, at: [x - half, topY] };
  const twin: TextShape = { ...other, at: [x + half, topY] };
  // Where both steps give the same term, they leave the top side by side.
  const apart = steps.length > 0 ? 0 : 8;
  const shifted = (label: TextShape, dx: number): TextShape => ({
    ...label,
    at: [label.at[0] + dx, label.at[1]],
  });
  return [
    ...drawStep(peak.left, shifted(top, -apart), shifted(first, -apart), 'left'),
    ...drawStep(peak.right, shifted(twin, apart), shifted(last, apart), 'right'),
    ...(peak.twin ? [...drawStep({ arrow: 'line', label: [{ math: '∼' }] }, top, twin, 'right'), twin] : []),
    ...(middle ? drawStep(middle, top, placed[middle.to], 'right') : []),
    ...shapes,
    top,
    ...placed,
  ];
}

export function noteOf({ label, tone, item, title, key }: PictureStep): TextShape | undefined {
  return label && text(label, undefined, { size: NOTE_SIZE, item, title, tone, key: key && `note ${key}` });
}

export function drawStep(step: PictureStep, from: TextShape, to: TextShape, side: 'left' | 'right'): Shape[] {
  const drawn = step.backwards ? arrow(to, from, step) : arrow(from, to, step);
  const axis = from.at[1] === to.at[1] ? drawn : segment(from.at, to.at);
  const note = noteOf(step);
  return note ? [drawn, beside(note, axis, side)] : [drawn];
}

/** Neighbouring depths are only a little apart, unless a step needs room between them. */
function heights({ terms, peak }: ConversionPicture, labels: readonly TextShape[]): Map<number, number> {
  const drops = terms
    .slice(1)
    .map(({ depth }, i) => [
      terms[i].depth,
      depth,
      DROP.step + Math.max(labels[i].height, labels[i + 1].height),
    ]);
  if (peak) for (const { depth } of terms) drops.push([peak.top.depth, depth, DROP.peak]);
  const depths = [...new Set([...terms, ...(peak ? [peak.top] : [])].map(({ depth }) => depth))];
  const ys = new Map<number, number>();
  let y = -DROP.depth;
  for (const depth of depths.sort((a, b) => a - b)) {
    y += DROP.depth;
    for (const [a, b, drop] of drops)
      if (a !== b && Math.max(a, b) === depth) y = Math.max(y, ys.get(Math.min(a, b))! + drop);
    ys.set(depth, y);
  }
  return ys;
}

function levelRun(step: PictureStep, from: TextShape, to: TextShape): number {
  return (from.width + to.width) / 2 + Math.max(RUN.level, (noteOf(step)?.width ?? 0) + 8 * NOTE_AIR);
}

export function roomOf(at: number, y: number, height: number, left: number, right: number): Obstacle {
  return { at, top: y - height / 2, bottom: y + height / 2, left, right };
}

/** All the places where `drawStep` may put a step's note, whatever its slope comes to be. */
export function noteRooms(
  step: PictureStep,
  i: number,
  from: TextShape,
  to: TextShape,
  drop = DROP.step,
): Obstacle[] {
  const note = noteOf(step);
  if (!note) return [];
  const [y, fall] = [(from.at[1] + to.at[1]) / 2, Math.sign(to.at[1] - from.at[1])];
  const band = { at: i + 0.5, top: y - (fall === 0 ? 0 : note.height / 2), bottom: y + drop / 2 };
  // A level step is seen only between its terms, whose widths move its middle.
  const shift = (from.width - to.width) / 4;
  if (fall === 0) return [{ ...band, left: note.width / 2 - shift, right: note.width / 2 + shift }];
  const reach = note.width + NOTE_AIR;
  return [{ ...band, left: fall > 0 ? reach : 0, right: fall > 0 ? 0 : reach }];
}

/** The step straight down from the top, and its note. */
function spokeRooms(step: PictureStep, at: number, topY: number, end: TextShape): Obstacle[] {
  const note = noteOf(step);
  const shaft = { at, top: topY + DROP.peak / 3, bottom: end.at[1] - end.height, left: 0, right: 0 };
  return note ? [shaft, roomOf(at, (topY + end.at[1]) / 2, note.height, 0, note.width + NOTE_AIR)] : [shaft];
}

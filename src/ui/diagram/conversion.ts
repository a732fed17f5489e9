import type { ConversionPicture, PictureStep } from '../../core/formats/conversion-picture.ts';
import type { Drawing, Shape, TextShape } from '../../core/formats/drawing.ts';
import { NOTE_SIZE } from './measure.ts';
import { arrow, beside, text } from './shapes.ts';
import { placeOf, spread, within, type Obstacle } from './spread.ts';

/** The least drop of a step, of a step of the peak, and from one depth to the next. */
const DROP = { step: 62, peak: 84, depth: 14 };
/** The least width of a step that falls or rises, and the least length of a level one. */
const RUN = { sloped: 24, level: 54 };
const NOTE_AIR = 6;

/** Terms stand from left to right, at heights that follow their depths, as close together as their labels allow. */
export function drawConversion(picture: ConversionPicture): Drawing {
  const { terms, steps, peak } = picture;
  const heightOf = heights(picture);
  const ys = terms.map(({ depth }) => heightOf.get(depth)!);
  const labels = terms.map((term) => text(term.label, undefined, term));
  const notes = steps.map((step) => noteOf(step));
  const counterNotes = steps.map(counterNoteOf);
  // Notes stand under the slopes, outside a valley.
  const sides = steps.map((_, i) => (ys[i] < ys[i + 1] ? 'left' : 'right'));

  const obstacles: Obstacle[] = [
    ...labels.map(({ width, height }, i) => around(i, ys[i], height, width / 2, width / 2)),
    ...notes.flatMap((note, i) => (note ? noteRoom(note, i, ys[i], ys[i + 1]) : [])),
    ...counterNotes.flatMap((note, i) =>
      note ? opposite(noteRoom(note, i, ys[i], ys[i + 1]), (ys[i] + ys[i + 1]) / 2) : [],
    ),
  ];
  const least = steps.map((_, i) =>
    ys[i] === ys[i + 1]
      ? (labels[i].width + labels[i + 1].width) / 2 +
        Math.max(RUN.level, Math.max(notes[i]?.width ?? 0, counterNotes[i]?.width ?? 0) + 4 * NOTE_AIR)
      : RUN.sloped,
  );
  const topY = peak ? heightOf.get(peak.top.depth)! : 0;
  const middle = peak?.middle;
  if (middle) {
    const [bottom, note] = [ys[middle.to] - labels[middle.to].height, noteOf(middle)];
    obstacles.push({ at: middle.to, top: topY, bottom, left: 0, right: 0 });
    if (note)
      obstacles.push(around(middle.to, (topY + ys[middle.to]) / 2, note.height, 0, note.width + NOTE_AIR));
  }
  const gaps = spread(ys, obstacles, least);
  const topX = (): number => (middle ? placeOf(gaps, middle.to) : placeOf(gaps, steps.length) / 2);
  if (peak)
    clearRoof(
      gaps,
      ys,
      obstacles.filter(({ top }) => top > topY),
      topX,
      topY,
    );

  const placed = labels.map((label, i): TextShape => ({ ...label, at: [placeOf(gaps, i), ys[i]] }));
  const shapes = steps.flatMap((step, i) => drawStep(step, placed[i], placed[i + 1], sides[i]));
  if (!peak) return [...shapes, ...placed];
  const top = text(peak.top.label, [topX(), topY], peak.top);
  // Where both steps give the same term, they leave the top side by side.
  const apart = steps.length === 0 ? 8 : 0;
  const shifted = (label: TextShape, dx: number): TextShape => ({
    ...label,
    at: [label.at[0] + dx, label.at[1]],
  });
  return [
    ...drawStep(peak.left, shifted(top, -apart), shifted(placed[0], -apart), 'left'),
    ...drawStep(peak.right, shifted(top, apart), shifted(placed.at(-1)!, apart), 'right'),
    ...(middle ? drawStep(middle, top, placed[middle.to], 'right') : []),
    ...shapes,
    top,
    ...placed,
  ];
}

function noteOf({ label, tone, item, title, key }: PictureStep): TextShape | undefined {
  return label && text(label, undefined, { size: NOTE_SIZE, tone, item, title, key: key && `note ${key}` });
}

function counterNoteOf({ counterLabel, item, title, key }: PictureStep): TextShape | undefined {
  return noteOf({
    arrow: 'line',
    label: counterLabel,
    tone: 'muted',
    item,
    title,
    key: key && `counter ${key}`,
  });
}

function drawStep(step: PictureStep, from: TextShape, to: TextShape, side: 'left' | 'right'): Shape[] {
  const line = step.backwards ? arrow(to, from, step) : arrow(from, to, step);
  const note = noteOf(step);
  const counterNote = counterNoteOf(step);
  if (!note) return [line];
  if (!counterNote) return [line, beside(note, line, side)];
  const [[x0, y0], [x1, y1]] = line.points;
  const [x, y] = beside(counterNote, line, side).at;
  return [line, beside(note, line, side), { ...counterNote, at: [x0 + x1 - x, y0 + y1 - y] }];
}

/** Neighbouring depths are only a little apart, unless a step needs room between them. */
function heights({ terms, peak }: ConversionPicture): Map<number, number> {
  const drops = terms.slice(1).map(({ depth }, i) => [terms[i].depth, depth, DROP.step]);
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

function around(at: number, y: number, height: number, left: number, right: number): Obstacle {
  return { at, top: y - height / 2, bottom: y + height / 2, left, right };
}

/** All the places where `beside` may put a note, whatever the slope of its step comes to be. */
function noteRoom({ width, height }: TextShape, i: number, from: number, to: number): Obstacle {
  const y = (from + to) / 2;
  if (from === to)
    return { at: i + 0.5, top: y, bottom: y + height + NOTE_AIR, left: width / 2, right: width / 2 };
  const [left, right] = from < to ? [width + NOTE_AIR, 0] : [0, width + NOTE_AIR];
  return { at: i + 0.5, top: y - height / 2, bottom: y + height - 1, left, right };
}

/** The same room across the middle of its step. */
function opposite({ at, top, bottom, left, right }: Obstacle, y: number): Obstacle {
  return { at, top: 2 * y - bottom, bottom: 2 * y - top, left: right, right: left };
}

/** Moves the two ends outwards until the steps of the peak pass clear of everything between them. */
function clearRoof(
  gaps: number[],
  ys: readonly number[],
  obstacles: readonly Obstacle[],
  topX: () => number,
  topY: number,
): void {
  const last = gaps.length;
  const inner = obstacles.filter(({ at }) => at > 0.5 && at < last - 0.5);
  for (let round = 0, moved = true; moved && round < 40; round++) {
    moved = false;
    for (const end of [0, last])
      for (const obstacle of inner) {
        const crossing = ys[end] > topY ? within(ys[end], topY, obstacle) : undefined;
        if (!crossing) continue;
        const [x, endX] = [placeOf(gaps, obstacle.at), placeOf(gaps, end)];
        const roof = endX + crossing[1] * (topX() - endX);
        const shortfall = NOTE_AIR + (end === 0 ? roof - x + obstacle.left : x + obstacle.right - roof);
        if (shortfall <= 0) continue;
        gaps[end === 0 ? 0 : last - 1] += shortfall + 1;
        moved = true;
      }
  }
}

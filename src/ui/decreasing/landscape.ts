import { scaleLinear } from 'd3-scale';
import type { PictureStep } from '../../core/formats/print/conversion-picture.ts';
import type { Point, Shape, TextShape } from '../../core/formats/print/drawing.ts';
import { boundsOf, type Box } from '../../core/formats/print/geometry.ts';
import type { Landscape, LandscapeStep } from '../../core/formats/print/landscape.ts';
import type { SinkingView, StepInFocus } from '../../worker/features/decreasing/sinking.calls.ts';
import { plainText } from '../common/Math.tsx';
import { drawStep } from '../diagram/conversion.ts';
import type { FixedScene } from '../diagram/Diagram.tsx';
import { NOTE_SIZE } from '../diagram/measure.ts';
import { best, clearance } from '../diagram/room.ts';
import { line, text } from '../diagram/shapes.ts';
import { spokenConversion } from '../diagram/spoken.ts';
import { isShallow, placeTerms, termsOn } from './layout.ts';

/** What one frame shows besides its conversion. */
export interface Highlights {
  readonly frame: number;
  /** The first frame whose tiles are new. */
  readonly freshFrom?: number;
  readonly focus?: StepInFocus;
  readonly gaps?: SinkingView['gaps'];
}

/** The ground reaches so far below the lowest term. */
const GROUND = 26;

/** The places of all terms, and the box that holds every frame. */
export interface Laid {
  readonly labels: readonly TextShape[];
  readonly box: Box;
}

export function laidOut(landscape: Landscape, pins?: readonly Point[]): Laid {
  const labels = placeTerms(landscape, pins);
  const notes = landscape.steps.flatMap((step, i) => stepShapes(landscape, labels, step, i));
  const box = boundsOf([...labels, ...notes]);
  return { labels, box: { ...box, height: box.height + GROUND / 2 } };
}

/** Law: a term that two frames share is at one place in both. */
export function drawLandscape(
  landscape: Landscape,
  { labels, box }: Laid,
  { frame, freshFrom, focus, gaps = [] }: Highlights,
): FixedScene {
  const { steps, frames, lasting } = landscape;
  const { path } = frames[frame];
  const shown = [...new Set([...lasting, ...path])];
  const standing = new Set(shown.flatMap((step) => [steps[step].from, steps[step].to]));
  const outline = (part: readonly number[]): Point[] =>
    part.length === 0 ? [] : termsOn(landscape, part).map((term) => labels[term].at);

  const tiles = frames
    .slice(1, frame + 1)
    .flatMap(({ tiles: all }, i) =>
      all
        .filter(({ before, after }) => before.length + after.length > 2)
        .map((tile, k) => ({ ...tile, key: `${i} ${k}`, isFresh: i + 1 >= (freshFrom ?? Infinity) })),
    );
  const tiling = tiles.flatMap(({ before, after, key, isFresh }): Shape[] => {
    const tone = 'accent';
    const area: Shape = {
      kind: 'area',
      points: [...outline(before), ...outline(after).reverse()],
      tone,
      opacity: isFresh ? 0.3 : 0.08,
      key: `tile ${key}`,
    };
    return [
      area,
      line(outline(before), {
        tone,
        weight: isFresh ? 1.2 : 0.5,
        stroke: isFresh ? 'dashed' : undefined,
        key: `ghost ${key}`,
      }),
    ];
  });

  const arrows = shown.flatMap((number) => {
    const step = steps[number];
    const style: Partial<PictureStep> =
      (focus && {
        pick: `step ${number}`,
        ...(number === focus.step && { tone: 'accent', stroke: 'bold' }),
      }) ||
      {};
    return stepShapes(landscape, labels, { ...step, ...style }, number);
  });
  const marked = new Map(
    focus && [
      [focus.from, focus.source],
      [focus.to, focus.target],
    ],
  );
  const terms = [...standing].map((term): TextShape => ({
    ...labels[term],
    key: `term ${term}`,
    ...(marked.has(term) && text([marked.get(term)!], labels[term].at, { frame: 'plain' })),
  }));
  const ink = arrows.flatMap((shape) => (shape.kind === 'line' ? pointsAlong(shape.points) : []));
  const taken = [...terms, ...arrows].filter((shape) => shape.kind === 'text');
  const owed = gaps.map(({ term, pair }, i) => {
    const tag = text(['gap'], undefined, {
      size: NOTE_SIZE,
      tone: 'bad',
      frame: 'dashed',
      pick: `gap ${i}`,
      title: `Deduce ${plainText(pair)}`,
    });
    const spots = spotsAround(labels[term], tag).filter(
      ({ at: [x, y] }) => y > box.y && x - tag.width / 2 > box.x && x + tag.width / 2 < box.x + box.width,
    );
    const placed = best(spots, (spot) => clearance(spot, ink, taken), 1);
    taken.push(placed);
    return placed;
  });

  // The terms that have just gone are still named, where there is room.
  const ghosts: TextShape[] = [];
  for (const term of new Set(
    tiles.flatMap(({ before, isFresh }) => (isFresh ? before.map((step) => steps[step].to) : [])),
  ))
    if (!standing.has(term) && clearance(labels[term], ink, [...taken, ...ghosts]) > 0)
      ghosts.push({ ...labels[term], tone: 'muted', key: `term ${term}` });

  const ground = lasting.length > 0 ? [] : [groundUnder(outline(path), labels, box)];
  const byKey = (shapes: readonly Shape[]): Shape[] =>
    shapes.toSorted((a, b) => a.key!.localeCompare(b.key!));
  const ends = focus && [labels[focus.from].at, labels[focus.to].at];
  return {
    drawing: [...ground, ...tiling, ...byKey([...arrows, ...ghosts, ...terms]), ...owed],
    box,
    follow: ends && [(ends[0][0] + ends[1][0]) / 2, (ends[0][1] + ends[1][1]) / 2],
  };
}

function pointsAlong([[x0, y0], [x1, y1]]: readonly Point[]): Point[] {
  return Array.from({ length: 17 }, (_, i) => [x0 + ((x1 - x0) * i) / 16, y0 + ((y1 - y0) * i) / 16]);
}

/** A step that rewrites is an arrow. One that does not is level, with dotted lines to terms of different heights. */
function stepShapes(
  { lasting }: Landscape,
  labels: readonly TextShape[],
  step: LandscapeStep,
  number: number,
): Shape[] {
  const [from, to] = [labels[step.from], labels[step.to]];
  // The key leaves out the kind of step, so that orienting it tilts one line.
  const key = `step ${step.from} ${step.to}${lasting.includes(number) ? ' peak' : ''}`;
  const falls = from.at[1] < to.at[1];
  if (step.arrow !== 'equation' || lasting.includes(number)) {
    const shapes = drawStep(
      { ...step, key },
      from,
      to,
      falls === lasting.includes(number) ? 'right' : 'left',
    );
    return shapes.map((shape) => (shape.kind === 'text' ? betweenLines(shape, from, to) : shape));
  }
  const y = (from.at[1] + to.at[1]) / 2;
  const [[left, ...leftRest], [right, ...rightRest]] = [from, to].map(({ at, width, height }, i): Point[] => {
    const x = at[0] + (isShallow(from, to) ? (i === 0 ? 1 : -1) * (width / 2 + 3) : 0);
    return [
      [x, y],
      [x, at[1] + (isShallow(from, to) ? 0 : (Math.sign(y - at[1]) * height) / 2)],
    ];
  });
  const risers = [
    [left, ...leftRest],
    [right, ...rightRest],
  ].map((points, i) => line(points, { tone: 'muted', stroke: 'dotted', key: `riser ${key} ${i}` }));
  const note = text(step.label ?? [], [(left[0] + right[0]) / 2, y], {
    size: NOTE_SIZE,
    frame: 'plain',
    tone: step.tone,
    item: step.item,
    key: `step~ ${key}`,
  });
  return [...risers, line(falls ? [left, right] : [right, left], { ...step, key }), note];
}

/** The note of a short drop goes level with its middle, where neither term's line of type can hide it. */
function betweenLines(note: TextShape, from: TextShape, to: TextShape): TextShape {
  const [run, fall] = [to.at[0] - from.at[0], to.at[1] - from.at[1]];
  if (isShallow(from, to) || run > 5 * Math.abs(fall) || Math.abs(fall) > 2 * from.height + note.height)
    return note;
  const aside = note.width / 2 + 5 + (NOTE_SIZE / 2.5) * Math.abs(run / fall);
  return { ...note, at: [from.at[0] + run / 2 - Math.sign(fall) * aside, from.at[1] + fall / 2] };
}

/** It has a corner under every term of the scene, so that it can sink smoothly from frame to frame. */
function groundUnder(outline: readonly Point[], labels: readonly TextShape[], box: Box): Shape {
  const height = scaleLinear(
    outline.map(([x]) => x),
    outline.map(([, y]) => y),
  ).clamp(true);
  const xs = [box.x, ...labels.map(({ at: [x] }) => x).sort((a, b) => a - b), box.x + box.width];
  const floor = box.y + box.height;
  return {
    kind: 'area',
    key: 'ground',
    tone: 'muted',
    opacity: 0.2,
    points: [...xs.map((x): Point => [x, height(x)]), [xs.at(-1)!, floor], [xs[0], floor]],
  };
}

/** Above a term, at either side, and below. */
function spotsAround({ at: [x, y], width, height }: TextShape, tag: TextShape): TextShape[] {
  const [dx, dy] = [(width + tag.width) / 2 + 3, (height + tag.height) / 2 + 3];
  return [
    [0, -dy],
    [dx, 0],
    [-dx, 0],
    [0, dy],
    [0, 2 * dy],
  ].map(([u, v]) => ({ ...tag, at: [x + u, y + v] }));
}

/** A conversion in words. */
export function spokenPath(landscape: Landscape, frame: number): string {
  const { path } = landscape.frames[frame];
  return spokenConversion({
    terms: termsOn(landscape, path).map((term) => landscape.terms[term]),
    steps: path.map((step) => landscape.steps[step]),
  });
}

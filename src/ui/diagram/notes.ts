import type { Point, TextShape } from '../../core/formats/print/drawing.ts';
import { best, clearance } from './room.ts';
import type { Route } from './routes.ts';

/** A note, and the spots where it may stand, best first. */
export interface Wish {
  readonly note: TextShape;
  readonly spots: readonly Point[];
}

/** Puts each note on its first free spot. They are `crowded` if one of them found none. */
export function placeNotes(
  wishes: readonly Wish[],
  nodes: readonly TextShape[],
  routes: readonly Route[],
): { notes: TextShape[]; crowded: boolean } {
  const notes: TextShape[] = [];
  const ink = routes.flatMap(({ trace }) => trace);
  let crowded = false;
  for (const { note, spots } of wishes) {
    const room = (at: Point): number => clearance({ ...note, at }, ink, [...nodes, ...notes]);
    const at = best(spots, room, 2);
    crowded ||= room(at) < 0;
    notes.push({ ...note, at });
  }
  return { notes, crowded };
}

/** A note next to a curve: at its middle first, and on its outer side first. */
export function alongside({ trace }: Route, note: TextShape): Wish {
  const { width, height } = note;
  const [start, end] = [trace[0], trace.at(-1)!];
  const spots = [0.5, 0.42, 0.58, 0.34, 0.66].flatMap((part) => {
    const i = Math.floor(part * (trace.length - 1));
    const [[x0, y0], [x1, y1]] = [trace[i], trace[i + 1]];
    const length = Math.hypot(x1 - x0, y1 - y0) || 1;
    const [nx, ny] = [(y1 - y0) / length, (x0 - x1) / length];
    const bulge = nx * (x0 - (start[0] + end[0]) / 2) + ny * (y0 - (start[1] + end[1]) / 2);
    const outer = Math.sign(Math.abs(bulge) > 1 ? bulge : nx * x0 - ny) || 1;
    const distance = (Math.abs(nx) * width + Math.abs(ny) * height) / 2 + 3;
    return [outer, -outer].map((side): Point => [
      (x0 + x1) / 2 + side * nx * distance,
      (y0 + y1) / 2 + side * ny * distance,
    ]);
  });
  return { note, spots };
}

import type { Point, TextShape } from '../../core/formats/print/drawing.ts';
import { rim } from './shapes.ts';

/** The angles at which something may stand beside a node, in order of preference. */
export const DIRECTIONS = [-2, 2, 0, 4, -1, -3, 1, 3].map((i) => (i * Math.PI) / 4);

/** A point at some distance outside a node, in a direction. */
export function around(node: TextShape, angle: number, distance: number): Point {
  const [dx, dy] = [Math.cos(angle), Math.sin(angle)];
  const [x, y] = rim(node, [node.at[0] + dx, node.at[1] + dy]);
  return [x + dx * (distance - 3), y + dy * (distance - 3)];
}

/** The distance from a label to the nearest of some points and other labels; negative where they overlap. */
export function clearance(
  { at: [x, y], width, height }: TextShape,
  points: readonly Point[],
  labels: readonly TextShape[] = [],
): number {
  const gap = ([u, v]: Point, w = 0, h = 0): number =>
    Math.max(Math.abs(u - x) - (width + w) / 2, Math.abs(v - y) - (height + h) / 2);
  return Math.min(
    points.reduce((least, point) => Math.min(least, gap(point)), Infinity),
    ...labels.map((label) => gap(label.at, label.width, label.height)),
  );
}

/** The first candidate with enough room, or else the one with most. */
export function best<T>(candidates: readonly T[], room: (candidate: T) => number, enough: number): T {
  let found = { candidate: candidates[0], room: -Infinity };
  for (const candidate of candidates) {
    const own = room(candidate);
    if (own >= enough) return candidate;
    if (own > found.room) found = { candidate, room: own };
  }
  return found.candidate;
}

import type { Point } from '../../core/formats/print/drawing.ts';

/** Where each arrow key points, in a drawing. */
export const ARROWS: ReadonlyMap<string, Point> = new Map([
  ['ArrowLeft', [-1, 0]],
  ['ArrowRight', [1, 0]],
  ['ArrowUp', [0, -1]],
  ['ArrowDown', [0, 1]],
]);

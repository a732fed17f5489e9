// The measures of a drawing that the page and TikZ share, so that both show the same picture.

import type { AreaShape, Drawing, LineShape, Point, TextShape } from './drawing.ts';
import type { Mark } from './printed.ts';

const WEIGHTS = { plain: 1.5, dashed: 1.5, dotted: 1.8, bold: 2.6, band: 38 };

export function weightOf({ weight, stroke }: LineShape): number {
  return weight ?? WEIGHTS[stroke ?? 'plain'];
}

export function opacityOf({ opacity = 0.09 }: AreaShape): number {
  return opacity;
}

/** The outlines of a label's frame, from the outside in, around its centre. */
export function outlinesOf({ frame, width, height }: TextShape): (Box & { readonly radius: number })[] {
  return (frame === 'double' ? [0, 3] : frame ? [0] : []).map((inset) => ({
    x: inset - width / 2,
    y: inset - height / 2,
    width: width - 2 * inset,
    height: height - 2 * inset,
    radius: frame === 'round' || frame === 'double' ? height / 2 - inset : Math.min(4, height / 2),
  }));
}

/** In font sizes from the middle of a label: its baseline, and the edges of the tint behind a marked piece. */
export const BASELINE = 0.27;
export const HALF_LINE = 0.6;

/** A line under the inner redex, one over the outer, and a dotted one under a change say the same as the colours. */
export const MARK_RULES: readonly { tone: Mark; side: 1 | -1; within: readonly Mark[] }[] = [
  { tone: 'inner', side: 1, within: ['inner', 'overlap'] },
  { tone: 'outer', side: -1, within: ['outer', 'overlap'] },
  { tone: 'changed', side: 1, within: ['changed'] },
];

export interface Box {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** The smallest box around a drawing. */
export function boundsOf(drawing: Drawing): Box {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  const include = ([x, y]: Point, rx: number, ry: number): void => {
    [left, right] = [Math.min(left, x - rx), Math.max(right, x + rx)];
    [top, bottom] = [Math.min(top, y - ry), Math.max(bottom, y + ry)];
  };
  for (const shape of drawing) {
    if (shape.kind === 'text') include(shape.at, shape.width / 2, shape.height / 2);
    else {
      const reach = shape.kind === 'line' && shape.stroke === 'band' ? weightOf(shape) / 2 : 0;
      for (const point of shape.points) include(point, reach, reach);
    }
  }
  return left > right
    ? { x: 0, y: 0, width: 0, height: 0 }
    : { x: left, y: top, width: right - left, height: bottom - top };
}

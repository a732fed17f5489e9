import type { TextShape } from '../../core/formats/print/drawing.ts';

export function widest(labels: readonly TextShape[]): number {
  return Math.max(0, ...labels.map(({ width }) => width));
}

/** The label with its left edge at x. */
export function startingAt(label: TextShape, x: number, y: number): TextShape {
  return { ...label, at: [x + label.width / 2, y] };
}

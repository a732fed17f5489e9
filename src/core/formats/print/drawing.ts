import type { Mark, PrintedMessage, Token } from './printed.ts';

/** A picture as plain data, in pixels with y growing downwards. Later shapes lie on top. */
export type Drawing = readonly Shape[];

export type Shape = TextShape | LineShape | AreaShape;

export type Point = readonly [x: number, y: number];

/** A hue tells letters or strands apart and, unlike the other tones, means nothing by itself. */
export type Hue = `hue${0 | 1 | 2 | 3 | 4}`;

export type Tone = 'ink' | 'muted' | 'accent' | 'good' | 'bad' | Mark | Hue;

/** What any shape may have. */
export interface Traits {
  readonly tone?: Tone;
  /** A shape that keeps its key from one drawing to the next glides to its new place. */
  readonly key?: string;
  /** The id of the equation or rule that the shape stands for: pointing at one lights the other. */
  readonly item?: number;
  /** Makes the shape a button, which reports this value. */
  readonly pick?: string;
  /** The tooltip, and the name of a button. */
  readonly title?: string;
}

export interface TextShape extends Traits {
  readonly kind: 'text';
  /** The centre. */
  readonly at: Point;
  readonly label: PrintedMessage;
  readonly size: number;
  /** Measured, with the frame if there is one. */
  readonly width: number;
  readonly height: number;
  /** Of the label alone. */
  readonly textWidth: number;
  readonly frame?: 'box' | 'round' | 'double' | 'dashed';
}

/** `step` is →, `steps` is ↠, `equation` is ↔, `conversion` has two double heads, and `line` has none. */
export type ArrowKind = 'step' | 'steps' | 'equation' | 'conversion' | 'line';

export interface LineShape extends Traits {
  readonly kind: 'line';
  readonly points: readonly Point[];
  readonly arrow: ArrowKind;
  /** The points between the ends are control points of a B-spline. */
  readonly curved?: boolean;
  /** A `band` is wide and pale, to lie behind other shapes. */
  readonly stroke?: 'dashed' | 'dotted' | 'bold' | 'band';
  /** The thickness, where it is not that of its stroke. */
  readonly weight?: number;
}

/** A pale polygon. */
export interface AreaShape extends Traits {
  readonly kind: 'area';
  readonly points: readonly Point[];
}

/** In a drawing, the lines under and over a term may follow whole redexes while the colours follow their symbols. */
export interface RuledToken extends Token {
  /** The same as `mark` unless given. */
  readonly within?: Mark;
}

export type TextStyle = Partial<Omit<TextShape, 'kind' | 'at' | 'label' | 'width' | 'height' | 'textWidth'>>;

export type LineStyle = Partial<Omit<LineShape, 'kind' | 'points'>>;

export interface GraphNode extends TextStyle {
  readonly id: string;
  readonly label: PrintedMessage;
}

export interface GraphEdge extends LineStyle {
  readonly from: string;
  readonly to: string;
  readonly label?: PrintedMessage;
}

/** A directed graph, before anything is measured or placed. */
export interface GraphPicture {
  readonly nodes: readonly GraphNode[];
  readonly edges: readonly GraphEdge[];
  /** Where arrows point, as far as cycles allow: down unless given. */
  readonly direction?: 'down' | 'right';
}

const WEIGHTS = { plain: 1.5, dashed: 1.5, dotted: 1.8, bold: 2.6, band: 38 };

export function weightOf({ weight, stroke }: LineShape): number {
  return weight ?? WEIGHTS[stroke ?? 'plain'];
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

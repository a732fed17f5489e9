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
  /** A `plain` frame has no line, and only keeps the label clear of what lies behind. */
  readonly frame?: 'plain' | 'box' | 'round' | 'double' | 'dashed';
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
  readonly opacity?: number;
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

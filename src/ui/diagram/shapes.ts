import type {
  Drawing,
  Hue,
  LineShape,
  LineStyle,
  Point,
  Shape,
  TextShape,
  TextStyle,
  Traits,
} from '../../core/formats/print/drawing.ts';
import type { PrintedMessage } from '../../core/formats/print/printed.ts';
import { labelWidth, TERM_SIZE } from './measure.ts';

/** The hues repeat after five. */
export function hue(index: number): Hue {
  return `hue${index % 5}` as Hue;
}

/** A measured label, centred on a point. */
export function text(label: PrintedMessage, at: Point = [0, 0], style: TextStyle = {}): TextShape {
  const size = style.size ?? TERM_SIZE;
  const natural = labelWidth(label, size);
  const isLined = style.frame !== undefined && style.frame !== 'plain';
  const height = size * (isLined ? 1.55 : 1.25);
  const width = isLined ? Math.max(height, natural + 0.7 * size) : natural + (style.frame ? 0.3 * size : 0);
  return { ...style, kind: 'text', at, label, size, width, height, textWidth: natural };
}

export function line(points: readonly Point[], style: LineStyle = {}): LineShape {
  return { ...style, kind: 'line', points, arrow: style.arrow ?? 'line' };
}

export function segment(from: Point, to: Point, style?: LineStyle): LineShape {
  return line([from, to], style);
}

/** A tinted rectangle between two opposite corners. */
export function rectangle([left, top]: Point, [right, bottom]: Point, traits: Traits): Shape {
  const xs = [left, right, right, left];
  return { kind: 'area', points: xs.map((x, i) => [x, i < 2 ? top : bottom]), ...traits };
}

/** The room that an arrow leaves around a label. */
const CLEARANCE = 3;

/** Where the way from a label's centre to a point leaves the label. */
export function rim({ at: [x, y], width, height, frame }: TextShape, [toX, toY]: Point): Point {
  const [dx, dy] = [toX - x, toY - y];
  const [rx, ry] = [width / 2 + (frame ? CLEARANCE : 2 * CLEARANCE), height / 2 + CLEARANCE];
  const isCircle = (frame === 'round' || frame === 'double') && width === height;
  const part = isCircle ? ry / Math.hypot(dx, dy) : Math.min(rx / Math.abs(dx), ry / Math.abs(dy));
  return Number.isFinite(part) ? [x + dx * part, y + dy * part] : [x, y];
}

/** A straight arrow from one label to another. */
export function arrow(from: TextShape, to: TextShape, style: LineStyle = {}): LineShape {
  return line([rim(from, to.at), rim(to, from.at)], { ...style, arrow: style.arrow ?? 'step' });
}

/**
 * Moves a label next to the middle of a straight line: to the side that a point is on, or to the left or right.
 * Both of those are below a level line.
 */
export function beside(label: TextShape, { points }: LineShape, side: 'left' | 'right' | Point): TextShape {
  const [[x0, y0], [x1, y1]] = [points[0], points.at(-1)!];
  const length = Math.hypot(x1 - x0, y1 - y0) || 1;
  const normal = [(y0 - y1) / length, (x1 - x0) / length];
  const towards =
    typeof side === 'object'
      ? [side[0] - x0, side[1] - y0]
      : y0 === y1
        ? [0, 1]
        : [side === 'left' ? -1 : 1, 0];
  const sign = Math.sign(normal[0] * towards[0] + normal[1] * towards[1]) || 1;
  const [nx, ny] = normal.map((part) => part * sign);
  // The nearest corner or edge of the label touches the line, but for the clearance.
  const dx = (label.width / 2) * Math.max(-1, Math.min(1, 4 * nx));
  const needed =
    (label.width / 2) * Math.abs(nx) + (label.height / 2) * Math.abs(ny) + CLEARANCE + 2 * Math.abs(nx);
  const rest = needed - dx * nx;
  return { ...label, at: [(x0 + x1) / 2 + dx + rest * nx, (y0 + y1) / 2 + rest * ny] };
}

export function moved(drawing: Drawing, dx: number, dy: number): Shape[] {
  const move = ([x, y]: Point): Point => [x + dx, y + dy];
  return drawing.map((shape) =>
    shape.kind === 'text' ? { ...shape, at: move(shape.at) } : { ...shape, points: shape.points.map(move) },
  );
}

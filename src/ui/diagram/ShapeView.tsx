import { curveBasis, curveLinear, line } from 'd3-shape';
import type { KeyboardEvent, ReactNode } from 'react';
import type { LineShape, Point, Shape, TextShape } from '../../core/formats/print/drawing.ts';
import { opacityOf, outlinesOf, weightOf } from '../../core/formats/print/geometry.ts';
import { plainText } from '../common/Math.tsx';
import { lighting, select, usePage } from '../common/store.ts';
import { MathText } from './MathText.tsx';

interface Props {
  readonly shape: Shape;
  readonly onPick?: (pick: string) => void;
}

/** One shape, for use inside a `Figure`. */
export function ShapeView({ shape, onPick }: Props): ReactNode {
  const { item, pick, title, tone = 'ink' } = shape;
  // A row of the peaks names two items. Lighting all their arrows would hide the picture that it selects.
  const lit = usePage(({ hovered }) => hovered.length === 1 && hovered[0] === item);
  const link = item !== undefined && {
    'data-item': item,
    'data-lit': lit || undefined,
    ...lighting([item]),
    onClick: () => select([item]),
  };
  const button = pick !== undefined &&
    onPick && {
      role: 'button',
      tabIndex: 0,
      'aria-label': title ?? (shape.kind === 'text' ? plainText(shape.label) : pick),
      onClick: () => onPick(pick),
      onKeyDown: (event: KeyboardEvent) => {
        if (event.key !== 'Enter' && event.key !== ' ') return;
        event.preventDefault();
        event.stopPropagation();
        onPick(pick);
      },
    };
  return (
    <g
      className={`shape tone-${tone}${shape.key === undefined ? '' : ' shape-glides'}`}
      style={
        shape.kind === 'text' ? { transform: `translate(${shape.at[0]}px, ${shape.at[1]}px)` } : undefined
      }
      {...link}
      {...button}
    >
      {title && <title>{title}</title>}
      {shape.kind === 'text' && <Label shape={shape} />}
      {shape.kind === 'line' && <Arrow shape={shape} />}
      {shape.kind === 'area' && (
        <path className="shape-area" fillOpacity={opacityOf(shape)} d={`${pathThrough(shape.points)}Z`} />
      )}
    </g>
  );
}

function Label({ shape }: { shape: TextShape }): ReactNode {
  const { label, size, width, height, frame } = shape;
  return (
    <>
      {!frame && (
        <rect
          className="shape-target"
          x={-2 - width / 2}
          y={-2 - height / 2}
          width={width + 4}
          height={height + 4}
          rx={4}
        />
      )}
      {outlinesOf(shape).map(({ radius, ...box }, i) => (
        <rect key={i} className={`shape-frame shape-${frame}`} {...box} rx={radius} />
      ))}
      <MathText label={label} size={size} />
    </>
  );
}

function Arrow({ shape }: { shape: LineShape }): ReactNode {
  const { points, arrow, curved, stroke } = shape;
  const d = pathThrough(points, curved);
  const weight = weightOf(shape);
  if (stroke === 'band') return <path className="shape-band" strokeWidth={weight} d={d} />;
  const count = arrow === 'steps' || arrow === 'conversion' ? 2 : 1;
  const tips =
    (arrow === 'line' ? '' : heads(points.at(-2)!, points.at(-1)!, count)) +
    (arrow === 'equation' || arrow === 'conversion' ? heads(points[1], points[0], count) : '');
  return (
    <>
      <path className="shape-target" d={d} />
      <path className={stroke ? `shape-line shape-${stroke}` : 'shape-line'} strokeWidth={weight} d={d} />
      {tips && <path className="shape-line" strokeWidth={weight} d={tips} />}
    </>
  );
}

function pathThrough(points: readonly Point[], curved = false): string {
  return (
    line<Point>()
      .curve(curved ? curveBasis : curveLinear)
      .digits(1)(points) ?? ''
  );
}

/** Open heads with hollow barbs, like the arrows of the mathematics font. */
function heads([fromX, fromY]: Point, [x, y]: Point, count: number): string {
  const angle = Math.atan2(y - fromY, x - fromX);
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return Array.from({ length: count }, (_, i) => {
    const at = (back: number, aside: number): string =>
      `${(x - (back + 5 * i) * cos - aside * sin).toFixed(1)},${(y - (back + 5 * i) * sin + aside * cos).toFixed(1)}`;
    return `M${at(7.5, 4.5)}Q${at(4.5, 1)} ${at(0, 0)}Q${at(4.5, -1)} ${at(7.5, -4.5)}`;
  }).join('');
}

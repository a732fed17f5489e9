import { useMemo, type ReactNode } from 'react';
import type { Shape } from '../../core/formats/drawing.ts';
import { Figure } from '../diagram/Figure.tsx';
import { useFonts } from '../diagram/measure.ts';
import { boundsOf } from '../diagram/shapes.ts';
import { ShapeView } from '../diagram/ShapeView.tsx';
import styles from './structure.module.css';

/** A hue tells letters or strands apart and, unlike a tone, means nothing by itself. */
export type Hued = Shape & { readonly hue?: number };

const HUES = 5;

interface Props<T> {
  readonly name: string;
  readonly of: T;
  readonly draw: (data: T) => readonly Hued[];
  readonly caption: ReactNode;
}

export function HuedDiagram<T>({ of, draw, ...figure }: Props<T>): ReactNode {
  const fonts = useFonts();
  const { shapes } = useMemo(() => ({ shapes: draw(of), fonts }), [draw, of, fonts]);
  return (
    <Figure {...figure} box={boundsOf(shapes)}>
      {shapes.map((shape, i) => (
        <g key={i} className={shape.hue === undefined ? undefined : styles[`hue${shape.hue % HUES}`]}>
          <ShapeView shape={shape} />
        </g>
      ))}
    </Figure>
  );
}

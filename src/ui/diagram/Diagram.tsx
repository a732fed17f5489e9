import { type ReactNode, useMemo } from 'react';
import type { Drawing } from '../../core/formats/print/drawing.ts';
import { boundsOf } from '../../core/formats/print/geometry.ts';
import { plainText } from '../common/Math.tsx';
import { ask, remote } from '../common/worker.ts';
import { Figure, type FigureProps } from './Figure.tsx';
import { smallestIn, useFonts } from './measure.ts';
import { ShapeView } from './ShapeView.tsx';

const drawings = remote<typeof import('../../worker/features/diagram/drawings.calls.ts')>('drawings');

/** One frame of a picture that keeps its scene: the box and the size of type are those of all frames. */
export interface FixedScene extends Pick<FigureProps, 'box' | 'follow' | 'smallest'> {
  readonly drawing: Drawing;
}

interface Props<T> extends Omit<FigureProps, 'box' | 'children' | 'tikz'> {
  readonly of: T;
  /** Called again only when it or the data changes, or a font arrives. */
  readonly draw: (data: T) => Drawing | FixedScene;
  readonly onPick?: (pick: string) => void;
}

/** A figure drawn from plain data. */
export function Diagram<T>({ of, draw, onPick, ...figure }: Props<T>): ReactNode {
  const fonts = useFonts();
  const { drawn } = useMemo(() => ({ drawn: draw(of), fonts }), [draw, of, fonts]);
  const { drawing, ...scene } = 'drawing' in drawn ? drawn : { drawing: drawn, box: boundsOf(drawn) };
  return (
    <Figure smallest={smallestIn(drawing)} {...figure} {...scene} tikz={() => tikzOf(drawing)}>
      {drawing.map((shape, i) => (
        <ShapeView key={shape.key === undefined ? i : `:${shape.key}`} shape={shape} onPick={onPick} />
      ))}
    </Figure>
  );
}

export async function tikzOf(drawing: Drawing): Promise<string> {
  const outcome = await ask(drawings.tikz(drawing));
  if (outcome?.ok) return outcome.value;
  throw new Error(outcome ? plainText(outcome.message) : 'the run changed meanwhile.');
}

import { type ReactNode, useMemo } from 'react';
import type { Drawing } from '../../core/formats/print/drawing.ts';
import { boundsOf } from '../../core/formats/print/geometry.ts';
import { plainText } from '../common/Math.tsx';
import { ask, remote } from '../common/worker.ts';
import { Figure, type FigureProps } from './Figure.tsx';
import { ShapeView } from './ShapeView.tsx';
import { useFonts } from './measure.ts';

const drawings = remote<typeof import('../../worker/features/diagram/drawings.calls.ts')>('drawings');

interface Props<T> extends Omit<FigureProps, 'box' | 'children' | 'tikz'> {
  readonly of: T;
  /** Called again only when it or the data changes, or a font arrives. */
  readonly draw: (data: T) => Drawing;
  readonly onPick?: (pick: string) => void;
}

/** A figure drawn from plain data. */
export function Diagram<T>({ of, draw, onPick, ...figure }: Props<T>): ReactNode {
  const fonts = useFonts();
  const { drawing } = useMemo(() => ({ drawing: draw(of), fonts }), [draw, of, fonts]);
  return (
    <Figure {...figure} box={boundsOf(drawing)} tikz={() => tikzOf(drawing)}>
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

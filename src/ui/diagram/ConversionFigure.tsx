import type { ReactNode } from 'react';
import type { Drawn } from '../../core/explain/peaks/pictures.ts';
import { drawConversion } from './conversion.ts';
import { Diagram } from './Diagram.tsx';
import type { FigureProps } from './Figure.tsx';
import { spokenConversion } from './spoken.ts';

interface Props extends Pick<FigureProps, 'name' | 'caption' | 'height' | 'legend' | 'tools'> {
  readonly drawn: Drawn;
  readonly onPick?: (pick: string) => void;
}

/** A peak or a conversion, which says so if it is folded. */
export function ConversionFigure({ drawn: { picture, folded }, caption, ...figure }: Props): ReactNode {
  return (
    <Diagram
      {...figure}
      of={picture}
      draw={drawConversion}
      description={spokenConversion(picture)}
      caption={
        <>
          {caption}
          {folded && <p className="muted">This is too large to draw in full, so parts of it are folded.</p>}
        </>
      }
    />
  );
}

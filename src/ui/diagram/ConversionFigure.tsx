import type { ReactNode } from 'react';
import type { Drawn } from '../../core/explain/peaks/pictures.ts';
import type { ConversionPicture } from '../../core/formats/print/conversion-picture.ts';
import { plainText } from '../common/Math.tsx';
import { drawConversion } from './conversion.ts';
import { Diagram } from './Diagram.tsx';
import type { FigureProps } from './Figure.tsx';

interface Props extends Pick<FigureProps, 'name' | 'caption' | 'aside' | 'height'> {
  readonly drawn: Drawn;
  readonly onPick?: (pick: string) => void;
}

const SIGNS = { step: '→', steps: '→*', equation: '↔', conversion: '↔*', line: '…' };

/** A peak or a conversion, which says so if it is folded. */
export function ConversionFigure({ drawn: { picture, folded }, caption, ...figure }: Props): ReactNode {
  return (
    <Diagram
      {...figure}
      of={picture}
      draw={drawConversion}
      description={spoken(picture)}
      caption={
        <>
          {caption}
          {folded && <p className="muted">This is too large to draw in full, so parts of it are folded.</p>}
        </>
      }
    />
  );
}

function spoken({ terms, steps, peak }: ConversionPicture): string {
  const signs = steps.map(
    ({ arrow, backwards }) => ` ${backwards ? SIGNS[arrow].replace('→', '←') : SIGNS[arrow]} `,
  );
  const conversion = terms.map(({ label }, i) => plainText(label) + (signs[i] ?? '')).join('');
  return peak ? `Under ${plainText(peak.top.label)}: ${conversion}` : conversion;
}

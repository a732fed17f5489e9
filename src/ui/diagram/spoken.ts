import type { ConversionPicture } from '../../core/formats/print/conversion-picture.ts';
import { plainText } from '../common/Math.tsx';

const SIGNS = { step: '→', steps: '→*', equation: '↔', conversion: '↔*', line: '…' };

/** For those who cannot see the picture. */
export function spokenConversion({ terms, steps, peak }: ConversionPicture): string {
  const signs = steps.map(
    ({ arrow, backwards }) => ` ${backwards ? SIGNS[arrow].replace('→', '←') : SIGNS[arrow]} `,
  );
  const conversion = terms.map(({ label }, i) => plainText(label) + (signs[i] ?? '')).join('');
  return peak ? `Under ${plainText(peak.top.label)}: ${conversion}` : conversion;
}

import { substitute, substitutePair, tidyRenaming } from '../terms/substitution.ts';
import type { Signature } from '../terms/term.ts';
import type { Item } from './item.ts';
import { scanPeaks, type CriticalPeak, type PeakKind } from './peaks.ts';

// Critical peaks as people read them. The kernel relies on none of this.

/** Every critical peak of the items, for input that is known to be small. */
export function* criticalPeaks(
  items: readonly Item[],
  peaks?: PeakKind,
): Generator<CriticalPeak, void, void> {
  for (const peak of scanPeaks(items, peaks)) if (peak) yield peak;
}

/** The same peak with its variables called x, y, z. */
export function tidyPeak(peak: CriticalPeak, signature: Signature): CriticalPeak {
  const renaming = tidyRenaming([peak.source, peak.left, peak.right], signature);
  return { ...peak, source: substitute(peak.source, renaming), ...substitutePair(peak, renaming) };
}

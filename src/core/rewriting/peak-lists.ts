import { substitute, substitutePair, tidyRenaming } from '../terms/substitution.ts';
import type { Signature } from '../terms/term.ts';
import type { Item } from './item.ts';
import type { CriticalPeak, PeakKind } from './peaks.ts';
import { scanPeaks } from './scan.ts';
import type { RewriteStep } from './step.ts';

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
  const renamed = (step: RewriteStep): RewriteStep => ({
    ...step,
    source: substitute(step.source, renaming),
    target: substitute(step.target, renaming),
  });
  const { modulo } = peak;
  return {
    ...peak,
    source: substitute(peak.source, renaming),
    ...substitutePair(peak, renaming),
    ...(modulo && { modulo: { ...modulo, steps: [renamed(modulo.steps[0]), renamed(modulo.steps[1])] } }),
  };
}

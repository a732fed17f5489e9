import { isDerived } from '../../kernel/inference.ts';
import type { Limit } from '../../kernel/limit.ts';
import type { CriticalPeak } from '../../rewriting/peaks.ts';
import { orGiveUp, within } from '../../support/budget.ts';
import type { Task } from '../../support/task.ts';
import { pairSize, type Pair, type Term } from '../../terms/term.ts';
import { peakOfSteps } from '../peaks/lemma.ts';
import { closingOf, isOpen } from './closing.ts';
import { stopsOf } from './diagram.ts';
import { conversionThrough } from './proof.ts';
import type { Range } from './range.ts';
import type { Timeline } from './timeline.ts';

// The views open on something worth seeing, found among the first few candidates.

const PROOFS_TRIED = 12;
/** A story of about this many stops, and a range of about this many peaks, suit a first look. */
const STOPS = 6;
const PEAKS = 3;
const SLICES = 2000;

/** A peak with a gap if there is one, and otherwise a small one that the run has a story about. */
export function* suggestPeak(
  peaks: readonly CriticalPeak[],
  limit: Limit,
  timeline: Timeline,
): Task<CriticalPeak | undefined> {
  let best: { peak: CriticalPeak; score: number } | undefined;
  for (const peak of peaks) {
    const closing = yield* orGiveUp(within(closingOf(peakOfSteps(peak), limit), { slices: SLICES }));
    if (!closing) continue;
    const stops = stopsOf(closing, timeline).length;
    const steps = closing.links.reduce((sum, { conversion }) => sum + conversion.length, 0);
    const story =
      closing.links.some(isOpen) && !closing.split
        ? 2 * STOPS
        : STOPS - Math.abs(stops - STOPS) / (stops > STOPS ? 2 : 1);
    const score = story + Math.min(steps, 2) / 2 - peak.source.size / 4;
    if (!best || score > best.score) best = { peak, score };
  }
  return best?.peak ?? peaks.at(0);
}

/** Terms for a conversion with peaks: the goal, or a small equation with a rugged proof, or a critical peak as it stands. */
export function* suggestConversion(
  range: Range,
  timeline: Timeline,
  { goals, input }: { goals: readonly Pair[]; input: readonly Pair[] },
  peak?: CriticalPeak,
): Task<Term[] | undefined> {
  const derived = range.limit.state
    .items()
    .filter(isDerived)
    .sort((a, b) => pairSize(a) - pairSize(b));
  let best: { terms: Term[]; score: number } | undefined;
  for (const [i, { left, right }] of [
    ...goals,
    ...derived.slice(0, PROOFS_TRIED),
    ...input.slice(0, PROOFS_TRIED),
  ].entries()) {
    const found = yield* orGiveUp(
      within(conversionThrough([left, right], range.limit, timeline), { slices: SLICES }),
    );
    if (!found || 'left' in found) continue;
    const peaks = range.peaks(found).length;
    if (peaks > 0 && i < goals.length) return [left, right];
    const score =
      Math.min(peaks, PEAKS) +
      Math.min(found.length, 2 * PEAKS) / 4 -
      found.reduce((sum, { target }) => sum + target.size, 0) / 80;
    if (peaks > 0 && (!best || score > best.score)) best = { terms: [left, right], score };
  }
  return best?.terms ?? (peak && [peak.left, peak.source, peak.right]);
}

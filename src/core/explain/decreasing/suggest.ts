import type { Attempt } from '../../formats/run/document.ts';
import { isDerived } from '../../kernel/inference.ts';
import { itemsOf } from '../../rewriting/item.ts';
import { tidyPeak } from '../../rewriting/peak-lists.ts';
import { ORDINARY, type CriticalPeak } from '../../rewriting/peaks.ts';
import { scanPeaks } from '../../rewriting/scan.ts';
import { orGiveUp, within } from '../../support/budget.ts';
import type { Task } from '../../support/task.ts';
import { pairSize, type Pair } from '../../terms/term.ts';
import { peakOfSteps } from '../peaks/lemma.ts';
import { closingOf, isOpen, type Means } from './closing.ts';
import { stopsOf } from './diagram.ts';
import { proofThrough } from './proof.ts';
import type { Timeline } from './timeline.ts';

// The views open on something worth seeing, found among the first few candidates.

const PROOFS_TRIED = 6;
/** A story of about this many stops, and a proof of about this many steps, suit a first look. */
const STOPS = 6;
const STEPS = 6;
const SLICES = 2000;

/** A peak with a gap if there is one, and otherwise a small one that the run has a story about. */
export function* suggestPeak(
  peaks: readonly CriticalPeak[],
  limit: Means,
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

/** An equation whose proof is worth seeing: a goal, or else one that the branch or the input's overlaps give. */
export function* suggestEquation(attempt: Pick<Attempt, 'problem' | 'run'>): Task<Pair | undefined> {
  const { problem, run } = attempt;
  const goal = problem.goals.find(({ existential }) => existential.length === 0);
  if (goal) return goal;
  const deduced = run
    .stateAt(run.tip())
    .items()
    .filter((item) => isDerived(item) && item.deduced);
  const candidates: Pair[] = deduced.sort((a, b) => pairSize(a) - pairSize(b)).slice(0, PROOFS_TRIED);
  if (candidates.length === 0)
    for (const peak of scanPeaks(
      itemsOf(
        'rule',
        problem.axioms.filter(({ left }) => !left.isVariable),
      ),
      run.signature.ac ? { kind: 'ac', signature: run.signature } : ORDINARY,
    )) {
      if (
        peak &&
        !run.theory.equal(peak.left, peak.right) &&
        candidates.push(tidyPeak(peak, run.signature)) === PROOFS_TRIED
      )
        break;
      yield;
    }
  let best: { pair: Pair; miss: number } | undefined;
  for (const pair of candidates) {
    const found = yield* within(proofThrough([pair.left, pair.right], attempt), { slices: SLICES });
    const miss = found && 'proof' in found ? Math.abs(found.proof.length - STEPS) : Infinity;
    if (miss < (best?.miss ?? Infinity)) best = { pair, miss };
  }
  return best?.pair;
}

import type { Fairness } from '../../kernel/fairness.ts';
import { deducing, deducingPeak, type Inference } from '../../kernel/inference.ts';
import { rearrangement } from '../../rewriting/conversion.ts';
import { isRearrangement } from '../../rewriting/item.ts';
import { haveSameNormalForm, normalForms } from '../../rewriting/normal-form.ts';
import { tidyPeak } from '../../rewriting/peak-lists.ts';
import { stepsOf } from '../../rewriting/peaks.ts';
import type { Task } from '../../support/task.ts';
import { tidy } from '../../terms/substitution.ts';
import { pairSize, subterms } from '../../terms/term.ts';

/**
 * What left-linear completion deduces next: the smallest owed peak or cliff. A cliff whose rule would collapse at once
 * comes last, since its equation is then simplified away modulo AC and the cliff is owed again.
 */
export function* nextCliffOrPeak(fairness: Fairness): Task<Inference | undefined> {
  const { owed } = yield* fairness.check();
  const { system, run } = fairness.limit;
  const peaks = owed
    .map(({ peak }) => tidyPeak(peak, run.signature))
    .sort((a, b) => a.source.size - b.source.size || pairSize(a) - pairSize(b));
  for (const peak of peaks) {
    const law = stepsOf(peak).find(({ by }) => isRearrangement(by.item));
    if (law ? !system.plain.firstStep(law.target) : !(yield* haveSameNormalForm(system, peak)))
      return deducingPeak(peak);
    yield;
  }
  for (const peak of peaks) {
    // Some ordinary normal form is still reducible modulo AC, or the two differ for good.
    const forms = yield* normalForms(system.plain, peak);
    for (const form of [forms.left, forms.right]) {
      const redex = subterms(form).findLast((term) => system.firstStep(term));
      if (!redex) continue;
      const { left } = tidy({ left: redex, right: redex }, run.signature);
      const step = system.firstStep(left)!;
      return deducing(rearrangement(step.source, left), step);
    }
  }
  return peaks.length > 0 ? deducingPeak(peaks[0]) : undefined;
}

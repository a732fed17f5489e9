import type { CriticalPeak } from '../../rewriting/peaks.ts';
import type { RewriteSystem } from '../../rewriting/system.ts';
import type { Task } from '../../support/task.ts';
import { TermMap } from '../../terms/term-map.ts';
import type { Term } from '../../terms/term.ts';
import { reductionOf, type ClosedPeak, type Join, type Reduction } from './evidence.ts';
import { reductsOf, stepsTo, type ReachedTerm } from './reducts.ts';

/** Huet: a linear system is confluent if each critical pair has s →⁼ · ←* t and s →* · ←⁼ t. */
export function* stronglyClosed(
  system: RewriteSystem,
  peaks: readonly CriticalPeak[],
  limit: number,
): Task<ClosedPeak[] | undefined> {
  /** From `near` in at most one step, and from `far` in any number. */
  function* meet(near: Term, far: Term): Task<[Reduction, Reduction] | undefined> {
    const targets = new TermMap<ReachedTerm>();
    for (const reduct of yield* reductsOf(system, near, 0)) targets.set(reduct.term, reduct);
    const found = (yield* reductsOf(system, far, limit)).find(({ term }) => targets.has(term));
    return found && [reductionOf(near, stepsTo(targets.get(found.term)!)), reductionOf(far, stepsTo(found))];
  }

  const closed: ClosedPeak[] = [];
  for (const peak of peaks) {
    const first = yield* meet(peak.left, peak.right);
    if (!first) return undefined;
    const joins: Join[] = [{ left: first[0], right: first[1] }];
    if (first[1].steps.length > 1) {
      const second = yield* meet(peak.right, peak.left);
      if (!second) return undefined;
      if (second[1].steps.length <= 1) joins.pop();
      joins.push({ left: second[1], right: second[0] });
    }
    closed.push({ peak, joins });
  }
  return closed;
}

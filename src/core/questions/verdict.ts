import type { Fairness } from '../kernel/fairness.ts';
import { verdictOf, type Verdict } from '../kernel/verdict.ts';
import { growing } from '../search/orders/orienting.ts';
import type { Task } from '../support/task.ts';

/** The verdict on a run in progress. It has not ended while an automatic order can grow to orient an equation. */
export function* answerVerdict(fairness: Fairness, enough?: number): Task<Verdict> {
  const verdict = yield* verdictOf(fairness, { enough });
  // Looking for a larger order is slow, and matters only if the run would otherwise have ended.
  const orderMayGrow = verdict.status !== 'unfinished' && (yield* growing(fairness.run)) !== undefined;
  return orderMayGrow ? yield* verdictOf(fairness, { enough, orderMayGrow }) : verdict;
}

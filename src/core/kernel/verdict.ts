import type { Task } from '../support/task.ts';
import { isSameEquation } from '../terms/match.ts';
import type { Signature, Pair } from '../terms/term.ts';
import { acOf } from '../terms/ac/theory.ts';
import { VariantSet } from '../terms/variant-set.ts';
import { canDeduce } from './calculus.ts';
import type { Ending, FairnessReport, OwedPeak } from './ending.ts';
import type { Fairness } from './fairness.ts';
import { whileCurrent, type Limit } from './limit.ts';
import { requireValidated } from './order.ts';
import type { Setting } from './setting.ts';
import type { State } from './state.ts';

export type Status = Ending['status'] | 'unfinished';

/** What a run may claim, as data. `wording/kernel/verdict.ts` puts it into words. */
export type Verdict = (Ending | { readonly status: 'unfinished'; readonly kind: 'unfinished' }) & {
  /** What was judged. */
  readonly state: State;
  readonly setting: Setting;
  readonly signature: Signature;
  /** One peak for each owed pair, up to renaming and direction. */
  readonly owed: readonly OwedPeak[];
  /** How many peaks give those pairs. */
  readonly owedPeaks: number;
  /** `owed` has them all. */
  readonly exhaustive: boolean;
};

export interface VerdictOptions {
  /** How many owed peaks are worth finding. With 1, only the status is exact. */
  readonly enough?: number;
  /** The order is not final, and can be extended to orient an equation. Then the run has neither failed nor ended. */
  readonly orderMayGrow?: boolean;
}

/** What the run may claim, taking its head as the limit. */
export function* verdictOf(fairness: Fairness, options: VerdictOptions = {}): Task<Verdict> {
  const limit = yield* fairness.indexed();
  // A search may try steps under any comparison, but every theorem assumes a reduction order.
  requireValidated(limit.setting.order, limit.run.signature);
  return yield* whileCurrent(limit, judge(fairness, limit, options));
}

function* judge(
  fairness: Fairness,
  limit: Limit,
  { enough = Infinity, orderMayGrow }: VerdictOptions,
): Task<Verdict> {
  const { run, state, setting, calculus } = limit;
  const canGoOn = ({ owed }: FairnessReport): boolean => owed.some(({ peak }) => canDeduce(calculus, peak));
  let report = yield* fairness.check(enough);
  // A calculus with deduce ends only when every peak has been seen, and none that is owed can be deduced.
  if (!report.exhaustive && calculus.deduce.rule && !canGoOn(report)) report = yield* fairness.check();
  const ending = orderMayGrow || canGoOn(report) ? undefined : yield* calculus.ending(limit, report);
  const ac = acOf(run.signature);
  const pairs = new VariantSet([], isSameEquation);
  const seen: Pair[] = [];
  // Cliffs that are the same modulo AC are different rules.
  const isNew = (peak: Pair): boolean =>
    ac && !calculus.cliffs
      ? !seen.some((other) => ac.isSameEquation(other, peak)) && seen.push(peak) > 0
      : pairs.add(peak);
  return {
    ...(ending ?? { status: 'unfinished', kind: 'unfinished' }),
    state,
    setting,
    signature: run.signature,
    owed: report.owed.filter(({ peak }) => isNew(peak)),
    owedPeaks: report.owed.length,
    exhaustive: report.exhaustive,
  };
}

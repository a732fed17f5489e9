import type { Item } from '../rewriting/item.ts';
import type { CriticalPeak } from '../rewriting/peaks.ts';
import type { Task } from '../support/task.ts';
import type { InferenceSystem } from './calculus.ts';
import type { Cover, Uncovered } from './covers.ts';
import { isGroundJoinable } from './ground-joinability.ts';
import { completeEnding, KBF } from './kbf.ts';
import type { Limit } from './limit.ts';

/**
 * Ordered completion. If every extended prime pair is covered and the order is total on ground terms, R ∪ E^> is
 * ground-complete. If E is empty too, R is complete under any order (Theorem 7.17).
 */
export const KBO: InferenceSystem = {
  name: 'KBo',
  definition: '7.2',
  theorem: '7.16',
  labelling: 'source',
  simplify: { rule: 'always', equation: 'proper' },
  compose: { rule: 'always', equation: 'always' },
  collapse: { rule: 'proper', equation: 'proper' },
  deduce: { rule: true, equation: true, linear: false },
  orderedRewriting: true,
  keepsEquations: true,
  peaks: 'extended',
  primeOnly: true,
  covers: [...KBF.covers, everyGroundInstance],
  *ending(limit, { groundOnly }) {
    if (limit.state.equationCount === 0 && !groundOnly) return yield* completeEnding(limit);
    const status = limit.setting.order.totality === 'total' ? 'ground-complete' : 'saturated';
    return { status, kind: 'ordered', groundOnly };
  },
};

function* everyGroundInstance(
  peak: CriticalPeak,
  { state, system, history }: Limit,
): Task<Cover | Uncovered> {
  // Without equations a run may claim more than ground-completeness, which this cover would not support.
  if (state.equationCount === 0) return 'owed';
  const uses = new Set<Item>();
  const joins = yield* isGroundJoinable(peak, system, history, uses);
  return joins ? { kind: 'ground-joinable', uses, groundOnly: true } : 'owed';
}

import type { Conversion } from '../rewriting/conversion.ts';
import type { Item } from '../rewriting/item.ts';
import { searchValley } from '../rewriting/join.ts';
import { haveSameNormalForm } from '../rewriting/normal-form.ts';
import { type CriticalPeak, findStepBelow } from '../rewriting/peaks.ts';
import type { RewriteStep } from '../rewriting/step.ts';
import type { Task } from '../support/task.ts';
import { equal } from '../terms/term.ts';
import { type Limit, whileCurrent } from './limit.ts';

/** Why fairness asks nothing more for a peak. `uses` holds the present items without which that might change. */
export type Cover = { readonly uses: Iterable<Item>; readonly groundOnly?: boolean } & (
  | { readonly kind: 'not-prime'; readonly step: RewriteStep }
  | { readonly kind: 'joinable'; readonly valley?: Conversion }
  | { readonly kind: 'equation'; readonly step: RewriteStep }
  | { readonly kind: 'ground-joinable' }
  | { readonly kind: 'waiting'; readonly equation: Item }
);

/** No cover applies. It is `uncertain` if a search for one gave up. */
export type Uncovered = 'owed' | 'uncertain';

export type WayToCover = (peak: CriticalPeak, limit: Limit) => Task<Cover | Uncovered>;

export function coverOf(peak: CriticalPeak, limit: Limit): Task<Cover | Uncovered> {
  return whileCurrent(limit, firstCover(peak, limit));
}

function* firstCover(peak: CriticalPeak, limit: Limit): Task<Cover | Uncovered> {
  const step = limit.calculus.primeOnly && (yield* findStepBelow(limit.system, peak));
  if (step) return { kind: 'not-prime', step, uses: [step.by.item] };
  let outcome: Uncovered = 'owed';
  for (const way of limit.calculus.covers) {
    const cover = yield* way(peak, limit);
    if (typeof cover === 'object') return cover;
    if (cover === 'uncertain') outcome = cover;
  }
  return outcome;
}

export function* sameNormalForm(peak: CriticalPeak, { system }: Limit): Task<Cover | Uncovered> {
  const uses = new Set<Item>();
  const joins = equal(peak.left, peak.right) || (yield* haveSameNormalForm(system, peak, uses));
  return joins ? { kind: 'joinable', uses } : 'owed';
}

export function* oneStepOfAnEquation(peak: CriticalPeak, { history }: Limit): Task<Cover | Uncovered> {
  const step = yield* history.connect(peak);
  return step ? { kind: 'equation', step, uses: [] } : 'owed';
}

export function* commonReduct(peak: CriticalPeak, { system }: Limit): Task<Cover | Uncovered> {
  const valley = yield* searchValley(system, peak);
  if (typeof valley === 'string') return valley === 'apart' ? 'owed' : 'uncertain';
  return { kind: 'joinable', valley, uses: valley.map((step) => step.by.item) };
}

import type { Item } from '../rewriting/item.ts';
import { searchValley, type Valley } from '../rewriting/join.ts';
import { haveSameNormalForm } from '../rewriting/normal-form.ts';
import { stepBelow, type CriticalPeak } from '../rewriting/peaks.ts';
import type { RewriteStep } from '../rewriting/step.ts';
import type { RewriteSystem } from '../rewriting/system.ts';
import type { Task } from '../support/task.ts';
import { equal } from '../terms/term.ts';
import { SIDE_CONDITIONS } from './calculus.ts';
import { isGroundJoinable } from './ground-joinability.ts';
import type { History } from './history.ts';
import type { Setting } from './setting.ts';
import type { State } from './state.ts';

/** The end of a run, as fairness sees it. */
export interface Limit {
  readonly state: State;
  readonly setting: Setting;
  readonly system: RewriteSystem;
  readonly history: History;
}

/** Why fairness asks nothing more for a peak. `uses` holds the present items without which that might change. */
export type Cover = { readonly uses: Iterable<Item>; readonly groundOnly?: boolean } & (
  | { readonly kind: 'not-prime'; readonly step: RewriteStep }
  | { readonly kind: 'joinable'; readonly valley?: Valley }
  | { readonly kind: 'equation'; readonly step: RewriteStep }
  | { readonly kind: 'ground-joinable' }
);

/** No cover applies. It is `uncertain` if a search for one gave up. */
export type Uncovered = 'owed' | 'uncertain';

type WayToCover = (peak: CriticalPeak, limit: Limit) => Task<Cover | Uncovered>;

/** Cheapest first, and the weakest last. A further criterion is one more entry here, and one more kind of `Cover`. */
const WAYS: readonly WayToCover[] = [sameNormalForm, oneStepOfAnEquation, commonReduct, everyGroundInstance];

export function* coverOf(peak: CriticalPeak, limit: Limit): Task<Cover | Uncovered> {
  // Linear critical pairs have no prime criterion.
  const step =
    SIDE_CONDITIONS[limit.setting.calculus].peaks === 'linear' ? undefined : stepBelow(limit.system, peak);
  if (step) return { kind: 'not-prime', step, uses: [step.by.item] };
  let outcome: Uncovered = 'owed';
  for (const way of WAYS) {
    const cover = yield* way(peak, limit);
    if (typeof cover === 'object') return cover;
    if (cover === 'uncertain') outcome = cover;
  }
  return outcome;
}

function* sameNormalForm(peak: CriticalPeak, { system }: Limit): Task<Cover | Uncovered> {
  const uses = new Set<Item>();
  const joins = equal(peak.left, peak.right) || (yield* haveSameNormalForm(system, peak, uses));
  return joins ? { kind: 'joinable', uses } : 'owed';
}

function* oneStepOfAnEquation(peak: CriticalPeak, { history }: Limit): Task<Cover | Uncovered> {
  const step = yield* history.connect(peak);
  return step ? { kind: 'equation', step, uses: [] } : 'owed';
}

function* commonReduct(peak: CriticalPeak, { system }: Limit): Task<Cover | Uncovered> {
  const valley = yield* searchValley(system, peak);
  if (typeof valley === 'string') return valley === 'apart' ? 'owed' : 'uncertain';
  return { kind: 'joinable', valley, uses: [...valley.left, ...valley.right].map((step) => step.by.item) };
}

function* everyGroundInstance(
  peak: CriticalPeak,
  { state, system, history }: Limit,
): Task<Cover | Uncovered> {
  // Without equations a run may claim more than ground-completeness.
  if (!system.ordering || state.equationCount === 0) return 'owed';
  const uses = new Set<Item>();
  const joins = yield* isGroundJoinable(peak, system, history, uses);
  return joins ? { kind: 'ground-joinable', uses, groundOnly: true } : 'owed';
}

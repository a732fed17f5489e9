import { searchValley, type Joinability } from '../../rewriting/join.ts';
import { normalForm, reduction } from '../../rewriting/normal-form.ts';
import { meeting } from '../../rewriting/reshape.ts';
import type { RewriteStep } from '../../rewriting/step.ts';
import type { RewriteSystem } from '../../rewriting/system.ts';
import { orGiveUp, within } from '../../support/budget.ts';
import type { Task } from '../../support/task.ts';
import { TermMap } from '../../terms/term-map.ts';
import type { Pair, Term } from '../../terms/term.ts';

// Nothing here assumes termination: every search is bounded, and one that gives up says `unknown`.

export type JoinAnswer = 'yes' | 'no' | 'unknown';

const NORMALISING_SLICES = 60;
/** Budgets in symbols built: to look for a short valley first, and to follow one reduction. */
const SHORT_SEARCH = 3000;
const REDUCTION_BUDGET = 1_000_000;

/** Law: agrees with `joining` whenever neither gives up. */
export function* isJoinable(system: RewriteSystem, pair: Pair): Task<JoinAnswer> {
  if (system.theory.equal(pair.left, pair.right)) return 'yes';
  const left = yield* orGiveUp(within(normalForm(system, pair.left), { slices: NORMALISING_SLICES }));
  const right =
    left && (yield* orGiveUp(within(normalForm(system, pair.right), { slices: NORMALISING_SLICES })));
  if (left && right && system.theory.equal(left, right)) return 'yes';
  const found = (yield* orGiveUp(searchValley(system, pair))) ?? 'unknown';
  return found === 'apart' ? 'no' : found === 'unknown' ? found : 'yes';
}

/** A valley, as short as is cheap to find. */
export function* joining(system: RewriteSystem, pair: Pair): Task<Joinability> {
  const short = (yield* orGiveUp(searchValley(system, pair, SHORT_SEARCH))) ?? 'unknown';
  if (short !== 'unknown') return short;
  const [left, right] = [yield* descent(system, pair.left), yield* descent(system, pair.right)];
  return (
    meeting(pair, left, right, system.theory) ?? (yield* orGiveUp(searchValley(system, pair))) ?? 'unknown'
  );
}

/** The leftmost innermost steps from a term: to a normal form, to a term seen before, or as far as the budget goes. */
export function* descent(system: RewriteSystem, term: Term, most = Infinity): Task<RewriteStep[]> {
  const steps: RewriteStep[] = [];
  const seen = new TermMap<true>();
  function* follow(): Task<void> {
    let built = 0;
    for (const step of reduction(system, term)) {
      seen.set(step.source, true);
      if (seen.has(step.target) || steps.push(step) >= most) return;
      if ((built += step.target.size) > REDUCTION_BUDGET) return;
      yield;
    }
  }
  yield* orGiveUp(follow());
  return steps;
}

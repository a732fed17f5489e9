import { sidesOf } from '../core/explain/board/choices.ts';
import { peaksGiving } from '../core/explain/board/typed-pair.ts';
import { derive } from '../core/kernel/derive.ts';
import { type Inference, type InferenceRule, rewriting } from '../core/kernel/inference.ts';
import { Refusal } from '../core/kernel/refusal.ts';
import type { Run } from '../core/kernel/run.ts';
import type { State } from '../core/kernel/state.ts';
import type { PairSets } from '../core/questions/sets.ts';
import { readings } from '../core/rewriting/item.ts';
import { stepBetween, stepsBy } from '../core/rewriting/step.ts';
import type { Pair } from '../core/terms/term.ts';

export function hasSets(state: State, { equations, rules }: PairSets): boolean {
  const holds = (kind: 'equation' | 'rule', pairs: readonly Pair[], count: number): boolean => {
    const found = new Set(pairs.map((pair) => state.find(kind, pair)));
    return !found.has(undefined) && found.size === count;
  };
  return holds('equation', equations, state.equationCount) && holds('rule', rules, state.ruleCount);
}

/** Printed runs give only states. These are the inferences by one rule that lead to a state, whether legal or not. */
export function inferencesTo(run: Run, rule: InferenceRule, next: PairSets): Inference[] {
  const { state } = run;
  return candidates(state, rule, next).filter((inference) => {
    const step = derive(run, inference);
    return !(step instanceof Refusal) && hasSets(state.after(step), next);
  });
}

function candidates(state: State, rule: InferenceRule, next: PairSets): Inference[] {
  const items = state.items();
  const all = items.flatMap(readings);
  if (rule === 'delete') return items.map(({ id }) => ({ rule, item: id }));
  if (rule === 'orient')
    return items.flatMap(({ id }) => [false, true].map((reversed) => ({ rule, item: id, reversed })));
  if (rule === 'deduce')
    return next.equations
      .filter((pair) => !state.find('equation', pair))
      .flatMap((pair) => [...peaksGiving(all, pair)].flatMap((found) => found?.inference ?? []));
  return items.flatMap((item) =>
    sidesOf(rule).flatMap((side) => {
      // Only the next state tells how an equation's own variables were filled in.
      const filled = [...next.equations, ...next.rules].flatMap(
        (pair) => stepBetween(item[side], pair[side], () => all) ?? [],
      );
      return [...stepsBy(all, item[side]), ...filled]
        .map((step) => rewriting(item, side, step))
        .filter((inference) => inference.rule === rule);
    }),
  );
}

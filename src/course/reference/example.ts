import { choicesFor, sidesOf } from '../../core/explain/board/choices.ts';
import { deletionOf, orientationOf } from '../../core/kernel/applicable.ts';
import { derive } from '../../core/kernel/derive.ts';
import type { Fairness } from '../../core/kernel/fairness.ts';
import { deducingPeak, type Inference, type InferenceRule, type Step } from '../../core/kernel/inference.ts';
import { Refusal } from '../../core/kernel/refusal.ts';
import type { Run } from '../../core/kernel/run.ts';
import { peakKindOf } from '../../core/kernel/setting.ts';
import { checkSideConditions } from '../../core/kernel/side-conditions.ts';
import type { Item } from '../../core/rewriting/item.ts';
import { tidyPeak } from '../../core/rewriting/peak-lists.ts';
import { scanPeaks } from '../../core/rewriting/scan.ts';
import type { Task } from '../../core/support/task.ts';

/** A step by one inference rule on the user's own terms. */
export interface RuleExample {
  readonly step: Step;
  /** The kernel's objection to a step that the rule's shape allows. */
  readonly refusal?: Refusal;
  /** The step was taken earlier, as this inference of the run. */
  readonly taken?: number;
}

/** On a large board, only the newest items are looked at. */
const MAX_ITEMS = 40;

/**
 * A legal step on the selection, or else one that is refused there. Without a selection, the same on the whole
 * board. Failing both, the last such step of the run.
 */
export function* exampleOf(
  rule: InferenceRule,
  fairness: Fairness,
  selected: readonly Item[],
): Task<RuleExample | undefined> {
  const { run } = fairness;
  const scopes = [...(selected.length > 0 ? [selected] : []), run.state.items()];
  for (const items of scopes) {
    let refused: RuleExample | undefined;
    const owed = rule === 'deduce' && items !== selected ? (yield* fairness.check(1)).owed.at(0) : undefined;
    const inferences = owed
      ? [deducingPeak(tidyPeak(owed.peak, run.signature))]
      : candidates(rule, run, items.slice(-MAX_ITEMS));
    for (const inference of inferences) {
      yield;
      const step = inference && derive(run, inference);
      if (!step || step instanceof Refusal) continue;
      const refusal = checkSideConditions(step, run.setting);
      if (!refusal) return { step };
      refused ??= { step, refusal };
    }
    if (refused) return refused;
  }
  return lastTaken(rule, run);
}

export function lastTaken(rule: InferenceRule, run: Run): RuleExample | undefined {
  const node = run.path().findLast(({ step }) => step?.inference.rule === rule);
  return node && { step: node.step!, taken: node.inferences };
}

function* candidates(
  rule: InferenceRule,
  run: Run,
  items: readonly Item[],
): Generator<Inference | undefined, void, void> {
  if (rule === 'deduce') {
    for (const peak of scanPeaks(items, peakKindOf(run.setting, run.signature)))
      yield peak && deducingPeak(tidyPeak(peak, run.signature));
    return;
  }
  for (const item of items) {
    if ((item.kind === 'rule') !== (rule === 'compose' || rule === 'collapse')) continue;
    if (rule === 'delete') yield deletionOf(item, run.theory);
    else if (rule === 'orient')
      yield orientationOf(item, run.setting.order) ?? { rule, item: item.id, reversed: false };
    else yield choicesFor(run, item, sidesOf(rule)).at(0)?.inference;
  }
}

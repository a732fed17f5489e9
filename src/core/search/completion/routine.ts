import { deletionOf, rewritingOf } from '../../kernel/applicable.ts';
import { CALCULUS } from '../../kernel/calculi.ts';
import { addedBy, ruleFor, type Inference, type InferenceRule, type Step } from '../../kernel/inference.ts';
import type { Run } from '../../kernel/run.ts';
import { systemOf } from '../../kernel/setting.ts';
import type { Item } from '../../rewriting/item.ts';
import type { Task } from '../../support/task.ts';
import { applyOrThrow } from './engine.ts';

export interface RoutineOptions {
  /** The ids of the items to work on; all of them unless given. */
  readonly items?: readonly number[];
  /** The one inference to use; all four unless given. */
  readonly rule?: InferenceRule;
  /** Normal forms can be exponentially far away. */
  readonly maxSteps?: number;
}

/** Simplifies, deletes, composes and collapses for as long as it can, and gives the steps taken. */
export function* doRoutine(
  run: Run,
  { items, rule, maxSteps = Infinity }: RoutineOptions = {},
): Task<Step[]> {
  const { setting, signature } = run;
  const system = systemOf(run.state.items(), setting, signature);
  const next = (item: Item): Inference | undefined => {
    const deletion = (!rule || rule === 'delete') && deletionOf(item, run.theory);
    if (deletion) return deletion;
    for (const side of ['left', 'right'] as const) {
      const rewriting =
        (!rule || rule === ruleFor(item, side)) &&
        rewritingOf(item, side, system, CALCULUS[setting.calculus]);
      if (rewriting) return rewriting;
    }
    return undefined;
  };
  const steps: Step[] = [];
  for (let again = true; again;) {
    const before = steps.length;
    for (const id of items ?? run.state.items().map((item) => item.id)) {
      for (let item = run.state.item(id); item && steps.length < maxSteps; item = run.state.item(id)) {
        const inference = next(item);
        yield;
        if (!inference) break;
        const step = applyOrThrow(run, inference);
        const added = addedBy(step);
        system.delete(item);
        if (added) system.add(added);
        steps.push(step);
      }
    }
    // Only where equations rewrite can these steps make something new reducible.
    again = system.ordering !== undefined && steps.length > before;
  }
  return steps;
}

import { addedBy, sideOf, type Step } from '../../kernel/inference.ts';
import type { RunNode } from '../../kernel/run.ts';
import { type Conversion, inverse, reversed } from '../../rewriting/conversion.ts';
import type { Item } from '../../rewriting/item.ts';
import { stepWith } from '../../rewriting/reshape.ts';
import { type RewriteStep, substitutionOf } from '../../rewriting/step.ts';
import type { Task } from '../../support/task.ts';
import { replaceAt } from '../../terms/position.ts';
import { substitute } from '../../terms/substitution.ts';
import type { Term } from '../../terms/term.ts';
import { FREE } from '../../terms/ac/theory.ts';

/** A step of a conversion, and the time at which it took its present form. */
export interface TimedStep extends RewriteStep {
  readonly since: number;
}

/** When each item of a run came and went. Time counts inferences, and the input is there at time 0. */
export class Timeline {
  private readonly arrivals = new Map<Item, number>();
  private readonly departures = new Map<Item, number>();
  private readonly steps: Step[] = [];

  constructor(
    path: readonly RunNode[],
    readonly theory = FREE,
  ) {
    for (const { step } of path) {
      if (!step) continue;
      const [time, added] = [this.steps.push(step), addedBy(step)];
      if (step.before) this.departures.set(step.before, time);
      if (added) this.arrivals.set(added, time);
    }
  }

  get end(): number {
    return this.steps.length;
  }

  /** The inference that led to this time. */
  stepAt(time: number): Step | undefined {
    return this.steps[time - 1];
  }

  arrival(item: Item): number {
    return this.arrivals.get(item) ?? 0;
  }

  departure(item: Item): number {
    return this.departures.get(item) ?? Infinity;
  }

  /** Whether an item of the run is in its last state. */
  persists(item: Item): boolean {
    return !this.departures.has(item);
  }

  /** The times at which steps by these items arrive or are rewritten, in order. This needs no conversion to be built. */
  changes(items: readonly Item[]): number[] {
    const times = new Set(items.map((item) => this.arrival(item)));
    const reached = new Set(items);
    for (const item of reached) {
      const time = this.departures.get(item);
      if (time === undefined) continue;
      times.add(time);
      const { after, mergedWith, rewrites } = this.stepAt(time)!;
      if (after) reached.add(mergedWith ?? after);
      for (const { by } of rewrites) reached.add(by.item);
    }
    return [...times].sort((a, b) => a - b);
  }

  /**
   * The conversion as the inferences up to a time have rewritten it. Its length can multiply at each of them, so it is
   * built from the left, and `cut` after `most` steps. Modulo AC, the steps ∼ between its steps are left out.
   */
  *push(conversion: Conversion, time: number, most: number): Task<{ steps: TimedStep[]; cut: boolean }> {
    const steps: TimedStep[] = [];
    const pending = conversion.map((step) => ({ ...step, since: this.arrival(step.by.item) })).reverse();
    for (let step; (step = pending.pop()); yield) {
      const since = this.departure(step.by.item);
      if (since <= time)
        pending.push(
          ...pushed(step, this.stepAt(since)!)
            .map((next) => ({ ...next, since }))
            .reverse(),
        );
      else if (steps.length < most) steps.push(step);
      else return { steps, cut: true };
    }
    return { steps, cut: false };
  }
}

/** What a step by the item that an inference removes becomes in the next state. */
function pushed(step: RewriteStep, inference: Step): RewriteStep[] {
  const { after, mergedWith, rewrites } = inference;
  if (!after) return [];
  const [successor, side] = [mergedWith ?? after, sideOf(inference.inference)];
  if (!side) return [stepWith(successor, step.source, step.target, step.position)];
  if ((side === 'right') !== step.by.reversed) return reversed(pushed(inverse(step), inference));
  // The step starts from the side that was rewritten.
  const first = inContextOf(step, rewrites[0]);
  return [first, stepWith(successor, first.target, step.target, step.position)];
}

/** A step on one side of an item, in the context and under the substitution in which `use` applies the item. */
function inContextOf(use: RewriteStep, step: RewriteStep): RewriteStep {
  const sigma = substitutionOf(use);
  const placed = (term: Term): Term => replaceAt(use.source, use.position, substitute(term, sigma));
  return {
    source: placed(step.source),
    target: placed(step.target),
    position: [...use.position, ...step.position],
    by: step.by,
  };
}

// A proof order in the manner of Bachmair, Dershowitz and Hsiang. Their encompassment does not serve, since KBf collapses
// without it. A run is finite, so the time at which an item leaves it serves instead.
import { CALCULUS } from '../../kernel/calculi.ts';
import type { Setting } from '../../kernel/setting.ts';
import type { Order } from '../../orders/order.ts';
import type { RewriteStep } from '../../rewriting/step.ts';
import { compareMultisets, type Label, labelOf, sameLabel } from './labels.ts';
import type { Timeline } from './timeline.ts';

export interface Cost {
  readonly label: Label;
  /** Infinite for an item that stays. */
  readonly departure: number;
}

/** A rule step is labelled with its source, and an equation step with both ends. In KBo that is so only if neither is greater. */
export function costOf(step: RewriteStep, { calculus, order }: Setting, timeline: Timeline): Cost {
  const labelling = CALCULUS[calculus].orderedRewriting ? 'source' : 'modulo';
  return {
    label: labelOf(step, labelling, order).map((term) => timeline.theory.canonical(term)),
    departure: timeline.departure(step.by.item),
  };
}

/** The labels decide. Of two steps with one label, the one whose item leaves the run first costs more. */
export function costsMore(a: Cost, b: Cost, order: Order): boolean {
  return sameLabel(a.label, b.label)
    ? a.departure < b.departure
    : compareMultisets(order, a.label, b.label).holds;
}

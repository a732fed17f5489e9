import type { Order } from '../../orders/order.ts';
import { linked } from '../../rewriting/conversion.ts';
import type { Item } from '../../rewriting/item.ts';
import type { RewriteStep } from '../../rewriting/step.ts';
import type { Task } from '../../support/task.ts';
import { FREE } from '../../terms/ac/theory.ts';
import { isOpen, type Closing, type ClosingStep } from './closing.ts';
import {
  compareMultisets,
  labelOf,
  sameLabel,
  type Label,
  type Labelling,
  type MultisetComparison,
} from './labels.ts';
import type { TimedStep, Timeline } from './timeline.ts';

export interface LabelledStep extends TimedStep {
  readonly label: Label;
}

/** A link at one time of the run. If it is `cut`, its steps stop short of its right end. */
export interface Stretch {
  readonly link: ClosingStep;
  readonly steps: readonly LabelledStep[];
  readonly cut: boolean;
}

/** A label of the conversion against one of the peak: the one that it is smaller than, if there is one. */
export interface Decrease extends MultisetComparison {
  readonly greater: Label;
  readonly smaller: Label;
}

/** A peak and the conversion that closes it at one time of the run, with every label compared. */
export interface DecreasingDiagram {
  readonly closing: Closing;
  readonly time: number;
  readonly peakLabels: readonly [Label, Label];
  readonly stretches: readonly Stretch[];
  /** One for each different label. */
  readonly decreases: readonly Decrease[];
}

export interface DiagramOptions {
  readonly timeline: Timeline;
  readonly order: Order;
  readonly labelling: Labelling;
  /** The end of the run unless given. */
  readonly time?: number;
  /** The most steps to unfold for one link. */
  readonly most: number;
  /** Which steps ∼ to put in. */
  readonly isShown?: (step: RewriteStep) => boolean;
}

/** The equations that the links start from. Valleys belong to the last state, and no inference rewrites them. */
export function equationsOf({ links }: Closing): Item[] {
  return links.flatMap(({ by, conversion }) => (by === 'equation' ? [conversion[0].by.item] : []));
}

/** The times at which the conversion changes, and the end of the run. */
export function stopsOf(closing: Closing, timeline: Timeline): number[] {
  return [...new Set([...timeline.changes(equationsOf(closing)), timeline.end])];
}

export function* diagramOf(closing: Closing, options: DiagramOptions): Task<DecreasingDiagram> {
  const { timeline, order, labelling, time = timeline.end, most } = options;
  const peakLabels = [
    labelOf(closing.left, labelling, order),
    labelOf(closing.right, labelling, order),
  ] as const;
  const stretches: Stretch[] = [];
  const decreases: Decrease[] = [];
  for (const link of closing.links) {
    const { steps, cut } = yield* timeline.push(link.conversion, time, most);
    const shown =
      timeline.theory === FREE
        ? steps
        : linked(link.left, steps, cut || isOpen(link) ? undefined : link.right).filter(
            options.isShown ?? Boolean,
          );
    const labelled = shown.map((step) => ({
      since: 0,
      ...step,
      label: labelOf(step, labelling, order, link),
    }));
    stretches.push({ link, steps: labelled, cut });
    for (const { label: smaller } of labelled) {
      if (decreases.some((known) => sameLabel(known.smaller, smaller))) continue;
      const tried = peakLabels.map((greater) => ({
        greater,
        smaller,
        ...compareMultisets(order, greater, smaller, timeline.theory),
      }));
      decreases.push(tried.find(({ holds }) => holds) ?? tried[0]);
      yield;
    }
  }
  return { closing, time, peakLabels, stretches, decreases };
}

import { CALCULUS } from '../../kernel/calculi.ts';
import type { Limit } from '../../kernel/limit.ts';
import { inverse, type Conversion } from '../../rewriting/conversion.ts';
import type { RewriteStep } from '../../rewriting/step.ts';
import { LimitError } from '../../support/limit.ts';
import type { Task } from '../../support/task.ts';
import { closingOf, isOpen } from './closing.ts';
import { diagramOf, type DecreasingDiagram } from './diagram.ts';
import { labelOf, type Label, type Labelling } from './labels.ts';
import { MAX_CONVERSION } from './proof.ts';
import type { Timeline } from './timeline.ts';

/** The outcome of an attempt on one peak. */
export interface Replacement {
  readonly diagram: DecreasingDiagram;
  /** Absent if the diagram has a gap, or a label that is not smaller. */
  readonly conversion: Conversion | undefined;
}

/** The second half of the correctness proof: a conversion loses peak after peak, and its labels shrink each time. */
export class Range {
  readonly labelling: Labelling;

  constructor(
    readonly limit: Limit,
    private readonly timeline: Timeline,
  ) {
    this.labelling = limit.calculus.labelling === 'modulo' ? 'modulo' : 'source';
  }

  label(step: RewriteStep): Label {
    return labelOf(step, this.labelling, this.limit.setting.order);
  }

  /** 1 for a step that rewrites from left to right, −1 from right to left, and 0 for an equation that does neither. */
  slope({ source, target, by }: RewriteStep): number {
    const { calculus, order } = this.limit.setting;
    if (by.item.kind === 'rule') return by.reversed ? -1 : 1;
    if (!CALCULUS[calculus].keepsEquations) return 0;
    const [s, t] = CALCULUS[calculus].orderedRewriting ? [source, target] : [by.left, by.right];
    return order.greater(s, t) ? 1 : order.greater(t, s) ? -1 : 0;
  }

  /** The numbers of the terms that are peaks. Modulo equations, so is a rule step against an equation step. */
  peaks(conversion: Conversion): number[] {
    const slopes = conversion.map((step) => this.slope(step));
    const least = this.labelling === 'modulo' ? 1 : 2;
    return [...slopes.keys()].filter((i) => i > 0 && slopes[i] - slopes[i - 1] >= least);
  }

  /** Only modulo equations may a valley have a level floor. */
  isValley(conversion: Conversion): boolean {
    return (
      this.peaks(conversion).length === 0 &&
      (this.labelling === 'modulo' || conversion.every((step) => this.slope(step) !== 0))
    );
  }

  /** A peak that can be replaced, and is as high as any that can. */
  *next(conversion: Conversion): Task<number | undefined> {
    const { order } = this.limit.setting;
    const peaks = new Set(this.peaks(conversion));
    while (peaks.size > 0) {
      const highest = [...peaks].reduce((best, i) =>
        order.greater(conversion[i].source, conversion[best].source) ? i : best,
      );
      if ((yield* this.replace(conversion, highest)).conversion) return highest;
      peaks.delete(highest);
    }
    return undefined;
  }

  *replace(conversion: Conversion, peak: number): Task<Replacement> {
    const { limit, timeline, labelling } = this;
    const closing = yield* closingOf({ left: inverse(conversion[peak - 1]), right: conversion[peak] }, limit);
    const diagram = yield* diagramOf(closing, {
      timeline,
      order: limit.setting.order,
      labelling,
      most: MAX_CONVERSION,
    });
    if (closing.links.some(isOpen) || !diagram.decreases.every(({ holds }) => holds))
      return { diagram, conversion: undefined };
    const steps = diagram.stretches.flatMap((stretch) => stretch.steps);
    if (diagram.stretches.some(({ cut }) => cut) || conversion.length + steps.length > MAX_CONVERSION)
      throw new LimitError(`the conversion grew beyond ${MAX_CONVERSION} steps`);
    return { diagram, conversion: conversion.toSpliced(peak - 1, 2, ...steps) };
  }
}

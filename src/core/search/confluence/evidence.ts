import type { PolySpec, MatrixSpec } from '../../orders/spec.ts';
import type { CheckedProof } from '../../kernel/termination/check.ts';
import type { CriticalPeak } from '../../rewriting/peaks.ts';
import type { RewriteStep } from '../../rewriting/step.ts';
import type { Message } from '../../wording/message.ts';
import type { Pair, Term } from '../../terms/term.ts';

/** Rewriting that arrives at `end`. Of a long way to a normal form, only the first steps are kept. */
export interface Reduction {
  readonly steps: readonly RewriteStep[];
  readonly end: Term;
}

/** From the two ends of a peak to one term. */
export interface Join {
  readonly left: Reduction;
  readonly right: Reduction;
}

/** Strong closedness may need two joins for a peak; every other criterion needs one. */
export interface ClosedPeak {
  readonly peak: CriticalPeak;
  readonly joins: readonly Join[];
}

/** Rules are numbered from 1 as they were given. */
export type Criterion =
  | { readonly kind: 'orthogonal' | 'strongly-closed' }
  | { readonly kind: 'terminating'; readonly termination: CheckedProof }
  | { readonly kind: 'rule-labelling'; readonly labels: ReadonlyMap<number, number> };

/** Why two terms have no common reduct. Their variables count as constants. */
export type ForkSeparation =
  | { readonly kind: 'normal-forms' }
  /** Every reduct of a side fits one of its shapes, where a variable stands for anything, and no term fits both sides. */
  | { readonly kind: 'shapes'; readonly left: readonly Term[]; readonly right: readonly Term[] }
  /** The right end is greater. Rules that can apply on the left never go up, and those on the right never down. */
  | {
      readonly kind: 'interpretation';
      readonly order: PolySpec | MatrixSpec;
      readonly falling: readonly Pair[];
      readonly rising: readonly Pair[];
    };

/** A counterexample to confluence. */
export interface Fork {
  readonly source: Term;
  readonly left: Reduction;
  readonly right: Reduction;
  readonly separation: ForkSeparation;
}

export type Confluence = { readonly reason: Message } & (
  | {
      readonly answer: 'yes';
      readonly criterion: Criterion;
      /** The first of the `total` peaks that the criterion asks about. */
      readonly peaks: readonly ClosedPeak[];
      readonly total: number;
    }
  | { readonly answer: 'no'; readonly fork: Fork }
  | { readonly answer: 'unknown' }
);

export function reductionOf(start: Term, steps: readonly RewriteStep[]): Reduction {
  return { steps, end: steps.at(-1)?.target ?? start };
}

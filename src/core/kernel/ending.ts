import type { Item } from '../rewriting/item.ts';
import type { CriticalPeak } from '../rewriting/peaks.ts';
import type { Calculus } from './calculus.ts';

export interface OwedPeak {
  readonly peak: CriticalPeak;
  /** False if the search for a common reduct gave up. */
  readonly certain: boolean;
}

export interface FairnessReport {
  readonly owed: readonly OwedPeak[];
  /** Every peak was looked at; otherwise there may be more than `owed` holds. */
  readonly exhaustive: boolean;
  /** Some peak is covered on its ground instances only. */
  readonly groundOnly: boolean;
}

/** How a run has ended. `wayOn` is a calculus that could go on from its state. */
export type Ending =
  | { readonly status: 'complete'; readonly kind: 'complete'; readonly reduced: boolean }
  | {
      readonly status: 'ground-complete' | 'saturated';
      readonly kind: 'ordered';
      readonly groundOnly: boolean;
    }
  | {
      readonly status: 'saturated';
      readonly kind: 'linear';
      readonly simplified: boolean;
      readonly linearInput: boolean;
    }
  | { readonly status: 'failed'; readonly kind: 'unorientable'; readonly wayOn?: Calculus }
  | {
      readonly status: 'failed';
      readonly kind: 'not-left-linear';
      readonly rule: Item;
      readonly wayOn: Calculus;
    }
  | {
      readonly status: 'failed';
      readonly kind: 'undeducible';
      readonly wayOn: Calculus;
      readonly peak: CriticalPeak;
    };

export function isFair({ owed, exhaustive }: FairnessReport): boolean {
  return exhaustive && owed.length === 0;
}

/** The ending of a run that is stuck on pairs it cannot deduce. A pair whose search gave up is no proof of that. */
export function undeducible({ owed }: FairnessReport, wayOn: Calculus): Ending | undefined {
  const peak = owed.find(({ certain }) => certain)?.peak;
  return peak && { status: 'failed', kind: 'undeducible', peak, wayOn };
}

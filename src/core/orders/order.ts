import type { Term } from '../terms/term.ts';
import { FREE } from '../terms/ac/theory.ts';
import type { OrderSpec } from './spec.ts';

/** A reduction order: well-founded, and closed under contexts and substitutions. */
export interface Order {
  /** The order as plain data, from which it can be built again. */
  readonly spec: OrderSpec;
  /**
   * On the ground terms of the signature the order is `total`; or it becomes total under every total extension
   * of its precedence (`extensible`); or neither is known (`partial`).
   */
  readonly totality: 'total' | 'extensible' | 'partial';
  /** May throw a `LimitError`, but never guesses. */
  readonly greater: (s: Term, t: Term) => boolean;
}

/** A well-founded strict comparison and a compatible weak one, of which only the weak need be closed under contexts. */
export interface ReductionPair extends Pick<Order, 'greater'> {
  atLeast(s: Term, t: Term): boolean;
}

export type Comparison = 'greater' | 'less' | 'equal' | 'incomparable';

export function compare(order: Order, s: Term, t: Term, theory = FREE): Comparison {
  if (theory.equal(s, t)) return 'equal';
  if (order.greater(s, t)) return 'greater';
  return order.greater(t, s) ? 'less' : 'incomparable';
}

import type { Message } from '../wording/message.ts';
import { equal, type Term } from '../terms/term.ts';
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
  /** Law: `explain(s, t).holds === greater(s, t)`. */
  explain(s: Term, t: Term): Explanation;
}

/** A well-founded strict comparison and a compatible weak one, of which only the weak need be closed under contexts. */
export interface ReductionPair extends Pick<Order, 'greater' | 'explain'> {
  atLeast(s: Term, t: Term): boolean;
}

/** Why left > right, or why not. */
export interface Explanation {
  readonly left: Term;
  readonly right: Term;
  readonly holds: boolean;
  /** A few full sentences that make sense alone, for a refusal to quote. */
  readonly because: Message;
  /** The figures behind the comparison: weights, numbers of occurrences, values. */
  readonly table?: readonly ComparisonRow[];
  /** The comparisons that `because` rests on, unfolded on demand. */
  readonly premises: () => Explanation[];
}

/** One quantity, on both sides. */
export interface ComparisonRow {
  readonly label: Message;
  readonly left: Message;
  readonly right: Message;
  readonly relation: '>' | '≥' | '=' | '≤' | '<' | '≠';
  /** Where the sides are matrices or vectors: the rows of each, for those who can draw them. */
  readonly entries?: readonly (readonly (readonly string[])[])[];
}

export type Comparison = 'greater' | 'less' | 'equal' | 'incomparable';

export function compare(order: Order, s: Term, t: Term): Comparison {
  if (equal(s, t)) return 'equal';
  if (order.greater(s, t)) return 'greater';
  return order.greater(t, s) ? 'less' : 'incomparable';
}

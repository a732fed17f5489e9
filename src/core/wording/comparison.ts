import type { Explanation, Order } from '../orders/order.ts';
import type { Term } from '../terms/term.ts';

/** Law: `explainComparison(order, s, t).holds === order.greater(s, t)`. */
export function explainComparison(order: Order, s: Term, t: Term): Explanation {
  return order.explain(s, t);
}

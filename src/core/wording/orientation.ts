import type { InferenceSystem } from '../kernel/calculus.ts';
import type { Order } from '../orders/order.ts';
import { isVariant } from '../terms/match.ts';
import { equal, extraVariables, mirror, type Pair, variable } from '../terms/term.ts';
import { type Message, msg, related } from './message.ts';

/** Why no reduction order at all has left > right, where a glance shows it. */
export function neverGreater(pair: Pair): Message | undefined {
  const [extra] = extraVariables(pair);
  if (extra !== undefined) return msg`${variable(extra)} occurs in ${pair.right} but not in ${pair.left}`;
  if (equal(pair.left, pair.right)) return msg`both sides are the same term`;
  if (pair.left.isVariable) return msg`${pair.left} is a variable`;
  return isVariant(pair.left, pair.right)
    ? msg`the sides differ only in their variables, so the rule would loop`
    : undefined;
}

/** The same for both directions of an equation. */
export function neverOriented(pair: Pair): Message | undefined {
  const [forth, back] = [neverGreater(pair), neverGreater(mirror(pair))];
  if (!forth || !back) return undefined;
  // Between variants without a variable of their own, the reason is the same both ways.
  return isVariant(pair.left, pair.right) && extraVariables(pair).length === 0
    ? forth
    : msg`${forth}, and ${back}`;
}

/** What would help where the order does not have left > right. */
export function helpToOrient(pair: Pair, order: Order, calculus: InferenceSystem): Message {
  if (equal(pair.left, pair.right)) return msg`No term is greater than itself. Delete the equation instead.`;
  if (order.greater(pair.right, pair.left))
    return msg`The other direction works: ${related(pair.right, '>', pair.left)}.`;
  const never = neverGreater(pair);
  if (!never) return msg`Another order may help, or simplifying first.`;
  const neither = neverOriented(pair);
  if (!neither) return msg`No order can help, since ${never}; another order may orient it the other way.`;
  const way = calculus.orderedRewriting
    ? 'It stays an equation, and rewrites wherever its instance goes down.'
    : calculus.keepsEquations
      ? 'It stays an equation, and still takes part in peaks.'
      : calculus.source
        ? 'It must be simplified until it can be deleted.'
        : 'KBo can keep it and rewrite with its instances.';
  return msg`No order orients this equation either way, since ${neither}. ${way}`;
}

/** The same where the pair is the instance of an equation by which a term was to be rewritten. */
export function helpToRewrite(pair: Pair, order: Order): Message {
  if (order.greater(pair.right, pair.left))
    return msg`This step would go up: ${pair.left} is the smaller of the two already.`;
  const never = neverGreater(pair);
  return never ? msg`No order can help, since ${never}.` : msg`Another order may allow this step.`;
}

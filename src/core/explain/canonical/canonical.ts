import { checkPrimePairs } from '../../kernel/properties/confluent.ts';
import type { Order } from '../../orders/order.ts';
import type { TerminationProof } from '../../orders/termination-proof.ts';
import type { Item } from '../../rewriting/item.ts';
import { isReduced, offencesOf } from '../../search/canonical/reduced.ts';
import { forkAt } from '../../search/confluence/newman.ts';
import { proveTermination } from '../../search/termination/prover.ts';
import { orGiveUp } from '../../support/budget.ts';
import type { Task } from '../../support/task.ts';
import { isGround } from '../../terms/term.ts';
import { msg, type Message } from '../../wording/message.ts';

export interface Canonicity {
  readonly answer: 'yes' | 'no' | 'unknown';
  readonly reason: Message;
}

/** For the two normal forms of one critical pair. */
const MAX_SLICES = 500;

/** Canonical is reduced, terminating and confluent. An order that orients the rules saves the search for one. */
export function* canonicity(rules: readonly Item[], order?: Order): Task<Canonicity> {
  if (!isReduced(yield* offencesOf(rules)))
    return { answer: 'no', reason: msg`A canonical system is reduced.` };
  if (rules.every(isGround))
    return { answer: 'yes', reason: msg`Every reduced ground system terminates and is confluent.` };
  let termination: Order | TerminationProof | undefined = order;
  if (!order || !rules.every(({ left, right }) => order.greater(left, right))) {
    const result = yield* proveTermination(rules, { effort: 2 });
    if (result.answer === 'no')
      return { answer: 'no', reason: msg`Reduced, but not terminating. ${result.reason}` };
    if (result.answer === 'unknown')
      return { answer: 'unknown', reason: msg`Reduced, but termination was neither proved nor refuted.` };
    termination = result.proof;
  }
  const result = yield* orGiveUp(checkPrimePairs(rules, termination!, MAX_SLICES, () => undefined));
  if (!result)
    return {
      answer: 'unknown',
      reason: msg`Reduced and terminating, but a critical pair did not normalise within the limits on steps and size.`,
    };
  if (!('peak' in result))
    return { answer: 'yes', reason: msg`Reduced and terminating, and every critical pair joins.` };
  const { source, ends } = forkAt(rules, result.peak, result.forms);
  return {
    answer: 'no',
    reason: msg`Reduced and terminating, but not confluent: ${source} has the normal forms ${ends.left} and ${ends.right}.`,
  };
}

import type { Order } from '../../orders/order.ts';
import type { Item } from '../../rewriting/item.ts';
import { scanPeaks } from '../../rewriting/peaks.ts';
import { RewriteSystem } from '../../rewriting/system.ts';
import { proveTermination } from '../../search/termination/prover.ts';
import type { Task } from '../../support/task.ts';
import { msg, type Message } from '../../wording/message.ts';
import { substitute, tidyRenaming } from '../../terms/substitution.ts';
import { equal, isGround, signatureOf } from '../../terms/term.ts';
import { boundedNormalForm } from '../../search/canonical/interreduce.ts';
import { isReduced, offencesOf } from '../../search/canonical/reduced.ts';

export interface Canonicity {
  readonly answer: 'yes' | 'no' | 'unknown';
  readonly reason: Message;
}

/** Canonical is reduced, terminating and confluent. An order that orients the rules saves the search for one. */
export function* canonicity(rules: readonly Item[], order?: Order): Task<Canonicity> {
  if (!isReduced(yield* offencesOf(rules)))
    return { answer: 'no', reason: msg`A canonical system is reduced.` };
  if (rules.every(isGround))
    return { answer: 'yes', reason: msg`Every reduced ground system terminates and is confluent.` };
  if (!order || !rules.every(({ left, right }) => order.greater(left, right))) {
    const { answer, reason } = yield* proveTermination(rules, { effort: 2 });
    if (answer === 'no') return { answer, reason: msg`Reduced, but not terminating. ${reason}` };
    if (answer === 'unknown')
      return { answer, reason: msg`Reduced, but termination was neither proved nor refuted.` };
  }
  const system = new RewriteSystem(rules);
  for (const peak of scanPeaks(rules)) {
    yield;
    if (!peak) continue;
    const s = yield* boundedNormalForm(system, peak.left);
    const t = yield* boundedNormalForm(system, peak.right);
    if (!s || !t)
      return {
        answer: 'unknown',
        reason: msg`Reduced and terminating, but a critical pair did not normalise within the limits on steps and size.`,
      };
    if (!equal(s, t)) {
      const renaming = tidyRenaming([peak.source], signatureOf(rules));
      const [source, left, right] = [peak.source, s, t].map((term) => substitute(term, renaming));
      return {
        answer: 'no',
        reason: msg`Reduced and terminating, but not confluent: ${source} has the normal forms ${left} and ${right}.`,
      };
    }
  }
  return { answer: 'yes', reason: msg`Reduced and terminating, and every critical pair joins.` };
}

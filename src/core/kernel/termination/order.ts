import type { Order } from '../../orders/order.ts';
import type { TerminationSpec } from '../../orders/termination-proof.ts';
import { itemsOf } from '../../rewriting/item.ts';
import { Reducts } from '../../rewriting/reducts.ts';
import { RewriteSystem } from '../../rewriting/system.ts';
import { LimitError } from '../../support/limit.ts';
import { finish } from '../../support/task.ts';
import { equal, isRewriteRule, type Term } from '../../terms/term.ts';
import { VariantSet } from '../../terms/variant-set.ts';
import { checkProof } from './check.ts';

/** A comparison gives up once the reducts that it has built hold so many symbols. */
const MAX_BUILT = 2_000_000;

export interface TerminationOrder extends Order {
  readonly isRule: (s: Term, t: Term) => boolean;
  /** The reducts of s until t is among them. Termination makes them finite. */
  readonly search: (s: Term, t: Term) => Reducts;
}

/** s > t if s →⁺ t with the rules of a proof, which is checked first. */
export function terminationOrder(spec: TerminationSpec): TerminationOrder {
  finish(checkProof(spec.proof));
  const own = new VariantSet(spec.proof.rules);
  const system = new RewriteSystem(itemsOf('rule', spec.proof.rules));
  const isRule = (left: Term, right: Term): boolean => own.find({ left, right }) !== undefined;

  function search(s: Term, t: Term): Reducts {
    const reducts = new Reducts(system, s);
    if (!finish(reducts.explore(MAX_BUILT, t)) && !reducts.get(t))
      throw new LimitError('a term has too many reducts to compare');
    return reducts;
  }

  const greater = (left: Term, right: Term): boolean =>
    isRule(left, right) ||
    (!equal(left, right) && isRewriteRule({ left, right }) && search(left, right).get(right) !== undefined);

  return { spec, totality: 'partial', greater, isRule, search };
}

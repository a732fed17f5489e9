import { rebuild } from '../terms/substitution.ts';
import { equal, fold, type Pair, type Signature, signatureOf, type Term } from '../terms/term.ts';
import { InadmissibleOrder } from './inadmissible.ts';
import type { Order } from './order.ts';
import { PathOrder } from './path-order.ts';
import { Precedence } from './precedence.ts';
import type { GroundSpec } from './spec.ts';

/** A term's normal form, and the number of steps to it. */
interface Normalized {
  readonly normalForm: Term;
  readonly steps: number;
}

export interface GroundOrder extends Order {
  readonly normalized: (term: Term) => Normalized;
  readonly tieBreak: PathOrder;
}

/**
 * The order of a reduced ground system: of two terms with one normal form, the one that needs more steps is greater.
 * All ways to the normal form have one length (random descent), so contexts and substitutions add equally to both.
 */
export function groundOrder(spec: GroundSpec, signature: Signature): GroundOrder {
  const byShape = new Map<number, Pair[]>();
  for (const rule of spec.rules)
    byShape.set(rule.left.shape, [...(byShape.get(rule.left.shape) ?? []), rule]);
  const rulesFor = (term: Term): Pair[] =>
    byShape.get(term.shape)?.filter(({ left }) => equal(left, term)) ?? [];

  const normalized = (side: Term): Normalized =>
    fold<Normalized>(side, (term, args) => {
      const redex = rebuild(
        term,
        args.map((arg) => arg.normalForm),
      );
      const [rule] = rulesFor(redex);
      return {
        normalForm: rule?.right ?? redex,
        steps: args.reduce((sum, arg) => sum + arg.steps, rule ? 1 : 0),
      };
    });

  for (const [i, { left, right }] of spec.rules.entries()) {
    const rule = i + 1;
    if (!left.ground || !right.ground) throw new InadmissibleOrder({ kind: 'not-ground', rule });
    if (normalized(right).steps > 0) throw new InadmissibleOrder({ kind: 'right-reducible', rule });
    if (rulesFor(left).length > 1 || left.args.some((arg) => normalized(arg).steps > 0))
      throw new InadmissibleOrder({ kind: 'left-reducible', rule });
  }

  const names = [...new Set([...signature.keys(), ...signatureOf(spec.rules).keys()])].sort();
  const tieBreak = new PathOrder(new Precedence([new Precedence(spec.precedence).linear(names)]));

  function greater(s: Term, t: Term): boolean {
    const [a, b] = [normalized(s), normalized(t)];
    return (
      equal(a.normalForm, b.normalForm) && (a.steps === b.steps ? tieBreak.greater(s, t) : a.steps > b.steps)
    );
  }

  return { spec, totality: 'partial', greater, normalized, tieBreak };
}

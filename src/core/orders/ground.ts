import { counted, msg } from '../wording/message.ts';
import { rebuild } from '../terms/substitution.ts';
import { equal, fold, isGround, signatureOf, type Pair, type Signature, type Term } from '../terms/term.ts';
import { numberRow, plainly } from './explanation.ts';
import { InadmissibleOrder } from './inadmissible.ts';
import type { Explanation, Order } from './order.ts';
import { Precedence } from './precedence.ts';
import { rpo } from './rpo.ts';
import type { GroundSpec } from './spec.ts';

interface Descent {
  readonly normalForm: Term;
  readonly steps: number;
}

/**
 * The order of a reduced ground system: of two terms with one normal form, the one that needs more steps is greater.
 * All ways to the normal form have one length (random descent), so contexts and substitutions add equally to both.
 */
export function ground(spec: GroundSpec, signature: Signature): Order {
  const byShape = new Map<number, Pair[]>();
  for (const rule of spec.rules)
    byShape.set(rule.left.shape, [...(byShape.get(rule.left.shape) ?? []), rule]);
  const rulesFor = (term: Term): Pair[] =>
    byShape.get(term.shape)?.filter(({ left }) => equal(left, term)) ?? [];

  const descend = (side: Term): Descent =>
    fold<Descent>(side, (term, args) => {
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

  spec.rules.forEach((rule, i) => {
    const refuse = (fault: string): never => {
      throw new InadmissibleOrder(msg`The order needs a reduced ground system, but ${fault} rule ${i + 1}.`);
    };
    if (!isGround(rule)) refuse('a variable occurs in');
    if (descend(rule.right).steps > 0) refuse('a rule rewrites the right side of');
    if (rulesFor(rule.left).length > 1 || rule.left.args.some((arg) => descend(arg).steps > 0))
      refuse('another rule rewrites the left side of');
  });

  const names = [...new Set([...signature.keys(), ...signatureOf(spec.rules).keys()])].sort();
  const tieBreak = rpo(
    { kind: 'lpo', precedence: [new Precedence(spec.precedence).linear(names)] },
    signature,
  );

  function greater(s: Term, t: Term): boolean {
    const [a, b] = [descend(s), descend(t)];
    return (
      equal(a.normalForm, b.normalForm) && (a.steps === b.steps ? tieBreak.greater(s, t) : a.steps > b.steps)
    );
  }

  function explain(s: Term, t: Term): Explanation {
    const [a, b] = [descend(s), descend(t)];
    if (!equal(a.normalForm, b.normalForm)) {
      const because = msg`The order compares only terms with the same normal form, but these have ${a.normalForm} and ${b.normalForm}.`;
      return plainly(s, t, false, because);
    }
    const table = [numberRow(msg`steps to ${a.normalForm}`, a.steps, b.steps)];
    if (a.steps !== b.steps) {
      const because = msg`${s} reaches the normal form ${a.normalForm} in ${counted(a.steps, 'step')} and ${t} in ${b.steps}, and the term that needs more is the greater.`;
      return plainly(s, t, a.steps > b.steps, because, table);
    }
    const tie = tieBreak.explain(s, t);
    const because = msg`Both reach ${a.normalForm} in ${counted(a.steps, 'step')}, so LPO breaks the tie. ${tie.because}`;
    return { ...tie, because, table };
  }

  return { spec, totality: 'partial', greater, explain };
}

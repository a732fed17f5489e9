import { msg, type Message } from '../wording/message.ts';
import { equal, type Signature, type Term } from '../terms/term.ts';
import { termToWord } from '../terms/word.ts';
import { hopeless, plainly } from './explanation.ts';
import { InadmissibleOrder } from './inadmissible.ts';
import type { Order, ComparisonRow } from './order.ts';
import type { Precedence } from './precedence.ts';
import type { ShortlexSpec, WreathSpec } from './spec.ts';

export type Word = readonly string[];

/** The outcome of comparing two different words. The reason is put into words only on demand. */
export interface Decision {
  readonly holds: boolean;
  reason(): { because: Message; table?: ComparisonRow[] };
}

/**
 * Lifts an order on words that is closed under concatenation on both sides to the terms a(b(x)).
 * A constant at the end counts as a last letter, which keeps the order closed under substitutions.
 */
export function wordOrder(
  spec: ShortlexSpec | WreathSpec,
  signature: Signature,
  precedence: Precedence,
  decide: (u: Word, v: Word) => Decision,
): Order {
  for (const [symbol, arity] of signature)
    if (arity > 1)
      throw new InadmissibleOrder(
        msg`The ${spec.kind} order compares words, but ${{ symbol }} takes ${arity} arguments. Its counterpart on terms is ${spec.kind === 'shortlex' ? 'KBO' : 'LPO'}.`,
      );

  function decideTerms(s: Term, t: Term): Decision | undefined {
    const [u, v] = [termToWord(s), termToWord(t)];
    if (equal(s, t) || (!isConstant(v.tail) && !equal(u.tail, v.tail))) return undefined;
    const [first, second] = [u, v].map(({ letters, tail }) => {
      if (isConstant(tail)) letters.push(tail.name);
      return spec.reversed ? letters.reverse() : letters;
    });
    return decide(first, second);
  }

  return {
    spec,
    totality: precedence.isTotalOn(signature.keys()) ? 'total' : 'extensible',
    greater: (s, t) => decideTerms(s, t)?.holds ?? false,
    explain(s, t) {
      const decision = decideTerms(s, t);
      if (!decision) return plainly(s, t, false, hopeless(s, t) ?? msg`${s} and ${t} are not both words.`);
      const { because, table } = decision.reason();
      return plainly(s, t, decision.holds, because, table);
    },
  };
}

function isConstant(term: Term): boolean {
  return term.ground && term.args.length === 0;
}

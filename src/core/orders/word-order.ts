import { equal, type Signature, type Term } from '../terms/term.ts';
import { termToWord } from '../terms/word.ts';
import { InadmissibleOrder } from './inadmissible.ts';
import type { Order } from './order.ts';
import type { Precedence } from './precedence.ts';
import type { ShortlexSpec, WreathSpec } from './spec.ts';

export type Word = readonly string[];

/**
 * Lifts an order on words that is closed under concatenation on both sides to the terms a(b(x)).
 * A constant at the end counts as a last letter, which keeps the order closed under substitutions.
 */
export function wordOrder(
  spec: ShortlexSpec | WreathSpec,
  signature: Signature,
  precedence: Precedence,
  greater: (u: Word, v: Word) => boolean,
): Order {
  for (const [symbol, arity] of signature)
    if (arity > 1) throw new InadmissibleOrder({ kind: 'not-words', symbol, arity, family: spec.kind });

  return {
    spec,
    totality: precedence.isTotalOn(signature.keys()) ? 'total' : 'extensible',
    greater(s, t) {
      const words = comparedWords(spec, s, t);
      return words !== undefined && greater(...words);
    },
  };
}

/** The letters of two terms in the sequence in which they are compared, if s > t is possible at all. */
export function comparedWords(spec: ShortlexSpec | WreathSpec, s: Term, t: Term): [Word, Word] | undefined {
  const [u, v] = [termToWord(s), termToWord(t)];
  if (equal(s, t) || (!isConstant(v.tail) && !equal(u.tail, v.tail))) return undefined;
  const [first, second] = [u, v].map(({ letters, tail }) => {
    if (isConstant(tail)) letters.push(tail.name);
    return spec.reversed ? letters.reverse() : letters;
  });
  return [first, second];
}

function isConstant(term: Term): boolean {
  return term.ground && term.args.length === 0;
}

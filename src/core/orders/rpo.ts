import type { Signature } from '../terms/term.ts';
import { InadmissibleOrder } from './inadmissible.ts';
import type { Order } from './order.ts';
import { PathOrder } from './path-order.ts';
import { Precedence } from './precedence.ts';
import type { LpoSpec, RpoSpec } from './spec.ts';

/** The recursive path order, and the lexicographic one as its special case. */
export function rpo(spec: LpoSpec | RpoSpec, signature: Signature): Order {
  const multiset = spec.kind === 'rpo' ? spec.multiset : [];
  for (const [symbol, permutation] of spec.permutations ?? []) {
    const arity = signature.get(symbol) ?? permutation.length;
    if (permutation.length !== arity || !permutation.toSorted((a, b) => a - b).every((n, i) => n === i + 1))
      throw new InadmissibleOrder({ kind: 'permutation', symbol, arity, permutation });
    if (multiset.includes(symbol)) throw new InadmissibleOrder({ kind: 'two-statuses', symbol });
  }
  const order = new PathOrder(new Precedence(spec.precedence), spec.permutations, multiset);
  const hasTies = multiset.some((symbol) => (signature.get(symbol) ?? 0) > 1);
  return {
    spec,
    totality: hasTies ? 'partial' : order.precedence.isTotalOn(signature.keys()) ? 'total' : 'extensible',
    greater: (s, t) => order.greater(s, t),
  };
}

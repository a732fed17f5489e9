import { InadmissibleOrder, requireInterpreted } from '../../orders/inadmissible.ts';
import { kbo } from '../../orders/kbo.ts';
import { matrix, matrixPair } from '../../orders/matrix.ts';
import type { ReductionPair } from '../../orders/order.ts';
import { poly, polyPair } from '../../orders/poly.ts';
import { rpo } from '../../orders/rpo.ts';
import type { ArgumentFilter, BaseOrder } from '../../orders/termination-proof.ts';
import {
  app,
  equal,
  fold,
  type Pair,
  type Signature,
  signatureOf,
  type Term,
  variable,
} from '../../terms/term.ts';
import type { Regarded } from './graph.ts';

/** A pair whose order is closed under contexts too. Throws `InadmissibleOrder` if it would not be. */
export function monotonePair(order: BaseOrder, signature: Signature): ReductionPair {
  // Building the order is what tests its monotonicity.
  if (order.kind === 'poly') poly(order, signature);
  if (order.kind === 'matrix') matrix(order, signature);
  return weakPair(order, signature);
}

function weakPair(order: BaseOrder, signature: Signature): ReductionPair {
  if (order.kind === 'poly' || order.kind === 'matrix') {
    requireInterpreted(order, signature);
    return order.kind === 'poly' ? polyPair(order) : matrixPair(order);
  }
  const built = order.kind === 'kbo' ? kbo(order, signature) : rpo(order, signature);
  return { greater: (s, t) => built.greater(s, t), atLeast: (s, t) => equal(s, t) || built.greater(s, t) };
}

/** Compares filtered terms over the signature of the given pairs. */
export function filteredPair(
  order: BaseOrder,
  filter: ArgumentFilter,
  pairs: readonly Pair[],
): ReductionPair {
  const pair = weakPair(order, filteredSignature(signatureOf(pairs), filter));
  return {
    greater: (s, t) => pair.greater(filtered(s, filter), filtered(t, filter)),
    atLeast: (s, t) => pair.atLeast(filtered(s, filter), filtered(t, filter)),
  };
}

export function filteredSignature(signature: Signature, filter: ArgumentFilter): Signature {
  const result = new Map<string, number>();
  for (const [symbol, arity] of signature) {
    const kept = filter.get(symbol);
    const numbers = [kept ?? []].flat();
    if (!numbers.every((n, i) => Number.isInteger(n) && n > (numbers[i - 1] ?? 0) && n <= arity))
      throw new InadmissibleOrder({ kind: 'filter', symbol });
    if (typeof kept !== 'number') result.set(symbol, kept?.length ?? arity);
  }
  return result;
}

export function filtered(term: Term, filter: ArgumentFilter): Term {
  if (filter.size === 0) return term;
  return fold<Term>(term, (t, args) => {
    if (t.isVariable) return t;
    const kept = filter.get(t.name);
    return typeof kept === 'number' ? args[kept - 1] : app(t.name, kept?.map((n) => args[n - 1]) ?? args);
  });
}

/** An argument is ignored if f(…, x, …) ≥ f(…, y, …), for then no value of it matters. */
export function regardedBy(pair: ReductionPair): Regarded {
  const known = new Map<string, boolean[]>();
  return ({ name, args }, argument) => {
    if (!known.has(name)) {
      const xs = args.map((_, i) => variable(`x${i}`));
      known.set(
        name,
        xs.map((_, i) => !pair.atLeast(app(name, xs), app(name, xs.with(i, variable('y'))))),
      );
    }
    return known.get(name)![argument];
  };
}

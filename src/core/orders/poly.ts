import { fold, type Signature, type Term, variables } from '../terms/term.ts';
import { InadmissibleOrder, requireInterpreted, requireNatural } from './inadmissible.ts';
import type { Order, ReductionPair } from './order.ts';
import { compose, constant, plus, type Polynomial, powersOf, unknown } from './polynomial.ts';
import type { PolySpec } from './spec.ts';

/**
 * A polynomial interpretation over the integers from `least` on. With least + x for each variable x,
 * s > t if [s] − [t] has no negative coefficient and a positive constant (absolute positiveness).
 */
export function poly(spec: PolySpec, signature: Signature): Order {
  requireInterpreted(spec, signature);
  return { spec, totality: 'partial', greater: polyPair(spec, 'strictly').greater };
}

export function polyPair(spec: PolySpec, monotone: 'strictly' | 'weakly' = 'weakly'): ReductionPair {
  const least = spec.least ?? 0;
  requireMonotone(spec, monotone === 'strictly');

  function exceedsBy(gap: number, s: Term, t: Term): boolean {
    const [p, q] = polynomialsOf(spec, s, t, least);
    return [...plus(p, plus(q, constant(gap)), -1n).values()].every((coefficient) => coefficient > 0n);
  }
  const greater = (s: Term, t: Term): boolean => exceedsBy(1, s, t);

  return { greater, atLeast: (s, t) => exceedsBy(0, s, t) };
}

/** The values of two terms, with shift + x for each variable x. */
export function polynomialsOf(spec: PolySpec, s: Term, t: Term, shift: number): Polynomial[] {
  const unknowns = new Map(variables(s, t).map((name, i) => [name, plus(unknown(i), constant(shift))]));
  return [s, t].map((side) =>
    fold<Polynomial>(side, (term, args) => {
      if (term.isVariable) return unknowns.get(term.name)!;
      const given = spec.interpretation.get(term.name);
      // Symbols beyond the signature get the simplest monotone interpretation.
      return given?.arity === args.length
        ? compose(given.monomials, args)
        : args.reduce((sum, arg) => plus(sum, arg), constant(spec.least ?? 0));
    }),
  );
}

function requireMonotone(spec: PolySpec, strictly: boolean): void {
  const { interpretation, least = 0 } = spec;
  requireNatural('least', undefined, least);
  for (const [symbol, { arity, monomials }] of interpretation) {
    for (const { coefficient } of monomials) requireNatural('coefficient', symbol, Math.abs(coefficient));
    const args = Array.from({ length: arity }, (_, i) => plus(unknown(i), constant(least)));
    const shifted = compose(monomials, args);
    const lowest = shifted.get('') ?? 0n;
    if (lowest < least) throw new InadmissibleOrder({ kind: 'below-least', symbol, value: lowest, least });
    if ([...shifted.values()].some((coefficient) => coefficient < 0n))
      throw new InadmissibleOrder({ kind: 'negative-coefficient', symbol, least });
    if (!strictly) continue;
    // No coefficient is negative, so the value grows with an argument exactly if some monomial has it alone.
    const growing = new Set<number>();
    for (const powers of [...shifted.keys()].map(powersOf)) {
      const first = powers.findIndex((power) => power > 0);
      if (first === powers.findLastIndex((power) => power > 0)) growing.add(first);
    }
    const level = args.findIndex((_, i) => !growing.has(i));
    if (level >= 0) throw new InadmissibleOrder({ kind: 'not-growing', symbol, argument: level + 1, spec });
  }
}

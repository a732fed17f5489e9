import { Precedence } from '../../orders/precedence.ts';
import type { MatrixFunction, PolynomialFunction } from '../../orders/spec.ts';
import type { BaseOrder } from '../../orders/termination-proof.ts';
import type { Signature } from '../../terms/term.ts';

/** The order for exactly these symbols. Every comparison between their terms that held before still holds. */
export function fitted(order: BaseOrder, signature: Signature): BaseOrder {
  if (order.kind === 'poly') {
    const entries = [...signature].map(
      ([name, arity]) => [name, order.interpretation.get(name) ?? sum(arity, order.least)] as const,
    );
    return { ...order, interpretation: new Map(entries) };
  }
  if (order.kind === 'matrix') {
    const dimension = [...order.interpretation.values()][0]?.vector.length ?? 1;
    const entries = [...signature].map(
      ([name, arity]) => [name, order.interpretation.get(name) ?? vectorSum(arity, dimension)] as const,
    );
    return { ...order, interpretation: new Map(entries) };
  }
  const precedence = [new Precedence(order.precedence).linear(signature.keys())];
  if (order.kind === 'kbo') return { ...order, precedence, weights: restricted(order.weights, signature) };
  const permutations = restricted(order.permutations ?? new Map<string, number[]>(), signature);
  const multiset = order.kind === 'rpo' ? order.multiset.filter((name) => signature.has(name)) : [];
  const statuses = permutations.size > 0 ? { permutations } : {};
  return multiset.length > 0
    ? { kind: 'rpo', precedence, multiset, ...statuses }
    : { kind: 'lpo', precedence, ...statuses };
}

export function restricted<T>(values: ReadonlyMap<string, T>, signature: Signature): Map<string, T> {
  return new Map([...values].filter(([name]) => signature.has(name)));
}

/** x₁ + … + xₙ + constant */
export function sum(arity: number, constant = 0): PolynomialFunction {
  const linear = Array.from({ length: arity }, (_, i) => ({ coefficient: 1, powers: unit(i, i + 1) }));
  return { arity, monomials: constant === 0 ? linear : [...linear, { coefficient: constant, powers: [] }] };
}

function vectorSum(arity: number, dimension: number): MatrixFunction {
  const identity = Array.from({ length: dimension }, (_, i) => unit(i, dimension));
  return { matrices: Array.from({ length: arity }, () => identity), vector: identity.map(() => 0) };
}

function unit(index: number, length: number): number[] {
  return Array.from({ length }, (_, i) => Number(i === index));
}

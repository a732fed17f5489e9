import type { Problem } from '../../formats/problem.ts';
import type { Calculus } from '../../kernel/calculus.ts';
import type { Order } from '../../orders/order.ts';
import type { AutoSpec, Family, OrderSpec } from '../../orders/spec.ts';
import { isVariant } from '../../terms/match.ts';
import { isGround, type Pair } from '../../terms/term.ts';

/** One way to look for a complete system, as plain data that can go to another core. */
export type Plan = { readonly share: number } & (
  | { readonly kind: 'order'; readonly spec: OrderSpec; readonly calculus: Calculus }
  | { readonly kind: 'maximal'; readonly families: readonly Family[]; readonly seed: number }
  | { readonly kind: 'termination' }
);

/** Like commutativity: no order orients it, and it hardly ever goes away. */
export function isPermutative({ left, right }: Pair): boolean {
  return isVariant(left, right);
}

/** What to try, and each plan's share of the time. The first plan is the one to show if none succeeds. */
export function plansFor(
  { axioms }: Problem,
  candidates: readonly Order[],
  { family }: AutoSpec,
  calculus: Calculus,
  mayGoOnOrdered: boolean,
): Plan[] {
  if (family === 'termination') return [{ kind: 'termination', share: 1 }];
  const under = mayGoOnOrdered && axioms.some(isPermutative) ? 'ordered' : calculus;
  const plans = candidates.map(({ spec }, i): Plan => ({ kind: 'order', spec, calculus: under, share: i === 0 ? 3 : 1 }));
  // Any total order completes a ground problem.
  if (candidates[0].totality === 'total' && axioms.every(isGround)) return plans.slice(0, 1);
  if (mayGoOnOrdered && under !== 'ordered') plans.push({ kind: 'order', spec: candidates[0].spec, calculus: 'ordered', share: 0.5 });
  if (family) return [...plans, { kind: 'maximal', families: [family], seed: 1, share: 5 }];
  return [
    ...plans,
    { kind: 'maximal', families: ['lpo', 'kbo'], seed: 1, share: 5 },
    { kind: 'termination', share: 5 },
    { kind: 'maximal', families: ['rpo', 'poly'], seed: 2, share: 0.5 },
  ];
}

/** Deals plans out to cores that already carry the given loads, so that all carry about the same. */
export function deal(plans: readonly Plan[], loads: readonly number[]): Plan[][] {
  const hands = loads.map((load) => ({ load, plans: [] as Plan[] }));
  for (const plan of plans.toSorted((a, b) => b.share - a.share)) {
    const hand = hands.reduce((a, b) => (b.load <= a.load ? b : a));
    hand.plans.push(plan);
    hand.load += plan.share;
  }
  return hands.map((hand) => hand.plans);
}

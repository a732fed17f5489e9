import type { Problem } from '../../formats/syntax/problem.ts';
import { CALCULUS } from '../../kernel/calculi.ts';
import type { Calculus } from '../../kernel/calculus.ts';
import type { Setting } from '../../kernel/setting.ts';
import type { Order } from '../../orders/order.ts';
import { FAMILIES, type OrderFamily, type OrderSpec } from '../../orders/spec.ts';
import { isVariant } from '../../terms/match.ts';
import { equal, isGround, totalSize, type Pair } from '../../terms/term.ts';

/** One way to look for a complete system, as plain data that can go to another core. */
export type PortfolioPlan = { readonly share: number } & (
  | { readonly kind: 'order'; readonly spec: OrderSpec; readonly calculus: Calculus }
  | { readonly kind: 'maximal'; readonly families: readonly OrderFamily[]; readonly seed: number }
  | { readonly kind: 'termination' }
);

/** The share of an order that is known to have a complete system. */
export const SURE_SHARE = 100;

/** Like commutativity: no order orients it, and it hardly ever goes away. */
export function isPermutative({ left, right }: Pair): boolean {
  return isVariant(left, right) && !equal(left, right);
}

/** Beyond this many symbols in all, only the engines are worth their time. */
const MAX_EXPLORED_SIZE = 2000;

/** What to try, and each plan's share of the time. The first plan is the one to show if none succeeds. */
export function plansFor(
  { axioms, notation }: Problem,
  orders: readonly Order[],
  setting: Setting,
): PortfolioPlan[] {
  const family = setting.autoOrder?.family;
  if (family === 'termination') return [{ kind: 'termination', share: 1 }];
  const total = orders[0].totality === 'total';
  // Under a total order words are never incomparable.
  const mayNeedOrdered =
    setting.autoCalculus && !CALCULUS[setting.calculus].keepsEquations && !(notation.words && total);
  const calculus = mayNeedOrdered && axioms.some(isPermutative) ? 'ordered' : setting.calculus;
  const lead = notation.words ? 12 : 3;
  const plans = orders.map(({ spec }, i): PortfolioPlan => ({
    kind: 'order',
    spec,
    calculus,
    share: i === 0 ? lead : 1,
  }));
  const large = totalSize(axioms) > MAX_EXPLORED_SIZE;
  // Any total order completes a ground problem.
  if (total && (axioms.every(isGround) || (large && notation.words))) return plans.slice(0, 1);
  if (mayNeedOrdered && !CALCULUS[calculus].orderedRewriting)
    plans.push({ kind: 'order', spec: orders[0].spec, calculus: 'ordered', share: 0.5 });
  if (large) return plans;
  if (family)
    return [
      ...plans,
      { kind: 'maximal', families: FAMILIES.filter((each) => each === family), seed: 1, share: 5 },
    ];
  return [
    ...plans,
    { kind: 'maximal', families: ['lpo', 'kbo'], seed: 1, share: 5 },
    { kind: 'termination', share: notation.words ? 4 : 7 },
    { kind: 'maximal', families: ['rpo', 'poly'], seed: 2, share: 0.5 },
  ];
}

/** The prover needs the run's history, and an order that holds terms may be too deep to be copied to another core. */
export function isPortable(plan: PortfolioPlan): boolean {
  return plan.kind === 'order'
    ? !['ground', 'termination'].includes(plan.spec.kind)
    : plan.kind === 'maximal';
}

/** Distributes plans over cores that already carry the given loads, so that all carry about the same. */
export function distribute(plans: readonly PortfolioPlan[], loads: readonly number[]): PortfolioPlan[][] {
  const batches = loads.map((load) => ({ load, plans: [] as PortfolioPlan[] }));
  for (const plan of plans.toSorted((a, b) => b.share - a.share)) {
    const batch = batches.reduce((a, b) => (b.load <= a.load ? b : a));
    batch.plans.push(plan);
    batch.load += plan.share;
  }
  return batches.map((batch) => batch.plans);
}

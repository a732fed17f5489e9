import type { OrderSpec } from '../../orders/spec.ts';
import type { Pair, Signature } from '../../terms/term.ts';
import { symbolCounts } from './definitions.ts';
import type { Costs } from './score.ts';

/** One way to look for a proof. */
export interface Tactic {
  /** Total on ground terms. */
  readonly order: OrderSpec;
  readonly costs: Costs;
  /** Whether definitions are unfolded in the goal and set aside. */
  readonly unfolds: boolean;
  /** Its share of each round. */
  readonly slices: number;
}

/** No one tactic suits every problem. The first prefers small pairs, and the others short derivations. */
export function tacticsFor(signature: Signature, pairs: readonly Pair[]): Tactic[] {
  const uses = symbolCounts(pairs);
  const arityOf = (name: string): number => signature.get(name)!;
  // Among symbols of one rank the rarer is the greater, so that rewriting gets rid of it.
  const precedence = (rank: (arity: number) => number): string[] =>
    [...signature.keys()].sort(
      (f, g) => rank(arityOf(g)) - rank(arityOf(f)) || (uses.get(f) ?? 0) - (uses.get(g) ?? 0),
    );
  const unaryFirst = precedence((arity) => (arity === 1 ? Number.MAX_SAFE_INTEGER : arity));
  const kbo = (weightless: string[]): OrderSpec => ({
    kind: 'kbo',
    precedence: [unaryFirst],
    w0: 1,
    weights: new Map(weightless.map((name) => [name, 0])),
  });
  return [
    {
      order: kbo(unaryFirst.slice(0, 1).filter((name) => arityOf(name) === 1)),
      costs: { variable: 9, repeated: 8, wanted: 6, depth: 16, larger: 2, goal: 1 },
      unfolds: true,
      slices: 7,
    },
    {
      order: kbo([]),
      costs: { variable: 5, repeated: 8, wanted: 4, depth: 60, larger: 4, goal: 0.5 },
      unfolds: true,
      slices: 10,
    },
    {
      order: { kind: 'lpo', precedence: [precedence((arity) => Math.min(arity, 1))] },
      costs: { variable: 7, repeated: 8, wanted: 8, depth: 150, larger: 4, goal: 0.5 },
      unfolds: false,
      slices: 3,
    },
  ];
}

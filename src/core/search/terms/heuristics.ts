import type { OrderSpec } from '../../orders/spec.ts';
import type { Pair, Signature } from '../../terms/term.ts';
import { rankedSymbols } from '../completion/ranking.ts';
import type { Costs } from './score.ts';

/** One way to look for a proof. */
export interface Heuristic {
  /** Total on ground terms. */
  readonly order: OrderSpec;
  readonly costs: Costs;
  /** Whether definitions are unfolded in the goal and set aside. */
  readonly unfolds: boolean;
  /** Its share of each round. */
  readonly slices: number;
}

/** No one heuristic suits every problem. The first prefers small pairs, and the others short derivations. */
export function heuristicsFor(signature: Signature, pairs: readonly Pair[]): Heuristic[] {
  const unaryFirst = rankedSymbols(pairs, signature);
  const kbo = (weightless: string[]): OrderSpec => ({
    kind: 'kbo',
    precedence: [unaryFirst],
    w0: 1,
    weights: new Map(weightless.map((name) => [name, 0])),
  });
  return [
    {
      order: kbo(unaryFirst.slice(0, 1).filter((name) => signature.get(name) === 1)),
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
      order: { kind: 'lpo', precedence: [rankedSymbols(pairs, signature, (arity) => Math.min(arity, 1))] },
      costs: { variable: 7, repeated: 8, wanted: 8, depth: 150, larger: 4, goal: 0.5 },
      unfolds: false,
      slices: 3,
    },
  ];
}

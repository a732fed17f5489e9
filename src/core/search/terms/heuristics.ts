import type { OrderSpec } from '../../orders/spec.ts';
import { mirror, subterms, variables, type Pair, type Signature } from '../../terms/term.ts';
import { rankedSymbols } from '../completion/ranking.ts';
import type { Costs } from './score.ts';

/** One way to look for a proof. */
export interface Heuristic {
  /** For the axioms and the goal, an order that is total on ground terms. */
  orderFor(pairs: readonly Pair[], signature: Signature): OrderSpec;
  readonly costs: Costs;
  /** Whether definitions are unfolded in the goal and set aside. */
  readonly unfolds: boolean;
  /** Whether the ground subterms of the goal get names, so that whatever equals one is small (Smallbone). */
  readonly names: boolean;
  /** Its share of each round. */
  readonly slices: number;
}

/** No one heuristic suits every problem. These five were picked from random ones for how they add up. */
export const HEURISTICS: readonly Heuristic[] = [
  {
    orderFor: weighing((arity, rank) => arity === 1 && rank === 0),
    costs: { variable: 6, repeated: 4, wanted: 4, depth: 16, larger: 2, goal: 0.5 },
    unfolds: true,
    names: false,
    slices: 10,
  },
  {
    orderFor: distributing,
    costs: { variable: 8, repeated: 4, wanted: 2, depth: 16, larger: 2, goal: 0.5 },
    unfolds: false,
    names: true,
    slices: 4,
  },
  {
    orderFor: weighing((arity) => arity > 1),
    costs: { variable: 10, repeated: 8, wanted: 2, depth: 100, larger: 4, goal: 1 },
    unfolds: false,
    names: true,
    slices: 4,
  },
  {
    orderFor: weighing(() => false),
    costs: { variable: 4, repeated: 12, wanted: 8, depth: 100, larger: 2, goal: 1 },
    unfolds: true,
    names: false,
    slices: 4,
  },
  {
    orderFor: distributing,
    costs: { variable: 4, repeated: 8, wanted: 2, depth: 40, larger: 1, goal: 0.5 },
    unfolds: true,
    names: true,
    slices: 2,
  },
];

function weighing(isWeightless: (arity: number, rank: number) => boolean): Heuristic['orderFor'] {
  return (pairs, signature) => {
    const symbols = rankedSymbols(pairs, signature);
    const weightless = symbols.filter((name, rank) => isWeightless(signature.get(name)!, rank));
    return {
      kind: 'kbo',
      precedence: [symbols],
      w0: 1,
      weights: new Map(weightless.map((name) => [name, 0])),
    };
  };
}

/** An LPO that unfolds definitions, pushes unary symbols inwards, and multiplies out. */
function distributing(pairs: readonly Pair[], signature: Signature): OrderSpec {
  const levels = new Map<string, number>();
  const raise = (name: string, level: number): unknown =>
    levels.set(name, Math.max(level, levels.get(name) ?? level));
  for (const { left, right } of pairs.flatMap((pair) => [pair, mirror(pair)])) {
    const isPattern =
      left.args.length > 0 &&
      variables(left).length === left.args.length &&
      left.size === left.args.length + 1;
    if (isPattern && !right.isVariable && !subterms(right).some(({ name }) => name === left.name))
      raise(left.name, LEVEL.defined);
    const distributes =
      left.args.length === 2 &&
      right.args.length === 2 &&
      left.name !== right.name &&
      right.args.every(({ name }) => name === left.name) &&
      left.args.some(({ name }) => name === right.name);
    if (!distributes) continue;
    raise(left.name, LEVEL.product);
    raise(right.name, LEVEL.sum);
  }
  const levelOf = (name: string): number =>
    levels.get(name) ?? [LEVEL.constant, LEVEL.unary][signature.get(name)!] ?? LEVEL.other;
  return {
    kind: 'lpo',
    precedence: [rankedSymbols(pairs, signature).sort((f, g) => levelOf(g) - levelOf(f))],
  };
}

const LEVEL = { defined: 5, unary: 4, product: 3, other: 2, sum: 1, constant: 0 };

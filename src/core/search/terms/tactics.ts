import type { OrderSpec } from '../../orders/spec.ts';
import { subterms, type Pair, type Signature } from '../../terms/term.ts';
import type { Score } from './critical-pairs.ts';
import { bySize } from './score.ts';
import type { Workshop } from './workshop.ts';

/** One way to look for a proof. */
export interface Tactic {
  /** Total on ground terms. */
  readonly order: OrderSpec;
  readonly score: (shop: Workshop) => Score;
  /** Its share of each round. */
  readonly slices: number;
}

export function tacticsFor(signature: Signature, axioms: readonly Pair[], goal: Pair): Tactic[] {
  const uses = new Map<string, number>();
  for (const { left, right } of [...axioms, goal])
    for (const { name } of [...subterms(left), ...subterms(right)]) uses.set(name, (uses.get(name) ?? 0) + 1);
  const rank = (name: string): number => (signature.get(name) === 1 ? Infinity : signature.get(name)!);
  const names = [...signature.keys()].sort(
    (f, g) => rank(g) - rank(f) || (uses.get(f) ?? 0) - (uses.get(g) ?? 0),
  );
  const order: OrderSpec = {
    kind: 'kbo',
    precedence: [names],
    w0: 1,
    weights: new Map(signature.get(names[0]) === 1 ? [[names[0], 0]] : []),
  };
  return [{ order, score: ({ bank }) => bySize(bank), slices: 16 }];
}

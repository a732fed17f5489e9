import { Precedence } from './precedence.ts';
import type { Chains } from './spec.ts';

/** The edges of the Hasse diagram: f > g with nothing in between. */
export function hasseEdges(precedence: Precedence): [string, string][] {
  return precedence.symbols.flatMap((f) => {
    const next = precedence.linear(precedence.edges.get(f)!);
    return next
      .filter((g, i) => !next.slice(0, i).some((h) => precedence.greater(h, g)))
      .map((g): [string, string] => [f, g]);
  });
}

/** The same precedence in few, long chains. */
export function longChains(given: Chains): string[][] {
  const chains: string[][] = [];
  for (const [f, g] of hasseEdges(new Precedence(given))) {
    const open = chains.find((chain) => chain.at(-1) === f);
    if (open) open.push(g);
    else chains.push([f, g]);
  }
  return chains;
}

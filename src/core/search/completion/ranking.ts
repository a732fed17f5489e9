import { subterms, type Pair, type Signature } from '../../terms/term.ts';

export function symbolCounts(pairs: readonly Pair[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const { left, right } of pairs)
    for (const side of [left, right])
      for (const { name, isVariable } of subterms(side))
        if (!isVariable) counts.set(name, (counts.get(name) ?? 0) + 1);
  return counts;
}

/** Unary symbols, then the others by arity, and constants last. */
const unaryFirst = (arity: number): number => (arity === 1 ? Number.MAX_SAFE_INTEGER : arity);

/** A precedence, greatest first. Among symbols of one rank the rarer is the greater, so that rewriting gets rid of it. */
export function rankedSymbols(pairs: readonly Pair[], signature: Signature, rank = unaryFirst): string[] {
  const counts = symbolCounts(pairs);
  return [...signature.keys()].sort(
    (f, g) =>
      rank(signature.get(g)!) - rank(signature.get(f)!) || (counts.get(f) ?? 0) - (counts.get(g) ?? 0),
  );
}

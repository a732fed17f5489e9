// When a problem without AC symbols would be better off with some.
import type { Problem } from '../../formats/syntax/problem.ts';
import type { State } from '../../kernel/state.ts';
import { AcTheory } from '../../terms/ac/ac-theory.ts';
import { isSameEquation } from '../../terms/match.ts';
import type { Pair } from '../../terms/term.ts';

/** The symbols whose commutativity is an axiom or an equation of the state. `added` are those not known to be associative. */
export function commutativeSymbols(
  { axioms, signature }: Problem,
  state?: State,
): { symbols: string[]; added: string[] } {
  const isSmall = (pair: Pair): boolean => pair.left.size === pair.right.size && pair.left.size <= 5;
  const known = [...axioms, ...(state?.items() ?? [])].filter(isSmall);
  const candidates = signature.ac
    ? []
    : [...new Set(known.map(({ left }) => left.name))].filter((name) => signature.get(name) === 2);
  const has = (name: string, law: number): boolean => {
    const wanted = new AcTheory(new Set([name])).laws(signature)[law];
    return known.some((pair) => isSameEquation(pair, wanted));
  };
  const symbols = candidates.filter((name) => has(name, 0));
  const added = symbols.filter((name) => !has(name, 1));
  // Where some symbols have both laws, the others stay as they are.
  return added.length < symbols.length
    ? { symbols: symbols.filter((name) => !added.includes(name)), added: [] }
    : { symbols, added };
}

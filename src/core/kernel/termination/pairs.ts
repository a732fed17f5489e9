import { app, equal, type Pair, subterms, type Term } from '../../terms/term.ts';
import { VariantSet } from '../../terms/variant-set.ts';
import { pairToWords, wordToTerm } from '../../terms/word.ts';

export function without(pairs: readonly Pair[], removed: readonly Pair[]): Pair[] {
  const gone = new VariantSet(removed);
  return pairs.filter((pair) => !gone.find(pair));
}

export function isProperSubterm(t: Term, s: Term): boolean {
  return t.size < s.size && subterms(s).some((u) => u.size === t.size && equal(u, t));
}

/** l♯ → t♯ for each subterm t of a right side that has a defined root and is no proper subterm of l. */
export function dependencyPairs(rules: readonly Pair[], mark: string): Pair[] {
  const defined = new Set(rules.map(({ left }) => left.name));
  const marked = ({ name, args }: Term): Term => app(name + mark, args);
  return new VariantSet(
    rules.flatMap(({ left, right }) =>
      subterms(right)
        .filter((t) => !t.isVariable && defined.has(t.name) && !isProperSubterm(t, left))
        .map((t) => ({ left: marked(left), right: marked(t) })),
    ),
  ).members;
}

/** The rules with their words read backwards, if all are words. Either both systems terminate or neither does. */
export function reversedWords(rules: readonly Pair[]): Pair[] | undefined {
  const reversed: Pair[] = [];
  for (const rule of rules) {
    const words = pairToWords(rule);
    if (!words) return undefined;
    const { left, right, tail } = words;
    reversed.push({ left: wordToTerm(left.reverse(), tail), right: wordToTerm(right.reverse(), tail) });
  }
  return reversed;
}

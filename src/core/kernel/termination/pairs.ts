import { app, equal, subterms, type Pair, type Term } from '../../terms/term.ts';
import { pairToWords, wordToTerm } from '../../terms/word.ts';

const keys = new WeakMap<Pair, string>();

/** Two pairs have the same key exactly when they are variants. */
export function keyOf(pair: Pair): string {
  let key = keys.get(pair);
  if (key === undefined) {
    const numbers = new Map<string, number>();
    const parts = [...subterms(pair.left), ...subterms(pair.right)].map(({ isVariable, name, args }) => {
      if (!isVariable) return `${args.length}/${name.length}:${name}`;
      if (!numbers.has(name)) numbers.set(name, numbers.size);
      return numbers.get(name);
    });
    keys.set(pair, (key = parts.join()));
  }
  return key;
}

export function distinct(pairs: readonly Pair[]): Pair[] {
  return [...new Map(pairs.map((pair) => [keyOf(pair), pair])).values()];
}

export function without(pairs: readonly Pair[], removed: readonly Pair[]): Pair[] {
  const gone = new Set(removed.map(keyOf));
  return pairs.filter((pair) => !gone.has(keyOf(pair)));
}

export function isProperSubterm(t: Term, s: Term): boolean {
  return t.size < s.size && subterms(s).some((u) => u.size === t.size && equal(u, t));
}

/** l♯ → t♯ for each subterm t of a right side that has a defined root and is no proper subterm of l. */
export function dependencyPairs(rules: readonly Pair[], mark: string): Pair[] {
  const defined = new Set(rules.map(({ left }) => left.name));
  const marked = ({ name, args }: Term): Term => app(name + mark, args);
  return distinct(
    rules.flatMap(({ left, right }) =>
      subterms(right)
        .filter((t) => !t.isVariable && defined.has(t.name) && !isProperSubterm(t, left))
        .map((t) => ({ left: marked(left), right: marked(t) })),
    ),
  );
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

import { app, equal, variable, type Pair, type Term } from './term.ts';

/** The word aba is the term a(b(a(x))), and the empty word is the variable alone. */
export function wordToTerm(letters: readonly string[], tail: Term = variable('x')): Term {
  return letters.reduceRight((rest, letter) => app(letter, [rest]), tail);
}

/** The unary symbols from the root down, and what they are applied to. */
export function termToWord(term: Term): { letters: string[]; tail: Term } {
  const letters: string[] = [];
  let tail = term;
  for (; tail.args.length === 1; tail = tail.args[0]) letters.push(tail.name);
  return { letters, tail };
}

/** The sides as words, if both are unary symbols over one and the same variable. */
export function pairToWords(pair: Pair): { left: string[]; right: string[]; tail: Term } | undefined {
  const [u, v] = [termToWord(pair.left), termToWord(pair.right)];
  return u.tail.isVariable && equal(u.tail, v.tail)
    ? { left: u.letters, right: v.letters, tail: u.tail }
    : undefined;
}

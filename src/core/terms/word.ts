import { app, variable, type Term } from './term.ts';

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

import { extraVariables, type Pair } from '../../terms/term.ts';
import { termToWord } from '../../terms/word.ts';
import type { WordPair } from './builder.ts';
import type { Axiom } from './problem.ts';

/** The target format cannot hold the system. */
export class Unwritable extends Error {
  override readonly name = 'Unwritable';

  /** `axiom` is the index of the one at fault, if it is a single one. */
  constructor(
    message: string,
    readonly axiom?: number,
  ) {
    super(message);
  }
}

/** The pairs as words, for a format that holds nothing else. */
export function wordPairs(axioms: readonly Axiom[], format: string): WordPair[] {
  return axioms.map(({ left, right, directed }, i) => {
    const [from, to] = [left, right].map(termToWord);
    const other = [from.tail, to.tail].find((tail) => !tail.isVariable);
    if (other)
      throw new Unwritable(
        `${format} holds only words, but ${other.name} ${other.args.length > 0 ? `has ${other.args.length} arguments` : 'is a constant'}.`,
        i,
      );
    if (from.tail.name !== to.tail.name)
      throw new Unwritable(
        `${format} holds only words, but the sides of item ${i + 1} end in different variables.`,
        i,
      );
    return { left: from.letters, right: to.letters, directed };
  });
}

/** Why the pair, read from left to right, is no rewrite rule. */
export function ruleFault(pair: Pair): string | undefined {
  if (pair.left.isVariable) return 'its left side is a variable, or the empty word';
  const [extra] = extraVariables(pair);
  return extra && `its right side has the variable ${extra}, which its left side lacks`;
}

export function requireRules(axioms: readonly Axiom[], format: string): void {
  for (const [i, axiom] of axioms.entries()) {
    const fault = ruleFault(axiom);
    if (fault)
      throw new Unwritable(
        `${format} holds only rewrite rules, and item ${i + 1} is none${axiom.directed ? '' : ' in either direction'}: ${fault}. TPTP holds any equation.`,
        i,
      );
  }
}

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

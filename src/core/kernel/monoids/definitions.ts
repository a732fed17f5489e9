import type { Signature, Pair, Term } from '../../terms/term.ts';
import { pairToWords, termToWord, wordToTerm } from '../../terms/word.ts';
import { Rejection } from '../rejection.ts';

/**
 * New letters, each of which names a word over the letters before it. Adding them with their defining equations is a Tietze transformation:
 * writing out the names takes each new equation to a trivial one, so the monoid stays the same.
 */
export class Definitions {
  private readonly meanings = new Map<string, readonly string[]>();

  /** Each pair has a word on the left, and its name on the right. */
  constructor(
    signature: Signature,
    readonly pairs: readonly Pair[],
  ) {
    for (const pair of pairs) {
      const { left = [], right: [name, ...more] = [] } = pairToWords(pair) ?? {};
      const isKnown = (letter: string): boolean => signature.has(letter) || this.meanings.has(letter);
      if (name === undefined || isKnown(name) || more.length > 0 || left.length === 0 || !left.every(isKnown))
        throw new Rejection('not-a-definition');
      this.meanings.set(
        name,
        left.flatMap((letter) => this.meaningOf(letter)),
      );
    }
  }

  meaningOf(letter: string): readonly string[] {
    return this.meanings.get(letter) ?? [letter];
  }

  writtenOut(word: Term): Term {
    const { letters, tail } = termToWord(word);
    return wordToTerm(
      letters.flatMap((letter) => this.meaningOf(letter)),
      tail,
    );
  }
}

import type { Pair, Term } from '../../terms/term.ts';
import { pairToWords, termToWord, wordToTerm } from '../../terms/word.ts';
import { Rejection } from '../rejection.ts';

/** Two words, as `Spelling` writes them. */
export type StringPair = readonly [left: string, right: string];

/** The code of the least letter. The signs below it are free for other uses. */
const FIRST = 'a'.charCodeAt(0);

/** Writes a word as a string with one character for each letter, so that strings of one length compare as the words do. */
export class Spelling {
  /** The characters, in ascending order. */
  readonly signs: readonly string[];
  private readonly codes: ReadonlyMap<string, string>;

  /** The letters ascend. `mirrored` writes each word from its end. */
  constructor(
    readonly letters: readonly string[],
    readonly mirrored = false,
  ) {
    this.signs = letters.map((_, i) => String.fromCharCode(FIRST + i));
    this.codes = new Map(letters.map((letter, i) => [letter, this.signs[i]]));
  }

  write(word: Term): string {
    const { letters, tail } = termToWord(word);
    if (!tail.isVariable || letters.some((letter) => !this.codes.has(letter)))
      throw new Rejection('not-a-word');
    return (this.mirrored ? letters.reverse() : letters).map((letter) => this.codes.get(letter)).join('');
  }

  relation(pair: Pair): StringPair {
    if (!pairToWords(pair)) throw new Rejection('not-a-word');
    return [this.write(pair.left), this.write(pair.right)];
  }

  read(word: string, tail?: Term): Term {
    const letters = word.split('').map((sign) => this.letters[this.numberOf(sign)]);
    return wordToTerm(this.mirrored ? letters.reverse() : letters, tail);
  }

  numberOf(sign: string): number {
    return sign.charCodeAt(0) - FIRST;
  }

  spells(word: string): boolean {
    return word.split('').every((sign) => this.letters[this.numberOf(sign)] !== undefined);
  }
}

/** A no that names the word on which the evidence fails. `forms` are two words that it then gives, and that are equal. */
export class WordRejection extends Rejection<WordFault> {
  constructor(
    fault: WordFault,
    readonly word: string,
    readonly forms?: StringPair,
  ) {
    super(fault);
  }
}

export type WordFault =
  | 'malformed'
  | 'unproved'
  | 'not-decreasing'
  | 'no-action'
  | 'two-actions'
  | 'not-appended'
  | 'breaks-equation';

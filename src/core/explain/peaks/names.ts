import { subscript, type MessagePart } from '../../wording/message.ts';
import { TermMap } from '../../terms/term-map.ts';
import { variables, type Signature, type Term } from '../../terms/term.ts';

const SMALL = ['𝑠', '𝑡', '𝑢', '𝑣', '𝑤'];
const CAPITAL = ['𝑆', '𝑇', '𝑈', '𝑉', '𝑊'];

/** The textbook's names for the terms of a diagram: t ← s → u, v for the split, and w₁, w₂, … for the rest. */
export class Names {
  private readonly letters: readonly string[];
  private readonly given = new TermMap<string>();
  private further = 0;

  /** `known` is s, t, u and perhaps v. Capitals stand in where the problem has taken a small letter. */
  constructor(known: readonly Term[], signature: Signature) {
    const taken = new Set([...signature.keys(), ...variables(...known)]);
    this.letters = SMALL.some((letter) => taken.has(letter.normalize('NFKC'))) ? CAPITAL : SMALL;
    for (const [i, term] of known.entries()) if (!this.given.has(term)) this.given.set(term, this.letters[i]);
  }

  has(term: Term): boolean {
    return this.given.has(term);
  }

  text(term: Term): string {
    if (!this.given.has(term)) this.given.set(term, this.letters[4] + subscript(++this.further));
    return this.given.get(term)!;
  }

  of(term: Term): MessagePart {
    return { symbol: this.text(term) };
  }
}

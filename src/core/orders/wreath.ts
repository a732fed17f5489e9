import type { Signature } from '../terms/term.ts';
import { wordToTerm } from '../terms/word.ts';
import { requireNatural } from './inadmissible.ts';
import type { Order } from './order.ts';
import { PathOrder } from './path-order.ts';
import { Precedence } from './precedence.ts';
import type { WreathSpec } from './spec.ts';
import { type Word, wordOrder } from './word-order.ts';

/** Sims's wreath product of shortlex orders. With a level for each letter it is LPO on the reversed words. */
export function wreath(spec: WreathSpec, signature: Signature): Order {
  const precedence = new Precedence(spec.precedence);
  for (const [symbol, level] of spec.levels ?? []) requireNatural('level', symbol, level);
  const path = new PathOrder(precedence);
  return wordOrder(spec, signature, precedence, (left, right) => {
    const { u, v, top, p, q, i } = decidingPieces(spec, precedence, left, right);
    if (!top) return path.greater(wordToTerm(u.toReversed()), wordToTerm(v.toReversed()));
    return i < 0 ? p.length > q.length : precedence.greater(p[i], q[i]);
  });
}

/** Pieces u and v of two words, and their subwords p and q of highest letters, which differ at i or else in length. */
interface Pieces extends Record<'u' | 'v' | 'p' | 'q', Word> {
  /** Absent if the precedence has no greatest among the letters. */
  readonly top?: Word;
  readonly i: number;
}

/** While two different words agree in their highest letters, the first pieces between those that differ decide. */
export function decidingPieces(
  { levels }: WreathSpec,
  precedence: Precedence,
  left: Word,
  right: Word,
): Pieces {
  function topLetters(letters: string[]): string[] | undefined {
    if (levels?.size) {
      const top = letters.reduce((most, letter) => Math.max(most, levels.get(letter) ?? 1), 0);
      return letters.filter((letter) => (levels.get(letter) ?? 1) === top);
    }
    const [top, ...rest] = precedence.linear(letters);
    return rest.every((letter) => precedence.greater(top, letter)) ? [top] : undefined;
  }

  for (let u = left, v = right; ;) {
    const top = topLetters([...new Set([...u, ...v])]);
    const isTop = new Set(top);
    const [p, q] = [u, v].map((word) => word.filter((letter) => isTop.has(letter)));
    const i = p.length === q.length ? p.findIndex((letter, k) => letter !== q[k]) : -1;
    if (!top || p.length !== q.length || i >= 0) return { u, v, top, p, q, i };
    let start = 0;
    for (let k = 0; k < u.length && u[k] === v[k]; k++) if (isTop.has(u[k])) start = k + 1;
    [u, v] = [u, v].map((word) => {
      let end = start;
      while (end < word.length && !isTop.has(word[end])) end++;
      return word.slice(start, end);
    });
  }
}

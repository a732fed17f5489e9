import type { Word } from './word-order.ts';
import type { Signature } from '../terms/term.ts';
import { requireNatural } from './inadmissible.ts';
import type { Order } from './order.ts';
import { Precedence } from './precedence.ts';
import type { ShortlexSpec } from './spec.ts';
import { wordOrder } from './word-order.ts';

export function shortlex(spec: ShortlexSpec, signature: Signature): Order {
  const precedence = new Precedence(spec.precedence);
  for (const [symbol, weight] of spec.weights ?? []) requireNatural('weight', symbol, weight, 1);
  return wordOrder(spec, signature, precedence, (u, v) => {
    const difference = weightOfWord(spec, u) - weightOfWord(spec, v);
    if (difference !== 0) return difference > 0;
    const i = u.findIndex((letter, k) => letter !== v[k]);
    return precedence.greater(u[i], v[i]);
  });
}

export function weightOfWord({ weights }: ShortlexSpec, word: Word): number {
  return weights?.size ? word.reduce((sum, letter) => sum + (weights.get(letter) ?? 1), 0) : word.length;
}

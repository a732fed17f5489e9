import type { Order } from '../../orders/order.ts';
import { Precedence } from '../../orders/precedence.ts';
import type { LetterCodes } from './alphabet.ts';
import type { WordBuffer } from './store.ts';

/** For two different words: positive if the first is greater, negative if the second is, and 0 if neither. */
export type Compare = (u: WordBuffer, v: WordBuffer) => number;

/** The order on the letters' numbers, if it is a word order, KBO or a path order with a total precedence. */
export function totalComparison({ spec }: Order, names: readonly string[]): Compare | undefined {
  if (!['shortlex', 'kbo', 'wreath', 'lpo', 'rpo'].includes(spec.kind) || !('precedence' in spec))
    return undefined;
  const precedence = new Precedence(spec.precedence);
  if (!precedence.isTotalOn(names)) return undefined;
  const ascending = precedence.linear(names).reverse();
  const ranks = Int32Array.from(names, (name) => ascending.indexOf(name));
  const given = (values?: ReadonlyMap<string, number>): Float64Array =>
    Float64Array.from(names, (name) => values?.get(name) ?? 1);
  const compare =
    spec.kind === 'shortlex' || spec.kind === 'kbo'
      ? byWeight(ranks, given(spec.weights))
      : byLevel(
          ranks,
          spec.kind === 'wreath' && spec.levels?.size ? given(spec.levels) : new Float64Array(ranks),
        );
  // On words a path order is the wreath order read from the right.
  const reversed = spec.kind === 'lpo' || spec.kind === 'rpo' || ('reversed' in spec && spec.reversed);
  return reversed ? fromTheRight(compare) : compare;
}

/** Any order at all, by way of terms. */
export function generalComparison(order: Order, alphabet: LetterCodes): Compare {
  return (u, v) => {
    const decode = alphabet.decoder();
    const [s, t] = [u, v].map(({ letters, length }) => decode(letters.subarray(0, length)));
    return order.greater(s, t) ? 1 : order.greater(t, s) ? -1 : 0;
  };
}

function byWeight(ranks: Int32Array, weights: Float64Array): Compare {
  return ({ letters: u, length: m }, { letters: v, length: n }) => {
    let balance = 0;
    for (let i = 0; i < m; i++) balance += weights[u[i]];
    for (let i = 0; i < n; i++) balance -= weights[v[i]];
    if (balance !== 0) return Math.sign(balance);
    for (let i = 0; i < m && i < n; i++) if (u[i] !== v[i]) return ranks[u[i]] - ranks[v[i]];
    return m - n;
  };
}

function byLevel(ranks: Int32Array, levels: Float64Array): Compare {
  return ({ letters: u, length: m }, { letters: v, length: n }) => {
    for (let start = 0; ;) {
      while (start < m && start < n && u[start] === v[start]) start++;
      if (start === m || start === n) return m - n;
      let top = 0;
      for (let i = start; i < m; i++) top = Math.max(top, levels[u[i]]);
      for (let i = start; i < n; i++) top = Math.max(top, levels[v[i]]);
      // From the right, so that what remains at the end is the first difference, and the first top letters.
      let difference = 0;
      for (let i = m - 1, j = n - 1; ; i--, j--) {
        while (i >= start && levels[u[i]] !== top) i--;
        while (j >= start && levels[v[j]] !== top) j--;
        if (i < start && j < start) break;
        if (i < start || j < start) return i - j;
        if (u[i] !== v[j]) difference = ranks[u[i]] - ranks[v[j]];
        m = i;
        n = j;
      }
      if (difference !== 0) return difference;
    }
  };
}

function fromTheRight(compare: Compare): Compare {
  return (u, v) => {
    reverse(u);
    reverse(v);
    const result = compare(u, v);
    reverse(u);
    reverse(v);
    return result;
  };
}

function reverse({ letters, length }: WordBuffer): void {
  for (let i = 0, j = length - 1; i < j; i++, j--) {
    const letter = letters[i];
    letters[i] = letters[j];
    letters[j] = letter;
  }
}

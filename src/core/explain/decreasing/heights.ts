import type { Order } from '../../orders/order.ts';
import type { Task } from '../../support/task.ts';
import { TermMap } from '../../terms/term-map.ts';
import type { Term } from '../../terms/term.ts';

/**
 * The rank of each term among the others, from the top: the longest chain above it. Law: s > t gives s the smaller
 * depth. The order is partial, so a `peakSource` is free to stand above everything that is not greater.
 */
export function* depthsOf(order: Order, terms: readonly Term[], peakSource?: Term): Task<TermMap<number>> {
  const above = new TermMap<Term[]>();
  const distinct = terms.filter((term) => !above.has(term) && (above.set(term, []), true));
  for (const t of distinct) {
    for (const s of distinct) if (s !== t && order.greater(s, t)) above.get(t)!.push(s);
    yield;
  }
  const overTop = peakSource ? above.get(peakSource)! : [];
  const isLow = (term: Term): boolean => !overTop.includes(term) && above.get(term) !== overTop;
  // By transitivity, a greater term has fewer terms above it.
  distinct.sort((s, t) => Number(isLow(s)) - Number(isLow(t)) || above.get(s)!.length - above.get(t)!.length);
  const depths = new TermMap<number>();
  for (const term of distinct) {
    const higher = peakSource && isLow(term) ? [peakSource, ...above.get(term)!] : above.get(term)!;
    depths.set(term, Math.max(-1, ...higher.map((s) => depths.get(s)!)) + 1);
  }
  return depths;
}

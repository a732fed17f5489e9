import { SIZE, type Bank } from './bank.ts';
import type { Score } from './critical-pairs.ts';

/** The size of the pair, mostly that of its larger side. */
export function bySize(bank: Bank): Score {
  return (left, right) => {
    const s = bank.data[left + SIZE];
    const t = bank.data[right + SIZE];
    return s + t + 2 * Math.max(s, t);
  };
}

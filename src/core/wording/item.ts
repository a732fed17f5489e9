import { isRearrangement, type Item } from '../rewriting/item.ts';
import type { CriticalPeak } from '../rewriting/peaks.ts';
import type { Signature } from '../terms/term.ts';
import { listed, msg, related, type Message, type MessagePart } from './message.ts';

/** "rule 3" */
export function nameOf(item: Item): string {
  return isRearrangement(item) ? 'AC' : `${item.kind} ${item.id}`;
}

/** l → r, or l ≈ r */
export function shown(item: Item): Message {
  return [related(item.left, item.kind === 'rule' ? '→' : '≈', item.right)];
}

/** What deduce adds for a peak: an equation or, for a cliff, a rule. */
export function pairOf({ inner, outer, left, right }: CriticalPeak): MessagePart {
  if (isRearrangement(outer.item)) return related(right, '→', left);
  return related(left, isRearrangement(inner.item) ? '→' : '≈', right);
}

/** A sentence and a space, if there are AC symbols. */
export function noteOnAc({ ac }: Signature): Message {
  return ac
    ? msg`Here ${listed(Array.from(ac, (symbol) => ({ symbol })))} ${ac.size > 1 ? 'are' : 'is'} associative and commutative. `
    : [];
}

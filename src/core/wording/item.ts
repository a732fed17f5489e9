import type { Item } from '../rewriting/item.ts';
import { related, type Message } from './message.ts';

/** "rule 3" */
export function nameOf(item: Item): string {
  return `${item.kind} ${item.id}`;
}

/** l → r, or l ≈ r */
export function shown(item: Item): Message {
  return [related(item.left, item.kind === 'rule' ? '→' : '≈', item.right)];
}

import type { Marking } from '../core/formats/print.ts';
import type { PrintedTerm } from '../core/formats/printed.ts';
import type { Item } from '../core/rewriting/item.ts';
import type { Session } from './session.ts';

export interface ItemView {
  readonly id: number;
  readonly left: PrintedTerm;
  readonly relation: '→' | '≈';
  readonly right: PrintedTerm;
}

const LIMIT = 80;

/** An equation or a rule for a list in the inspector. */
export function itemView(
  session: Session,
  item: Item,
  marks: { left?: Marking[]; right?: Marking[] } = {},
): ItemView {
  return {
    id: item.id,
    left: session.term(item.left, { marks: marks.left, limit: LIMIT }),
    relation: item.kind === 'rule' ? '→' : '≈',
    right: session.term(item.right, { marks: marks.right, limit: LIMIT }),
  };
}

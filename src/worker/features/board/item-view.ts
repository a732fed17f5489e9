import type { Marking } from '../../../core/formats/print/print.ts';
import type { PrintedTerm } from '../../../core/formats/print/printed.ts';
import { sideOf, type Side, type Step } from '../../../core/kernel/inference.ts';
import type { Item } from '../../../core/rewriting/item.ts';
import type { Session } from '../../session/session.ts';

export interface ItemView {
  readonly id: number;
  readonly left: PrintedTerm;
  readonly relation: '→' | '≈';
  readonly right: PrintedTerm;
}

type Marks = Partial<Record<Side, Marking[]>>;

const LIMIT = 80;

/** An equation or a rule for a list in the inspector. */
export function itemView(session: Session, item: Item, marks: Marks = {}): ItemView {
  return {
    id: item.id,
    left: session.term(item.left, { marks: marks.left, limit: LIMIT }),
    relation: item.kind === 'rule' ? '→' : '≈',
    right: session.term(item.right, { marks: marks.right, limit: LIMIT }),
  };
}

/** Marks what a step changed in the item that it gave. In a word that is the factor, not all that follows it. */
export function changeMarks({ problem }: Session, { inference, rewrites }: Step): Marks {
  const side = sideOf(inference);
  if (!side) return {};
  const [{ position, by }] = rewrites;
  return { [side]: [{ position, mark: 'changed', pattern: problem.notation.words ? by.right : undefined }] };
}

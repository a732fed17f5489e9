import type { ReactNode } from 'react';
import { MessageView } from '../common/Math.tsx';
import { usePage } from '../common/store.ts';
import { useQuery } from '../common/worker.ts';
import styles from './board.module.css';
import { choosing } from './calls.ts';
import { usePointed } from './state.ts';

/** The position of the subterm under the pointer, and what rewrites it. */
export function SubtermTip(): ReactNode {
  const subterm = usePointed((state) => state.subterm);
  const selected = usePage((page) => subterm && page.selection.includes(subterm.item));
  const { data, pending } = useQuery(subterm && choosing.subterm(subterm.item, subterm.side, subterm.node));
  if (!subterm || !data || pending) return null;
  return (
    <div
      key={`${subterm.item} ${subterm.side} ${subterm.node}`}
      role="tooltip"
      className={`tooltip ${styles.tip}`}
      style={{ left: subterm.x, top: subterm.y + 8 }}
    >
      <MessageView message={data} />
      {selected && <span className="muted">. Click to try a step here.</span>}
    </div>
  );
}

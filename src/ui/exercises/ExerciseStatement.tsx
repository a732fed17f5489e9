import type { ReactNode } from 'react';
import type { PrintedMessage } from '../../core/formats/print/printed.ts';
import type { StatementView } from '../../worker/features/exercises/exercise-view.ts';
import { MessageView } from '../common/Math.tsx';
import styles from './exercise.module.css';

/** The title and the instruction. */
export function ExerciseStatement({
  statement,
  children,
}: {
  statement: StatementView;
  children?: ReactNode;
}): ReactNode {
  const { title, id, instruction, variables } = statement;
  return (
    <>
      <header className={styles.title}>
        <h2>{title}</h2>
        {id && <span className="muted">{id}</span>}
        {children}
      </header>
      <p className={styles.instruction}>
        <MessageView message={instruction} /> <MessageView message={variables} />
      </p>
    </>
  );
}

export function Numbered({
  label,
  items,
}: {
  label: 'Given' | 'Questions';
  items: readonly PrintedMessage[];
}): ReactNode {
  return (
    items.length > 0 && (
      <ol className={styles.numbered} aria-label={label} data-given={label === 'Given' || undefined}>
        {items.map((item, i) => (
          <li key={i}>
            <MessageView message={item} />
          </li>
        ))}
      </ol>
    )
  );
}

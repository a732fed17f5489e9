import type { ReactNode } from 'react';
import { currentView } from '../common/store.ts';
import { act, useQuery } from '../common/worker.ts';
import { openStored } from '../documents/opening.ts';
import styles from './exercise.module.css';
import { exercise } from './state.ts';

/** An exercise that is opened again starts with an empty board, which looks as if the work were lost. */
export function Resume(): ReactNode {
  const { data } = useQuery(exercise.earlierWork());
  if (!data) return null;
  const when = new Date(data.modified).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' });
  return (
    <div className={styles.banner} role="status" aria-label="Earlier work">
      <p>
        <strong>You have worked on this exercise before:</strong> {data.about} ({when}). If you start afresh
        here, that stays among your documents.
      </p>
      <div>
        <button type="button" className="button primary" onClick={() => void resume(data.id)}>
          Resume it
        </button>
      </div>
    </div>
  );
}

async function resume(id: string): Promise<void> {
  const { stored: blank } = currentView();
  await openStored(id);
  if (blank !== undefined && currentView().stored === id) await act(exercise.discardUntouched(blank));
}

import { useEffect, type ReactNode } from 'react';
import type { Alteration } from '../../worker/features/exercises/exercise.calls.ts';
import { useView } from '../common/store.ts';
import { useQuery } from '../common/worker.ts';
import { replaceText } from '../editor/draft.ts';
import { claim, useAssigned } from './assigned.ts';
import styles from './exercise.module.css';
import { exercise } from './state.ts';

export function useAlteration(): Alteration | undefined {
  const assigned = useAssigned();
  const source = useView((view) => view.source);
  const { data, error } = useQuery(
    assigned === undefined || assigned === source ? undefined : exercise.alteration(assigned),
  );
  // What was opened was no exercise, so this is its author mending it.
  useEffect(() => error && claim(), [error]);
  return data;
}

/** Tells a student who has edited the exercise, and lets its author go on. */
export function Altered({ alteration }: { alteration: Alteration | undefined }): ReactNode {
  const assigned = useAssigned();
  if (!alteration || assigned === undefined) return null;
  return (
    <div className={styles.banner} role="alert">
      <p>
        <strong>You have changed the exercise.</strong> {alteration.message}
      </p>
      <div className="cluster">
        <button type="button" className="button primary" onClick={() => replaceText(assigned)}>
          Restore the exercise
        </button>
        <button type="button" className="button" onClick={claim}>
          I am its author
        </button>
      </div>
    </div>
  );
}

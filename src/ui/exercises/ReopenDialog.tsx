import type { ReactNode } from 'react';
import type { Reopened } from '../../worker/features/exercises/exercise.calls.ts';
import { FailureView } from '../common/controls.tsx';
import { openDialog } from '../common/store.ts';
import { useQuery } from '../common/worker.ts';
import { useReopening } from '../editor/opening.ts';
import { exercise } from './state.ts';
import { keep, STUDENT } from './useKept.ts';
import styles from './dialogs.module.css';

/** Asks before an answer file takes the place of what is typed. */
export default function ReopenDialog(): ReactNode {
  const { data, error } = useQuery(exercise.reopened(useReopening()));
  return (
    <div className={`stack padded ${styles.reopen}`}>
      {error && <FailureView failure={error} />}
      {data && (
        <>
          <p>
            This file holds answers to the open exercise
            {data.name && (
              <>
                , by <bdi>{data.name}</bdi>
              </>
            )}
            . They would take the place of any that are on the page now.
          </p>
          <p>
            <button type="button" className="button primary" autoFocus onClick={() => load(data)}>
              Put them on the page
            </button>
          </p>
        </>
      )}
    </div>
  );
}

function load({ storage, name, lines }: Reopened): void {
  keep(storage, lines);
  if (name) keep(STUDENT, [name]);
  openDialog(undefined);
}

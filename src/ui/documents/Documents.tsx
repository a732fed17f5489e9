import { Trash2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { DocumentEntry } from '../../worker/storage/store.ts';
import { Action } from '../common/Action.tsx';
import { openDialog, useView } from '../common/store.ts';
import { act, useQuery } from '../common/worker.ts';
import styles from './documents.module.css';
import { documents, openStored, store } from './opening.ts';

const when = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });

export default function Documents(): ReactNode {
  const { title, stored, storageFailure } = useView((view) => view);
  const [changes, setChanges] = useState(0);
  const { data } = useQuery(store.stored(changes));
  const others = data?.filter(({ id }) => id !== stored);
  return (
    <div className={`stack padded ${styles.dialog}`}>
      <label className="cluster">
        Open now
        <input
          className={`field ${styles.grow}`}
          aria-label="Name of the open document"
          defaultValue={title}
          onChange={(event) => void act(documents.rename(event.target.value))}
          onKeyDown={(event) => event.key === 'Enter' && openDialog(undefined)}
        />
      </label>
      <ul className={styles.entries} aria-label="Documents">
        {others?.map((entry) => (
          <Row key={entry.id} entry={entry} onDiscarded={() => setChanges(changes + 1)} />
        ))}
      </ul>
      <p className="muted">
        {others?.length === 0 && 'There are no others yet. '}
        {storageFailure
          ? `${storageFailure}, so the open document is not being saved.`
          : 'Every step is saved in this browser, and nowhere else.'}{' '}
        Save a file to keep work for good.
      </p>
    </div>
  );
}

function Row({
  entry: { id, title, about, gist, modified },
  onDiscarded,
}: {
  entry: DocumentEntry;
  onDiscarded: () => void;
}): ReactNode {
  const [doubting, setDoubting] = useState(false);
  function open(): void {
    openDialog(undefined);
    void openStored(id);
  }
  return (
    <li>
      <button type="button" className={styles.entry} onClick={open}>
        <strong>{title}</strong>{' '}
        <span className="muted">
          {about} · {when.format(modified)}
        </span>{' '}
        {gist && <span className="math">{gist}</span>}
      </button>
      {doubting ? (
        <Action
          className="small failure"
          autoFocus
          onBlur={() => setDoubting(false)}
          onClick={() => void act(store.discard(id)).then(onDiscarded)}
        >
          Discard for good
        </Action>
      ) : (
        <Action className="icon" aria-label={`Discard ${title}`} onClick={() => setDoubting(true)}>
          <Trash2 aria-hidden />
        </Action>
      )}
    </li>
  );
}

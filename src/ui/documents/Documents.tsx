import { Trash2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { Call } from '../../worker/session/protocol.ts';
import type { DocumentEntry } from '../../worker/storage/store.ts';
import { Action } from '../common/Action.tsx';
import { openDialog, usePage, useView } from '../common/store.ts';
import { act, useQuery } from '../common/worker.ts';
import styles from './documents.module.css';
import { documents, openStored, store } from './opening.ts';

const when = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });

export default function Documents(): ReactNode {
  const { title, stored, storageFailure } = useView((view) => view);
  const { evictable, unwatched } = usePage();
  const [changes, setChanges] = useState(0);
  // What was discarded in this dialog keeps its place, so that no other row slides under the pointer.
  const [recent, setRecent] = useState<readonly string[]>([]);
  const { data } = useQuery(store.stored(changes));
  const others = data?.filter(({ id }) => id !== stored);
  const change = (call: Call): void => void act(call).then(() => setChanges((count) => count + 1));
  const row = (entry: DocumentEntry): ReactNode => (
    <Row
      key={entry.id}
      entry={entry}
      onDiscard={(discarded) => {
        setRecent([...recent, entry.id]);
        change(store.discard(entry.id, discarded));
      }}
    />
  );
  const binned = others?.filter(({ discarded }) => discarded) ?? [];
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
        {others?.filter(({ id, discarded }) => !discarded || recent.includes(id)).map(row)}
      </ul>
      {binned.length > 0 && (
        <details>
          <summary>In the bin: {binned.length}</summary>
          <ul className={styles.entries} aria-label="Bin">
            {binned.map(row)}
          </ul>
          <Emptying onEmpty={() => change(store.emptyBin())} />
        </details>
      )}
      <p className="muted">
        {others?.length === 0 && 'There are no others yet. '}
        {storageFailure
          ? `${storageFailure}, so the open document is not being saved.`
          : 'Every step is saved in this browser, and nowhere else.'}{' '}
        {evictable &&
          'The browser has not agreed to keep it: it may clear it when space is short, or after some time. '}
        {unwatched &&
          'This browser does not let Valley notice if its worker stops. Should the page hang, reload it. '}
        Save a file to keep work for good.
      </p>
    </div>
  );
}

function Row({
  entry,
  onDiscard,
}: {
  entry: DocumentEntry;
  onDiscard: (discarded: boolean) => void;
}): ReactNode {
  const { id, title, about, gist, modified, discarded } = entry;
  function open(): void {
    openDialog(undefined);
    void openStored(id);
  }
  return (
    <li>
      <button type="button" className={styles.entry} disabled={discarded} onClick={open}>
        <strong>{title}</strong>{' '}
        <span className="muted">{discarded ? 'In the bin' : `${about} · ${when.format(modified)}`}</span>{' '}
        {gist && <span className="math">{gist}</span>}
      </button>
      <Action
        className={discarded ? 'small' : 'icon'}
        aria-label={`${discarded ? 'Restore' : 'Discard'} ${title}`}
        onClick={() => onDiscard(!discarded)}
      >
        {discarded ? 'Restore' : <Trash2 aria-hidden />}
      </Action>
    </li>
  );
}

/** The button that asks is the one that declines, so the same click twice deletes nothing. */
function Emptying({ onEmpty }: { onEmpty: () => void }): ReactNode {
  const [asking, setAsking] = useState(false);
  return (
    <p className={`cluster ${styles.emptying}`}>
      <Action className="small" onClick={() => setAsking(!asking)}>
        {asking ? 'Keep them' : 'Empty the bin…'}
      </Action>
      {asking && (
        <Action className="small failure" onClick={onEmpty}>
          Delete for good
        </Action>
      )}
    </p>
  );
}

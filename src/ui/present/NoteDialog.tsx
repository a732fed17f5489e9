import type { ReactNode } from 'react';
import { Action } from '../common/Action.tsx';
import { openDialog, useView } from '../common/store.ts';
import { act, remote } from '../common/worker.ts';
import styles from './present.module.css';

const notes = remote<typeof import('../../worker/features/present/notes.calls.ts')>('notes');

export default function NoteDialog(): ReactNode {
  const { node, note, inferences } = useView((view) => view);
  return (
    <div className={`stack padded ${styles.dialog}`}>
      <label className="stack">
        {node === 0 ? 'What the class reads at the start' : `What the class reads after step ${inferences}`}
        <textarea
          className="field"
          rows={4}
          autoFocus
          defaultValue={note?.text}
          onChange={(event) => void act(notes.setNote(node, event.target.value))}
        />
      </label>
      <p className="muted">Terms between dollar signs are set as on the board: $f(x) -&gt; x$.</p>
      <p>
        <Action className="primary" onClick={() => openDialog(undefined)}>
          Done
        </Action>
      </p>
    </div>
  );
}

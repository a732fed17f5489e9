import { lazy, type ReactNode } from 'react';
import { Guarded } from '../common/Guarded.tsx';
import { MessageView } from '../common/Math.tsx';
import { usePage, useView } from '../common/store.ts';
import styles from './board.module.css';
import { Dock } from './Dock.tsx';
import { Lists } from './Lists.tsx';
import { Scratch } from './Scratch.tsx';
import { Toolbar } from './Toolbar.tsx';

const Note = lazy(() => import('../notes/Note.tsx'));

export function Board(): ReactNode {
  const warning = useView((view) => view.warning);
  const unread = usePage((page) => page.unread);
  const hasNote = useView(({ note }) => note !== undefined);
  const opened = useView((view) => view.opened);
  return (
    <section className={styles.board} aria-label="Board">
      <Toolbar />
      {unread && (
        <p className={styles.warning}>
          The problem has an error, so this is still the board of its last readable text.
        </p>
      )}
      {warning && <MessageView as="p" className={styles.warning} message={warning} />}
      <Lists key={`lists ${opened}`} />
      <Guarded>{hasNote && <Note />}</Guarded>
      <Dock />
      <Scratch key={`scratch ${opened}`} />
    </section>
  );
}

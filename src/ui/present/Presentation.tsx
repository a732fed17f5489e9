import { ChevronLeft, ChevronRight, X } from 'lucide-react';
import { type ReactNode, useEffect } from 'react';
import { CommandButton, DropMenu } from '../common/controls.tsx';
import { panels } from '../common/features.ts';
import { Guarded } from '../common/Guarded.tsx';
import { MessageView } from '../common/Math.tsx';
import { openTab, usePage, useView } from '../common/store.ts';
import { openPanel } from '../common/viewpoint.ts';
import Note from '../notes/Note.tsx';
import { useLecture } from '../notes/state.ts';
import { OpenView } from '../stage/OpenView.tsx';
import Stage from '../stage/Stage.tsx';
import { showMoment } from './clicker.ts';
import styles from './present.module.css';

/** The note and the stage, over one quiet line. The keys still work. */
export default function Presentation(): ReactNode {
  const view = useView((whole) => whole);
  const tab = usePage((page) => page.tab);
  const [other] = panels('workspaces', view);
  const panel = other ?? openPanel(view, tab)!;
  const { isLecture, opened } = view;
  useEffect(() => usePage.setState({ boardShown: true }), []);
  useEffect(() => {
    const { moment, printing } = useLecture.getState();
    if (isLecture && moment === undefined && !printing) void showMoment(0);
  }, [isLecture, opened]);
  const shown = (
    <section key={panel.id} className={styles.view} aria-label={panel.label} tabIndex={0} data-view>
      {other ? (
        <Guarded>
          <other.Content />
        </Guarded>
      ) : (
        <OpenView panel={panel} staged />
      )}
    </section>
  );
  return (
    <div className={styles.slide} data-slide>
      {(isLecture || view.note) && <Note />}
      <main className={styles.main}>{other ? shown : <Stage>{shown}</Stage>}</main>
      <footer className={styles.footer}>
        <h1>{view.title}</h1>
        {!other && (
          <>
            <p className="muted">
              {view.calculusName}, step {view.inferences.toLocaleString('en')}
            </p>
            <p role="status" aria-label="Verdict" data-status={view.verdict.status}>
              <MessageView message={view.verdict.summary} />
            </p>
            <DropMenu
              label={panel.label}
              entries={panels('tabs', view).map((each) => ({ ...each, run: () => openTab(each.id) }))}
            />
          </>
        )}
        <span data-repeats>
          <CommandButton id="previous" className="icon">
            <ChevronLeft aria-hidden />
          </CommandButton>
          <CommandButton id="next" className="icon">
            <ChevronRight aria-hidden />
          </CommandButton>
        </span>
        <CommandButton id="leave" className="icon">
          <X aria-hidden />
        </CommandButton>
      </footer>
    </div>
  );
}

import { PanelLeftOpen } from 'lucide-react';
import { lazy, type ReactNode, useEffect } from 'react';
import { Group, Panel as Pane, Separator } from 'react-resizable-panels';
import { useShallow } from 'zustand/shallow';
import { Board } from '../board/Board.tsx';
import { CommandButton } from '../common/controls.tsx';
import { panels } from '../common/features.ts';
import { Guarded } from '../common/Guarded.tsx';
import { isStaged } from '../common/stage.ts';
import { usePage, usePreferences, useView } from '../common/store.ts';
import { useMedia } from '../common/useMedia.ts';
import { RunBar } from '../history/RunBar.tsx';
import { Header } from './Header.tsx';
import styles from './shell.module.css';

const Inspector = lazy(() => import('./Inspector.tsx'));
const Stage = lazy(() => import('../stage/Stage.tsx'));
const Note = lazy(() => import('../notes/Note.tsx'));

/** The problem, the board and the inspector: side by side, or one below the other on a narrow screen. */
export function Workspace(): ReactNode {
  const embedded = usePage(({ mode }) => mode === 'embed');
  const narrow = useMedia(`(max-width: ${embedded ? 720 : 1000}px)`);
  const largeType = usePreferences((preferences) => preferences.largeType);
  const other = useView((view) => panels('workspaces', view).at(0));
  const sideMatters = useView((view) => panels('side', view).some(({ alone }) => alone));
  // The other panels' scripts wait until the board can be used.
  const ready = usePage(({ boardShown }) => boardShown);
  useEffect(() => {
    if (other) usePage.setState({ boardShown: true });
  }, [other]);
  const staged = usePage((page) => isStaged(page, narrow)) && !other;
  const hasNotes = useView(({ isLecture, note }) => isLecture || (staged && note !== undefined));
  const side = ready && <Side />;
  const inspector = ready && (
    <Guarded>
      <Inspector />
    </Guarded>
  );
  const hasSide = sideMatters || (!embedded && (!largeType || narrow || other !== undefined));
  const work = other ? (
    <Guarded key={other.id}>
      <other.Content />
    </Guarded>
  ) : (
    <Board />
  );
  return (
    <>
      <Header />
      <Guarded>{hasNotes && <Note />}</Guarded>
      {staged ? (
        <main className={styles.staged}>
          {sideMatters && !narrow && side}
          <CommandButton id="stage" className={`quiet ${styles.rail}`}>
            <PanelLeftOpen aria-hidden />
            <span>Back to the board</span>
          </CommandButton>
          <Guarded>
            <Stage>
              <Inspector staged />
            </Stage>
          </Guarded>
        </main>
      ) : narrow ? (
        <main className={styles.stacked}>
          {sideMatters && side}
          <div className={styles.stackedBoard} data-alone={other && ''}>
            {work}
          </div>
          {!other && inspector}
          {hasSide && !sideMatters && side}
        </main>
      ) : (
        <main className={styles.main}>
          <Group key={`${hasSide} ${other?.id} ${sideMatters}`}>
            {hasSide && (
              <>
                <Pane defaultSize={sideMatters ? '26%' : '22%'} minSize={200} collapsible>
                  {side}
                </Pane>
                <Separator className={styles.separator} aria-label="Resize the problem" />
              </>
            )}
            <Pane minSize={380}>{work}</Pane>
            {!other && (
              <>
                <Separator className={styles.separator} aria-label="Resize the inspector" />
                <Pane defaultSize={sideMatters ? '34%' : hasSide ? '36%' : '42%'} minSize={260} collapsible>
                  {inspector}
                </Pane>
              </>
            )}
          </Group>
        </main>
      )}
      {!other && <RunBar />}
    </>
  );
}

function Side(): ReactNode {
  const side = useView(useShallow((view) => panels('side', view)));
  return (
    <div className={styles.side}>
      {side.map(({ id, label, Content }) => (
        <section key={id} aria-label={label}>
          <Guarded>
            <Content />
          </Guarded>
        </section>
      ))}
    </div>
  );
}

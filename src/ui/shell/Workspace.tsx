import { lazy, useEffect, type ReactNode } from 'react';
import { Group, Panel as Pane, Separator } from 'react-resizable-panels';
import { useShallow } from 'zustand/shallow';
import { Board } from '../board/Board.tsx';
import { panels } from '../common/features.ts';
import { usePage, usePreferences, useView } from '../common/store.ts';
import { useMedia } from '../common/useMedia.ts';
import { RunBar } from '../history/RunBar.tsx';
import { Guarded } from '../common/Guarded.tsx';
import { Header } from './Header.tsx';
import styles from './shell.module.css';

const Inspector = lazy(() => import('./Inspector.tsx'));

/** The problem, the board and the inspector: side by side, or one below the other on a narrow screen. */
export function Workspace(): ReactNode {
  const embedded = usePage(({ mode }) => mode === 'embed');
  const narrow = useMedia(`(max-width: ${embedded ? 720 : 1000}px)`);
  const largeType = usePreferences((preferences) => preferences.largeType);
  const stage = useView((view) => panels('stages', view).at(0));
  const sideMatters = useView((view) => panels('side', view).some(({ alone }) => alone));
  // The other panels' scripts wait until the board can be used.
  const ready = usePage(({ boardShown }) => boardShown);
  useEffect(() => {
    if (stage) usePage.setState({ boardShown: true });
  }, [stage]);
  const side = ready && <Side />;
  const inspector = ready && (
    <Guarded>
      <Inspector />
    </Guarded>
  );
  const hasSide = sideMatters || (!embedded && (!largeType || narrow || stage !== undefined));
  const work = stage ? (
    <Guarded key={stage.id}>
      <stage.Content />
    </Guarded>
  ) : (
    <Board />
  );
  return (
    <>
      <Header />
      {narrow ? (
        <main className={styles.stacked}>
          {sideMatters && side}
          <div className={styles.stackedBoard} data-alone={stage && ''}>
            {work}
          </div>
          {!stage && inspector}
          {hasSide && !sideMatters && side}
        </main>
      ) : (
        <main className={styles.main}>
          <Group key={`${hasSide} ${stage?.id} ${sideMatters}`}>
            {hasSide && (
              <>
                <Pane defaultSize={sideMatters ? '26%' : '22%'} minSize={200} collapsible>
                  {side}
                </Pane>
                <Separator className={styles.separator} aria-label="Resize the problem" />
              </>
            )}
            <Pane minSize={380}>{work}</Pane>
            {!stage && (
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
      {!stage && <RunBar />}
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

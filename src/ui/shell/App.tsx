import { useEffect, type ReactNode } from 'react';
import { Group, Panel as Pane, Separator } from 'react-resizable-panels';
import { Board } from '../board/Board.tsx';
import { allFeatures, panels } from '../common/features.ts';
import { usePreferences, useView } from '../common/store.ts';
import { useMedia } from '../common/useMedia.ts';
import { RunBar } from '../history/RunBar.tsx';
import { Dialogs } from './Dialogs.tsx';
import { Guarded } from './Guarded.tsx';
import { Header } from './Header.tsx';
import { Inspector } from './Inspector.tsx';
import { useKeys } from './keys.ts';
import styles from './shell.module.css';

export function App(): ReactNode {
  useKeys();
  useAppearance();
  const narrow = useMedia('(max-width: 1000px)');
  const largeType = usePreferences((preferences) => preferences.largeType);
  const stage = useView((view) => panels('stages', view).at(0));
  const sideMatters = useView((view) => panels('side', view).some(({ alone }) => alone));
  const work = stage ? (
    <Guarded key={stage.id}>
      <stage.Content />
    </Guarded>
  ) : undefined;
  return (
    <div className={styles.app}>
      <Header />
      {narrow ? (
        <main className={styles.stacked}>
          {sideMatters && <Side />}
          <div className={styles.stackedBoard}>{work ?? <Board />}</div>
          {!work && <Inspector />}
          {!sideMatters && <Side />}
        </main>
      ) : (
        <main className={styles.main}>
          <Group key={`${largeType} ${stage?.id} ${sideMatters}`}>
            {(!largeType || work || sideMatters) && (
              <>
                <Pane defaultSize={sideMatters ? '26%' : '22%'} minSize={200} collapsible>
                  <Side />
                </Pane>
                <Separator className={styles.separator} aria-label="Resize the problem" />
              </>
            )}
            <Pane minSize={380}>{work ?? <Board />}</Pane>
            {!work && (
              <>
                <Separator className={styles.separator} aria-label="Resize the inspector" />
                <Pane defaultSize={sideMatters ? '34%' : largeType ? '42%' : '36%'} minSize={260} collapsible>
                  <Inspector />
                </Pane>
              </>
            )}
          </Group>
        </main>
      )}
      {!work && <RunBar />}
      <Dialogs />
      {allFeatures().map(
        ({ Background }, i) =>
          Background && (
            <Guarded key={i}>
              <Background />
            </Guarded>
          ),
      )}
    </div>
  );
}

function Side(): ReactNode {
  const view = useView((whole) => whole);
  return (
    <div className={styles.side}>
      {panels('side', view).map(({ id, label, Content }) => (
        <section key={id} aria-label={label}>
          <Guarded>
            <Content />
          </Guarded>
        </section>
      ))}
    </div>
  );
}

function useAppearance(): void {
  const { theme, largeType } = usePreferences();
  const title = useView((view) => view.title);
  useEffect(() => {
    document.documentElement.dataset.theme = theme;
    document.documentElement.toggleAttribute('data-large-type', largeType);
    document.title = `${title} · Valley`;
  }, [theme, largeType, title]);
}

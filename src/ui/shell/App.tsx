import { lazy, type ReactNode, useEffect } from 'react';
import { Guarded } from '../common/Guarded.tsx';
import { allFeatures } from '../common/features.ts';
import { usePage, usePreferences, useView } from '../common/store.ts';
import { Workspace } from './Workspace.tsx';
import { useKeys } from './keys.ts';
import styles from './shell.module.css';
import { useSingleClicks } from './single-clicks.ts';

const Dialogs = lazy(() => import('./Dialogs.tsx'));
const Presentation = lazy(() => import('../present/Presentation.tsx'));

export function App(): ReactNode {
  const presenting = usePage(({ mode }) => mode === 'present');
  const { theme, largeType } = usePreferences();
  const title = useView((view) => view.title);
  const ready = usePage(({ boardShown }) => boardShown);
  const behind = useView(({ busy, verdict }) => busy && verdict.status !== 'running');
  useKeys();
  useSingleClicks();
  useEffect(() => {
    document.documentElement.dataset.theme = theme;
    document.documentElement.toggleAttribute('data-large-type', largeType || presenting);
    document.title = `${title} · Valley`;
  }, [theme, largeType, presenting, title]);
  return (
    <div className={styles.app} data-behind={behind || undefined}>
      <Guarded>{presenting ? <Presentation /> : <Workspace />}</Guarded>
      <Guarded>{ready && <Dialogs />}</Guarded>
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

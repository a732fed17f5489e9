import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { Dock } from '../board/Dock.tsx';
import { Lists } from '../board/Lists.tsx';
import { CommandButton, DropMenu } from '../common/controls.tsx';
import { panels } from '../common/features.ts';
import { openTab, usePage, useView } from '../common/store.ts';
import { RunBar } from '../history/RunBar.tsx';
import { Guarded } from '../common/Guarded.tsx';
import styles from './present.module.css';

/** The board and the current diagram, and nothing to press. The keys still work. */
export default function Presentation(): ReactNode {
  const view = useView((whole) => whole);
  const wanted = usePage((page) => page.tab);
  const [stage] = panels('stages', view);
  const tabs = panels('tabs', view);
  const panel = stage ?? tabs.find(({ id }) => id === wanted) ?? tabs[0];
  return (
    <>
      <header className={styles.header}>
        <h1>{view.title}</h1>
        {!stage && (
          <p className="muted">
            {view.calculusName} · {view.order.text}
          </p>
        )}
        {!stage && (
          <DropMenu
            label={panel.label}
            entries={tabs.map((tab) => ({ ...tab, run: () => openTab(tab.id) }))}
          />
        )}
        <CommandButton id="leave" className="icon">
          <X aria-hidden />
        </CommandButton>
      </header>
      <main className={styles.main}>
        {!stage && (
          <section className={styles.board} aria-label="Board">
            <Lists key={view.opened} animated />
            <Dock />
          </section>
        )}
        <section key={panel.id} className={styles.diagram} aria-label={panel.label} tabIndex={0}>
          <Guarded>
            <panel.Content />
          </Guarded>
        </section>
      </main>
      {!stage && <RunBar />}
    </>
  );
}

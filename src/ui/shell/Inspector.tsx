import type { ReactNode } from 'react';
import { Tab, TabList, TabPanel, Tabs } from 'react-aria-components';
import { useShallow } from 'zustand/shallow';
import { DropMenu } from '../common/controls.tsx';
import { panels } from '../common/features.ts';
import { openTab, usePage, useView } from '../common/store.ts';
import { Guarded } from '../common/Guarded.tsx';
import styles from './shell.module.css';

const IN_SIGHT = 4;

export default function Inspector(): ReactNode {
  const opened = useView((view) => view.opened);
  const wanted = usePage((page) => page.tab);
  const tabs = useView(useShallow((view) => panels('tabs', view)));
  const open = tabs.find(({ id }) => id === wanted) ?? tabs[0];
  if (!open) return null;
  const more = tabs.slice(IN_SIGHT);
  return (
    <section className={styles.inspector} aria-label="Inspector">
      <Tabs selectedKey={open.id} onSelectionChange={(key) => openTab(String(key))}>
        <div className={styles.tabBar}>
          <TabList aria-label="Views">
            {tabs
              .filter((tab) => tab === open || !more.includes(tab))
              .map(({ id, label }) => (
                <Tab key={id} id={id} ref={id === open.id ? reveal : undefined}>
                  {label}
                </Tab>
              ))}
          </TabList>
          {more.length > 0 && (
            <DropMenu label="More" entries={more.map((tab) => ({ ...tab, run: () => openTab(tab.id) }))} />
          )}
        </div>
        <TabPanel key={open.id} id={open.id} className={styles.tabPanel}>
          <Guarded key={`${open.id} ${opened}`}>
            <open.Content />
          </Guarded>
        </TabPanel>
      </Tabs>
    </section>
  );
}

/** In a narrow inspector the tabs scroll sideways. */
function reveal(tab: HTMLElement | null): void {
  if (tab?.parentElement)
    tab.parentElement.scrollLeft = tab.offsetLeft + tab.offsetWidth - tab.parentElement.clientWidth;
}

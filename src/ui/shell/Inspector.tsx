import { type ReactNode, useEffect } from 'react';
import { Tab, TabList, TabPanel, Tabs } from 'react-aria-components';
import { useShallow } from 'zustand/shallow';
import { CommandButton, Segmented } from '../common/controls.tsx';
import type { Panel } from '../common/feature.ts';
import { panels } from '../common/features.ts';
import { openTab, usePage, useView } from '../common/store.ts';
import { openPanel } from '../common/viewpoint.ts';
import { OpenView } from '../stage/OpenView.tsx';
import styles from './shell.module.css';

const QUESTIONS: Record<NonNullable<Panel['group']>, string> = {
  Steps: 'What did the run do, and why?',
  Overlaps: 'Where can a term be rewritten in two ways?',
  Proofs: 'What follows, and why is it right?',
  Result: 'What has come out?',
};

/** The tab of each group that was open last. */
const lastOpen = new Map<Panel['group'], string>();

export default function Inspector({ staged = false }: { staged?: boolean }): ReactNode {
  const tabs = useView(useShallow((view) => panels('tabs', view)));
  const open = usePage(({ view, tab }) => openPanel(view!, tab));
  const busy = useView((view) => view.busy);
  useEffect(() => {
    if (open) lastOpen.set(open.group, open.id);
  }, [open]);
  if (!open) return null;
  const inGroup = (group: Panel['group']): Panel[] => tabs.filter((tab) => tab.group === group);
  const groups = [...new Set(tabs.map(({ group }) => group!))].map((group) => ({
    value: group,
    label: group,
    about: `${QUESTIONS[group]} ${inGroup(group)
      .map(({ label }) => label)
      .join(', ')}.`,
  }));
  return (
    <section className={styles.inspector} aria-label="Inspector">
      <Tabs selectedKey={open.id} onSelectionChange={(key) => openTab(String(key))}>
        <div className={styles.tabBar}>
          <Segmented
            label="Groups of views"
            value={open.group!}
            choices={groups}
            onChange={(group) =>
              openTab((inGroup(group).find(({ id }) => id === lastOpen.get(group)) ?? inGroup(group)[0]).id)
            }
          />
          <TabList aria-label="Views">
            {inGroup(open.group).map(({ id, label }) => (
              <Tab key={id} id={id}>
                {label}
              </Tab>
            ))}
          </TabList>
          {staged && (
            <div className={`cluster ${styles.stepping}`}>
              <CommandButton id="step" />
              {busy ? (
                <CommandButton id="stop" className="primary" />
              ) : (
                <CommandButton id="run" className="primary" />
              )}
            </div>
          )}
        </div>
        <TabPanel key={open.id} id={open.id} className={styles.tabPanel} data-view>
          <OpenView panel={open} staged={staged} />
        </TabPanel>
      </Tabs>
    </section>
  );
}

import type { ReactNode } from 'react';
import type { Calculus } from '../../core/kernel/calculus.ts';
import { CommandButton, DropMenu, Segmented, type Choice } from '../common/controls.tsx';
import { commands, isAvailable } from '../common/features.ts';
import { useView } from '../common/store.ts';
import { act, remote } from '../common/worker.ts';
import styles from './shell.module.css';

const settings = remote<typeof import('../../worker/api/settings.ts')>('settings');

const CALCULI: readonly Choice<Calculus>[] = [
  {
    value: 'finite',
    label: 'KBf',
    about: 'Standard completion, correct for finite runs. Collapse has no side condition.',
  },
  { value: 'ground', label: 'KBg', about: 'Ground completion: KBf without deduce. Every run ends.' },
  {
    value: 'infinite',
    label: 'KBi',
    about: 'Correct for infinite runs too, because collapse needs proper encompassment.',
  },
  {
    value: 'ordered',
    label: 'KBo',
    about: 'Ordered completion never fails: equations overlap, and rewrite where an instance goes down.',
  },
  {
    value: 'linear',
    label: 'KBl',
    about: 'Linear completion: equations overlap but never rewrite, and only linear pairs are deduced.',
  },
];

export function Header(): ReactNode {
  const view = useView((whole) => whole);
  const available = commands().filter((command) => isAvailable(command, view));
  const menu = (name: string): ReactNode => {
    const entries = available.filter((command) => command.menu === name);
    return entries.length > 0 && <DropMenu label={name} entries={entries} />;
  };
  const buttons = (place: string): ReactNode =>
    available
      .filter((command) => command.header === place)
      .map(({ id }) => <CommandButton key={id} id={id} className="quiet" />);
  return (
    <header className={styles.header}>
      <h1>
        <img src="./valley.svg" alt="" />
        Valley
      </h1>
      <nav aria-label="Documents">
        {buttons('first')}
        {menu('Course')}
        {menu('File')}
        {buttons('left')}
        {menu('Export')}
      </nav>
      <p className={styles.title}>{view.title}</p>
      {view.kind !== 'ars' && (
        <Segmented
          label="Calculus"
          value={view.calculus}
          choices={CALCULI}
          onChange={(calculus) => void act(settings.setCalculus(calculus))}
        />
      )}
      <nav aria-label="Display">
        {menu('View')}
        {buttons('right')}
      </nav>
    </header>
  );
}

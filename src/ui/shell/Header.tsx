import { Menu } from 'lucide-react';
import type { ReactNode } from 'react';
import { useShallow } from 'zustand/shallow';
import { CommandButton, DropMenu, Segmented } from '../common/controls.tsx';
import { commands, isAvailable, showsBoard } from '../common/features.ts';
import { usePage, useView } from '../common/store.ts';
import { calculusChoices, setCalculus } from './calculi.ts';
import styles from './shell.module.css';

export function Header(): ReactNode {
  const embedded = usePage(({ mode }) => mode === 'embed');
  const available = useView(
    useShallow((view) =>
      commands().filter(
        (command) =>
          (command.menu ?? command.header) &&
          isAvailable(command, view) &&
          (!embedded || command.id === 'pop-out'),
      ),
    ),
  );
  const view = useView(
    useShallow((whole) => ({
      title: whole.title,
      calculus: whole.calculus,
      isModulo: whole.isModulo,
      onBoard: showsBoard(whole),
    })),
  );
  const menu = (name: string): ReactNode => {
    const entries = available
      .filter((command) => command.menu === name)
      .sort((a, b) => (a.rank ?? 50) - (b.rank ?? 50));
    return entries.length > 0 && <DropMenu label={name} entries={entries} />;
  };
  const buttons = (place: string): ReactNode =>
    available
      .filter((command) => command.header === place)
      .map(({ id }) => <CommandButton key={id} id={id} className="quiet" />);
  return (
    <header className={styles.header} data-embedded={embedded || undefined}>
      <h1>
        <img src="./valley.svg" alt="" />
        <span>Valley</span>
      </h1>
      <nav aria-label="Documents">
        {buttons('first')}
        {menu('Course')}
        {menu('File')}
        {buttons('left')}
        {menu('Export')}
      </nav>
      <p className={styles.title}>{view.title}</p>
      {view.onBoard && (
        <Segmented
          label="Calculus"
          value={view.calculus}
          choices={calculusChoices(view)}
          onChange={setCalculus}
        />
      )}
      <nav aria-label="Display">
        {menu('View')}
        {buttons('right')}
      </nav>
      {!embedded && (
        <CommandButton id="palette" className={`icon ${styles.everything}`}>
          <Menu aria-hidden />
        </CommandButton>
      )}
    </header>
  );
}

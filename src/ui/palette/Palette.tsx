import { type ReactNode, useState } from 'react';
import { Autocomplete, Input, Menu, TextField } from 'react-aria-components';
import { type MenuEntry, MenuEntryView } from '../common/Menu.tsx';
import type { Command } from '../common/feature.ts';
import { commands, isAvailable, panels, showsBoard } from '../common/features.ts';
import { openDialog, openTab, useView } from '../common/store.ts';
import { useQuery } from '../common/worker.ts';
import { gallery, openExample } from '../gallery/open.ts';
import { calculusChoices, setCalculus } from '../shell/calculi.ts';
import styles from './palette.module.css';

const FIRST = ['lessons', 'examples', 'open'];
const MENUS = ['File', 'Course', 'Export', 'View'];

/** On a phone this list is the only menu, so it starts with the ways to begin, and ends with what the board has buttons for. */
function placeOf({ id, menu, header }: Command): number {
  if (FIRST.includes(id)) return FIRST.indexOf(id) - FIRST.length;
  return menu ? MENUS.indexOf(menu) : header ? 0 : MENUS.length;
}

export default function Palette(): ReactNode {
  const view = useView((whole) => whole);
  const { data: cards = [] } = useQuery(gallery.cards());
  const [text, setText] = useState('');
  const onBoard = showsBoard(view);
  const entries: MenuEntry[] = [
    ...commands()
      .filter((command) => command.id !== 'palette' && isAvailable(command, view))
      .sort((a, b) => placeOf(a) - placeOf(b) || (a.rank ?? 50) - (b.rank ?? 50)),
    ...(onBoard ? panels('tabs', view) : []).map(({ id, label, about }) => ({
      id: `tab ${id}`,
      label: `Show ${label}`,
      about,
      run: () => openTab(id),
    })),
    ...(onBoard ? calculusChoices(view) : []).map(({ value, label, about }) => ({
      id: `calculus ${value}`,
      label: `Switch to ${label}`,
      about,
      run: () => setCalculus(value),
    })),
    ...cards.map(({ id, title, preview }) => ({
      id: `example ${id}`,
      label: `Example: ${title}`,
      about: preview,
      run: () => openExample(id),
    })),
  ];
  const words = text.toLowerCase().split(/\s+/);
  const matches = (found: string): boolean => words.every((word) => found.toLowerCase().includes(word));
  // What has the words in its name comes before what only mentions them.
  const shown = [
    ...new Set([
      ...entries.filter(({ label }) => matches(label)),
      ...entries.filter(({ label, about }) => matches(`${label} ${about}`)),
    ]),
  ];
  return (
    <div className={`stack padded ${styles.palette}`}>
      <Autocomplete inputValue={text} onInputChange={setText}>
        <TextField aria-label="Command" autoFocus>
          <Input className="field" placeholder="Type a few letters" />
        </TextField>
        <Menu
          className="menu"
          aria-label="Commands"
          renderEmptyState={() => <p className="muted">Nothing is called that.</p>}
        >
          {shown.map((entry) => (
            <MenuEntryView
              key={entry.id}
              entry={{
                ...entry,
                run: () => {
                  openDialog(undefined);
                  entry.run();
                },
              }}
            />
          ))}
        </Menu>
      </Autocomplete>
    </div>
  );
}

import type { ReactNode } from 'react';
import { Menu, MenuItem, MenuTrigger, Popover, Text } from 'react-aria-components';
import { keyLabel } from './features.ts';

export interface MenuEntry {
  readonly id: string;
  readonly label: string;
  readonly about?: string;
  readonly keys?: readonly string[];
  run(): unknown;
}

/** The menu that its child, a button, opens. */
export default function MenuOn({
  entries,
  children,
}: {
  entries: readonly MenuEntry[];
  children: ReactNode;
}): ReactNode {
  return (
    <MenuTrigger>
      {children}
      <Popover className="popover" offset={4}>
        <Menu className="menu">
          {entries.map((entry) => (
            <MenuEntryView key={entry.id} entry={entry} />
          ))}
        </Menu>
      </Popover>
    </MenuTrigger>
  );
}

export function MenuEntryView({ entry }: { entry: MenuEntry }): ReactNode {
  return (
    <MenuItem id={entry.id} textValue={entry.label} onAction={() => entry.run()}>
      <Text slot="label">{entry.label}</Text>
      {entry.keys && <kbd aria-hidden>{keyLabel(entry.keys[0])}</kbd>}
      {entry.about && <Text slot="description">{entry.about}</Text>}
    </MenuItem>
  );
}

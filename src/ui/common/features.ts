import type { View } from '../../worker/session/protocol.ts';
import type { Command, Feature, Panel } from './feature.ts';

let features: readonly Feature[] = [];

/** The shell finds the features by folder and hands them in, so that a feature may use the table it is part of. */
export function register(found: readonly Feature[]): void {
  features = found;
}

export function allFeatures(): readonly Feature[] {
  return features;
}

/** Whether a panel or a command applies, and no exercise has turned it off. */
export function isAvailable({ id, when }: Pick<Panel, 'id' | 'when'>, view: View): boolean {
  return !view.off.includes(id) && (when?.(view) ?? true);
}

export function panels(place: 'tabs' | 'side' | 'workspaces', view: View): Panel[] {
  const all = features
    .flatMap((feature) => feature[place] ?? [])
    .filter((panel) => isAvailable(panel, view))
    .sort((a, b) => a.rank - b.rank);
  return all.some(({ alone }) => alone) ? all.filter(({ alone }) => alone) : all;
}

/** No other workspace has taken the place of the board. */
export function showsBoard(view: View): boolean {
  return panels('workspaces', view).length === 0;
}

export function commands(): Command[] {
  return features.flatMap((feature) => feature.commands ?? []);
}

export function commandById(id: string): Command {
  return commands().find((command) => command.id === id)!;
}

const KEY_NAMES: Readonly<Record<string, string>> = {
  ' ': 'Space',
  ArrowLeft: '←',
  ArrowRight: '→',
  ArrowUp: '↑',
  ArrowDown: '↓',
  Escape: 'Esc',
  PageUp: 'Page up',
  PageDown: 'Page down',
};

/** A key as people write it: Ctrl+Z, ←. */
export function keyLabel(key: string): string {
  const modifier = /Mac|iP/.test(navigator.platform) ? '⌘' : 'Ctrl';
  return key
    .split(/\+(?=.)/)
    .map((part) =>
      part === 'Mod' ? modifier : (KEY_NAMES[part] ?? (part.length === 1 ? part.toUpperCase() : part)),
    )
    .join('+');
}

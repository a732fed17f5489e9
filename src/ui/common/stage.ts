import { createContext } from 'react';
import { panels } from '../common/features.ts';
import { usePage } from '../common/store.ts';
import { openPanel } from '../common/viewpoint.ts';

/** Whether the picture has the stage. A lesson and a narrow screen need the board, so there it waits to be asked. */
export function isStaged(
  { view, tab, staged, mode }: ReturnType<typeof usePage.getState>,
  isNarrow = innerWidth <= 1000,
): boolean {
  if (mode === 'present') return true;
  const isTaught = panels('side', view!).some(({ alone }) => alone);
  return staged ?? (openPanel(view!, tab)?.wide === true && !isTaught && !isNarrow);
}

export function toggleStage(): void {
  usePage.setState((page) => ({ staged: !isStaged(page) }));
}

/** Inside a view: whether it is on the stage. A picture elsewhere cannot go there. */
export const StageContext = createContext<'on' | 'off' | undefined>(undefined);

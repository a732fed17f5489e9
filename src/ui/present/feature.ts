import { lazy } from 'react';
import type { Feature } from '../common/feature.ts';
import { showsBoard } from '../common/features.ts';
import { openDialog, usePage } from '../common/store.ts';
import { act } from '../common/worker.ts';
import { history } from '../history/commands.ts';

function present(on: boolean): void {
  usePage.setState({ mode: on ? 'present' : 'work', selection: [] });
  // Full screen is a nicety, and may be refused.
  if (on) document.documentElement.requestFullscreen?.().catch(() => {});
  else if (document.fullscreenElement) void document.exitFullscreen();
}

const presenting = (): boolean => usePage.getState().mode === 'present';

// In full screen the browser keeps Esc for itself.
document.addEventListener(
  'fullscreenchange',
  () => !document.fullscreenElement && presenting() && present(false),
);

export default {
  dialogs: [{ id: 'note', label: 'Note on this step', Content: lazy(() => import('./NoteDialog.tsx')) }],
  topic: 'Presenting',
  commands: [
    {
      id: 'present',
      label: 'Present',
      about: 'Only the board and the current diagram, in large type. A clicker moves through the run.',
      keys: ['p'],
      header: 'right',
      when: () => usePage.getState().mode === 'work',
      run: () => present(true),
    },
    {
      id: 'leave',
      label: 'Leave',
      about: 'Stop presenting.',
      keys: ['p', 'Escape'],
      when: ({ busy }) => presenting() && !busy,
      run: () => present(false),
    },
    {
      id: 'advance',
      label: 'Advance',
      about: 'While presenting, go forward by one inference.',
      keys: [' '],
      when: (view) => presenting() && showsBoard(view),
      run: () => act(history.move(1)),
    },
    {
      id: 'note',
      label: 'Note on this step…',
      about: 'Shown when you present and print, and saved with the run.',
      keys: ['t'],
      menu: 'Course',
      rank: 80,
      when: showsBoard,
      run: () => openDialog('note'),
    },
  ],
} satisfies Feature;

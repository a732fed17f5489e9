import type { click } from './clicker.ts';
import { lazy } from 'react';
import type { Feature } from '../common/feature.ts';
import { showsBoard } from '../common/features.ts';
import { openDialog, usePage } from '../common/store.ts';

function present(on: boolean): void {
  usePage.setState({ mode: on ? 'present' : 'work', selection: [] });
  // Full screen is a nicety, and may be refused.
  if (on) document.documentElement.requestFullscreen?.().catch(() => {});
  else if (document.fullscreenElement) void document.exitFullscreen();
}

const presenting = (): boolean => usePage.getState().mode === 'present';

/** One import for all presses keeps them in order. */
let clicker: Promise<{ click: typeof click }> | undefined;

async function press(direction: 1 | -1): Promise<void> {
  await (await (clicker ??= import('./clicker.ts'))).click(direction);
}

// In full screen the browser keeps Esc for itself.
document.addEventListener(
  'fullscreenchange',
  () => !document.fullscreenElement && presenting() && present(false),
);

export default {
  dialogs: [{ id: 'moment', label: 'Mark this moment', Content: lazy(() => import('./LectureDialog.tsx')) }],
  topic: 'Presenting',
  commands: [
    {
      id: 'present',
      label: 'Present',
      about: 'Only the picture, its rules and your note, in large type. A clicker drives it.',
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
      id: 'next',
      label: 'Next',
      about: 'The next frame of the picture, and then the next moment or inference.',
      keys: ['PageDown'],
      run: () => press(1),
    },
    {
      id: 'previous',
      label: 'Previous',
      about: 'The same way back.',
      keys: ['PageUp'],
      run: () => press(-1),
    },
    {
      id: 'advance',
      label: 'Advance',
      about: 'While presenting, the same as Next.',
      keys: [' '],
      when: presenting,
      run: () => press(1),
    },
    {
      id: 'moment',
      label: 'Mark this moment…',
      about: 'This step, this view and a note become part of a lecture, which is saved with the run.',
      keys: ['t'],
      menu: 'Course',
      rank: 80,
      when: showsBoard,
      run: () => openDialog('moment'),
    },
    {
      id: 'slides',
      label: 'Print the slides…',
      about: 'The lecture, with a page for each click.',
      menu: 'Course',
      rank: 81,
      when: ({ isLecture }) => isLecture,
      run: async () => (await import('./slides.ts')).printSlides(),
    },
  ],
} satisfies Feature;

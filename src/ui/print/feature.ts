import { createElement, lazy, type ReactNode } from 'react';
import { create } from 'zustand';
import type { Feature } from '../common/feature.ts';
import { showsBoard } from '../common/features.ts';
import { currentView, usePage } from '../common/store.ts';
import './print.css';

const Handout = lazy(() => import('./Handout.tsx'));

/** File → Print waits for the run's pages. */
const useWanted = create(() => false);
const done = (): void => useWanted.setState(false);

function Background(): ReactNode {
  const wanted = useWanted();
  const isRun = usePage(({ boardShown, view }) => boardShown && view !== undefined && showsBoard(view));
  return isRun && createElement(Handout, { wanted, onDone: done });
}

export default {
  Background,
  commands: [
    {
      id: 'print',
      label: 'Print…',
      about: 'The run up to here with your notes, the exercise with your answers, or the abstract system.',
      keys: ['Mod+p'],
      menu: 'File',
      // The menu closes first.
      run: () => (showsBoard(currentView()) ? useWanted.setState(true) : setTimeout(print)),
    },
  ],
} satisfies Feature;

import { createElement, lazy, type ReactNode } from 'react';
import { create } from 'zustand';
import type { Feature } from '../common/feature.ts';
import { showsBoard } from '../common/features.ts';
import './print.css';

const Handout = lazy(() => import('./Handout.tsx'));

const usePrinting = create(() => ({ printing: false }));

function Background(): ReactNode {
  return (
    usePrinting(({ printing }) => printing) &&
    createElement(Handout, { onDone: () => usePrinting.setState({ printing: false }) })
  );
}

export default {
  Background,
  commands: [
    {
      id: 'print',
      label: 'Print…',
      about: 'The run up to here, step by step, with your notes.',
      keys: ['Mod+p'],
      menu: 'File',
      when: showsBoard,
      run: () => usePrinting.setState({ printing: true }),
    },
  ],
} satisfies Feature;

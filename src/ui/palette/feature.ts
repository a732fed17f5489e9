import { lazy } from 'react';
import type { Feature } from '../common/feature.ts';
import { openDialog } from '../common/store.ts';

export default {
  dialogs: [{ id: 'palette', label: 'Find a command', Content: lazy(() => import('./Palette.tsx')) }],
  commands: [
    {
      id: 'palette',
      label: 'Find a command…',
      about: 'Every command, view, calculus and example, by name.',
      keys: ['Mod+k'],
      menu: 'View',
      run: () => openDialog('palette'),
    },
  ],
} satisfies Feature;

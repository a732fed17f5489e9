import { lazy } from 'react';
import type { Feature } from '../common/feature.ts';
import { openDialog } from '../common/store.ts';

export default {
  dialogs: [{ id: 'help', label: 'Help', Content: lazy(() => import('./Help.tsx')) }],
  commands: [
    {
      id: 'help',
      label: 'Help',
      about: 'What the mouse and the keys do.',
      keys: ['?'],
      header: 'right',
      run: () => openDialog('help'),
    },
  ],
} satisfies Feature;

import { lazy } from 'react';
import type { Feature } from '../common/feature.ts';
import { openDialog } from '../common/store.ts';

export default {
  dialogs: [{ id: 'examples', label: 'Examples', Content: lazy(() => import('./Gallery.tsx')) }],
  commands: [
    {
      id: 'examples',
      label: 'Examples',
      about: 'Course work, and the examples of the paper with their runs.',
      keys: ['e'],
      header: 'first',
      run: () => openDialog('examples'),
    },
  ],
} satisfies Feature;

import { lazy } from 'react';
import type { Feature } from '../common/feature.ts';

export default {
  tabs: [
    {
      id: 'origin',
      label: 'Origin',
      group: 'Steps',
      rank: 0,
      about: 'What the last step changed, and where an equation or a rule came from',
      Content: lazy(() => import('./Origin.tsx')),
    },
  ],
} satisfies Feature;

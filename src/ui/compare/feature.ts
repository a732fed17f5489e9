import { lazy } from 'react';
import type { Feature } from '../common/feature.ts';

export default {
  tabs: [
    {
      id: 'compare',
      label: 'Compare',
      about: 'Two branches or two orders side by side, and the size of a run over time',
      rank: 65,
      Content: lazy(() => import('./CompareTab.tsx')),
    },
  ],
} satisfies Feature;

import { lazy } from 'react';
import type { Feature } from '../common/feature.ts';

export default {
  tabs: [
    {
      id: 'compare',
      label: 'Compare',
      about: 'Two branches or two orders side by side, and the size of a run over time',
      group: 'Result',
      rank: 90,
      Content: lazy(() => import('./CompareTab.tsx')),
    },
  ],
} satisfies Feature;

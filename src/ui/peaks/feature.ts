import { lazy } from 'react';
import type { Feature } from '../common/feature.ts';

export default {
  tabs: [
    {
      id: 'peaks',
      label: 'Peaks',
      group: 'Overlaps',
      rank: 30,
      about: 'Every critical peak: its overlap, its unifier, and whether it joins',
      Content: lazy(() => import('./PeaksTab.tsx')),
    },
  ],
} satisfies Feature;

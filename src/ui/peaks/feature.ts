import { lazy } from 'react';
import type { Feature } from '../common/feature.ts';
import './state.ts';

export default {
  tabs: [
    {
      id: 'peaks',
      label: 'Peaks',
      rank: 10,
      about: 'Every critical peak: its overlap, its unifier, and whether it joins',
      Content: lazy(() => import('./PeaksTab.tsx')),
    },
  ],
} satisfies Feature;

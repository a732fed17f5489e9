import { lazy } from 'react';
import type { Feature } from '../common/feature.ts';
import { Watch } from './Watch.tsx';

export default {
  tabs: [
    {
      id: 'infinite',
      label: 'Limit',
      group: 'Result',
      rank: 80,
      about: 'The pattern of a run that does not end, the proof of its limit, and ways out',
      Content: lazy(() => import('./InfiniteTab.tsx')),
    },
  ],
  Background: Watch,
} satisfies Feature;

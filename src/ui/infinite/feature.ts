import { lazy } from 'react';
import type { Feature } from '../common/feature.ts';
import { Watch } from './Watch.tsx';

export default {
  tabs: [
    {
      id: 'infinite',
      label: 'Limit',
      rank: 90,
      about: 'The pattern of a run that does not end, the lifetime of each rule, and ways out',
      Content: lazy(() => import('./InfiniteTab.tsx')),
    },
  ],
  Background: Watch,
} satisfies Feature;

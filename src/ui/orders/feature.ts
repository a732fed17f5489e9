import { lazy } from 'react';
import type { Feature } from '../common/feature.ts';

export default {
  side: [
    {
      id: 'order',
      label: 'Order',
      rank: 10,
      when: ({ kind }) => kind !== 'ars',
      Content: lazy(() => import('./OrderPanel.tsx')),
    },
  ],
  tabs: [
    {
      id: 'order',
      label: 'Order',
      group: 'Steps',
      rank: 20,
      about: 'Why one term is greater than another, or why not',
      Content: lazy(() => import('./ComparisonTab.tsx')),
    },
  ],
} satisfies Feature;

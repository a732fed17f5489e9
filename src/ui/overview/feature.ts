import { lazy } from 'react';
import type { Feature } from '../common/feature.ts';

export default {
  tabs: [
    {
      id: 'overview',
      label: 'Overview',
      group: 'Steps',
      rank: 10,
      wide: true,
      about: 'The run at a glance: which rule came from which, and which removed which',
      Content: lazy(() => import('./OverviewTab.tsx')),
    },
  ],
} satisfies Feature;

import { lazy } from 'react';
import type { Feature } from '../common/feature.ts';

export default {
  tabs: [
    {
      id: 'canonical',
      label: 'Canonical',
      about: 'Is it reduced? Interreduction, and the presentations of a ground problem',
      group: 'Result',
      rank: 60,
      Content: lazy(() => import('./CanonicalTab.tsx')),
    },
  ],
} satisfies Feature;

import { lazy } from 'react';
import type { Feature } from '../common/feature.ts';

export default {
  tabs: [
    {
      id: 'decreasing',
      label: 'Decreasingness',
      group: 'Proofs',
      rank: 40,
      wide: true,
      about: 'Why completion works: a proof sinks to a valley, since each peak closes below itself',
      Content: lazy(() => import('./DecreasingTab.tsx')),
    },
  ],
} satisfies Feature;

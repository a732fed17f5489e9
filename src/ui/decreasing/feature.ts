import { lazy } from 'react';
import type { Feature } from '../common/feature.ts';

export default {
  tabs: [
    {
      id: 'decreasing',
      label: 'Decreasingness',
      rank: 40,
      about: 'Why completion works: each peak closes below itself, so every conversion sinks to a valley',
      Content: lazy(() => import('./DecreasingTab.tsx')),
    },
  ],
} satisfies Feature;

import { lazy } from 'react';
import type { Feature } from '../common/feature.ts';

export default {
  tabs: [
    {
      id: 'properties',
      label: 'Properties',
      group: 'Proofs',
      rank: 55,
      about: 'Do the rules terminate? Are they confluent? With a proof or a counterexample.',
      Content: lazy(() => import('./Properties.tsx')),
    },
  ],
} satisfies Feature;

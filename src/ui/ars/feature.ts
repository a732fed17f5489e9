import { lazy } from 'react';
import type { Feature } from '../common/feature.ts';

export default {
  stages: [
    {
      id: 'ars',
      label: 'Abstract rewrite system',
      rank: 10,
      when: ({ kind }) => kind === 'ars',
      Content: lazy(() => import('./ArsStage.tsx')),
    },
  ],
} satisfies Feature;

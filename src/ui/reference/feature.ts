import { lazy } from 'react';
import type { Feature } from '../common/feature.ts';

export default {
  tabs: [
    {
      id: 'reference',
      label: 'Reference',
      group: 'Steps',
      rank: 25,
      about: 'The calculus as inference rules, and how the five differ',
      Content: lazy(() => import('./ReferenceTab.tsx')),
    },
  ],
} satisfies Feature;

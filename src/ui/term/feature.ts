import { lazy } from 'react';
import type { Feature } from '../common/feature.ts';

export default {
  tabs: [
    {
      id: 'term',
      label: 'Term',
      group: 'Overlaps',
      rank: 35,
      about: 'Rewrite any term, in every way or under a strategy; match and unify two',
      Content: lazy(() => import('./TermTab.tsx')),
    },
  ],
} satisfies Feature;

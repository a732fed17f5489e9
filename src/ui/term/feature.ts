import { lazy } from 'react';
import type { Feature } from '../common/feature.ts';

export default {
  tabs: [
    {
      id: 'term',
      label: 'Term',
      group: 'Overlaps',
      rank: 35,
      about: 'The redexes and the reduction graph of any term, and the critical pair lemma',
      Content: lazy(() => import('./TermTab.tsx')),
    },
  ],
} satisfies Feature;

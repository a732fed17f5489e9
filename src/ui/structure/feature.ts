import { lazy } from 'react';
import type { Feature } from '../common/feature.ts';

export default {
  tabs: [
    {
      id: 'structure',
      label: 'Elements',
      group: 'Result',
      rank: 70,
      about: 'What the system presents: normal forms, their number and automaton, Cayley graphs and braids',
      Content: lazy(() => import('./StructureTab.tsx')),
    },
  ],
} satisfies Feature;

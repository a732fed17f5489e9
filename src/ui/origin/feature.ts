import { lazy } from 'react';
import type { Feature } from '../common/feature.ts';

export default {
  tabs: [{ id: 'origin', label: 'Origin', rank: 0, Content: lazy(() => import('./Origin.tsx')) }],
} satisfies Feature;

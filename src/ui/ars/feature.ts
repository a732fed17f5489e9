import { lazy } from 'react';
import type { View } from '../../worker/session/protocol.ts';
import type { Feature } from '../common/feature.ts';
import { travel } from './drawing-store.ts';

const when = ({ kind }: View): boolean => kind === 'ars';

export default {
  workspaces: [
    {
      id: 'ars',
      label: 'Abstract rewrite system',
      rank: 10,
      when,
      Content: lazy(() => import('./ArsStage.tsx')),
    },
  ],
  topic: 'Drawing',
  commands: [
    {
      id: 'undo-drawing',
      label: 'Undo',
      about: 'Takes back the last change of the drawing.',
      keys: ['Mod+z'],
      when,
      run: () => travel('past'),
    },
    {
      id: 'redo-drawing',
      label: 'Redo',
      about: 'Makes that change again.',
      keys: ['Mod+Shift+z', 'Mod+y'],
      when,
      run: () => travel('future'),
    },
  ],
} satisfies Feature;

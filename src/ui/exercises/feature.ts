import { lazy } from 'react';
import type { Feature } from '../common/feature.ts';
import { openDialog } from '../common/store.ts';
import { isAssigned } from './assigned.ts';
import './dropping.ts';
import { isPlayed, isWritten, useEditing } from './state.ts';

export default {
  workspaces: [
    {
      id: 'exercise',
      label: 'Exercise',
      rank: 0,
      when: isWritten,
      Content: lazy(() => import('./ExerciseStage.tsx')),
    },
  ],
  side: [
    {
      id: 'how-to-answer',
      label: 'How to answer',
      rank: 0,
      alone: true,
      when: (view) => isWritten(view) && !useEditing.getState(),
      Content: lazy(() => import('./HowTo.tsx')),
    },
  ],
  tabs: [
    {
      id: 'exercise',
      label: 'Exercise',
      group: 'Steps',
      rank: -1,
      // Also once the task line has been deleted, for the way back.
      when: (view) => isPlayed(view) || (isAssigned() && !isWritten(view)),
      Content: lazy(() => import('./ExerciseTab.tsx')),
    },
  ],
  dialogs: [
    { id: 'make-exercise', label: 'Make an exercise', Content: lazy(() => import('./MakeDialog.tsx')) },
    { id: 'reopen-answers', label: 'Open an answer file', Content: lazy(() => import('./ReopenDialog.tsx')) },
    { id: 'grade', label: 'Grade answers', Content: lazy(() => import('./GradeDialog.tsx')) },
  ],
  commands: [
    {
      id: 'make-exercise',
      label: 'Make an exercise',
      about: 'From a seed or from the open problem, to practise or to hand out.',
      menu: 'Course',
      rank: 60,
      run: () => openDialog('make-exercise'),
    },
    {
      id: 'grade',
      label: 'Grade answers',
      about: 'The files of a whole class, into a table.',
      menu: 'Course',
      rank: 70,
      run: () => openDialog('grade'),
    },
  ],
} satisfies Feature;

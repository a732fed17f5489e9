import { lazy } from 'react';
import type { Feature } from '../common/feature.ts';
import { openDialog } from '../common/store.ts';
import { useLesson } from './state.ts';

export default {
  Background: new URLSearchParams(location.search).has('lesson')
    ? lazy(() => import('./Addressed.tsx'))
    : undefined,
  side: [
    {
      id: 'lesson',
      label: 'Lesson',
      rank: -10,
      alone: true,
      when: () => useLesson.getState().open !== undefined,
      Content: lazy(() => import('./LessonPanel.tsx')),
    },
  ],
  dialogs: [{ id: 'lessons', label: 'Lessons', Content: lazy(() => import('./LessonList.tsx')) }],
  commands: [
    {
      id: 'lessons',
      label: 'Lessons',
      about: 'A short course in completion, worked on this board.',
      rank: 0,
      menu: 'Course',
      run: () => openDialog('lessons'),
    },
  ],
} satisfies Feature;

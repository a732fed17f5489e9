import { lazy } from 'react';
import type { Feature } from '../common/feature.ts';
import { openDialog } from '../common/store.ts';

export default {
  Background: lazy(() => import('./Explainer.tsx')),
  dialogs: [{ id: 'glossary', label: 'Glossary', Content: lazy(() => import('./Glossary.tsx')) }],
  commands: [
    {
      id: 'glossary',
      label: 'Glossary',
      about: 'The technical words, each in a sentence or two.',
      menu: 'Course',
      run: () => openDialog('glossary'),
    },
  ],
} satisfies Feature;

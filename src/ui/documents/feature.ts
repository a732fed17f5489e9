import { lazy } from 'react';
import type { Feature } from '../common/feature.ts';
import { openDialog } from '../common/store.ts';
import { act } from '../common/worker.ts';
import { documents } from './opening.ts';
import { saveRunFile, StorageWarning } from './StorageWarning.tsx';

export default {
  Background: StorageWarning,
  dialogs: [
    { id: 'documents', label: 'Your documents', Content: lazy(() => import('./Documents.tsx')) },
    { id: 'share', label: 'Share', Content: lazy(() => import('./Share.tsx')) },
  ],
  commands: [
    {
      id: 'new',
      label: 'New',
      about: 'An empty problem. What is open now stays among your documents.',
      menu: 'File',
      run: () => act(documents.create()),
    },
    {
      id: 'documents',
      label: 'Your documents',
      about: 'Everything you have worked on in this browser.',
      menu: 'File',
      run: () => openDialog('documents'),
    },
    {
      id: 'save',
      label: 'Save as a file',
      about: 'The problem and the whole tree, as valley check reads it.',
      keys: ['Mod+s'],
      menu: 'File',
      run: saveRunFile,
    },
    {
      id: 'share',
      label: 'Share',
      about: 'A link that holds the problem and the whole tree.',
      header: 'left',
      run: () => openDialog('share'),
    },
  ],
} satisfies Feature;

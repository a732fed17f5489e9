import { lazy } from 'react';
import type { Feature } from '../common/feature.ts';
import { openDialog } from '../common/store.ts';
import { FileTarget } from './FileTarget.tsx';
import { chooseFiles, openFiles } from './opening.ts';
import { ProblemPanel } from './ProblemPanel.tsx';

export default {
  side: [{ id: 'problem', label: 'Problem', rank: 0, Content: ProblemPanel }],
  dialogs: [
    {
      id: 'problem',
      label: 'The problem, and how it is read',
      Content: lazy(() => import('./ProblemDialog.tsx')),
    },
    { id: 'unread', label: 'Open a file', Content: lazy(() => import('./UnreadDialog.tsx')) },
  ],
  commands: [
    {
      id: 'open',
      label: 'Open…',
      about: 'A problem in any format, or a saved run. Dropping or pasting one works too.',
      keys: ['Mod+o'],
      menu: 'File',
      rank: 20,
      run: () => chooseFiles(openFiles),
    },
    {
      id: 'edit-problem',
      label: 'Edit the problem…',
      about: 'A large editor, beside the problem as it is read.',
      menu: 'File',
      run: () => openDialog('problem'),
    },
  ],
  Background: FileTarget,
} satisfies Feature;

import { lazy } from 'react';
import type { Feature } from '../common/feature.ts';
import { openDialog, usePage, usePreferences } from '../common/store.ts';
import { currentViewpoint } from '../common/viewpoint.ts';
import { act, ask } from '../common/worker.ts';
import { focusEditor } from '../editor/draft.ts';
import { documents } from './opening.ts';
import { saveRunFile, StorageWarning } from './StorageWarning.tsx';

async function popOut(): Promise<void> {
  const outcome = await ask(documents.link(true, currentViewpoint()));
  if (outcome?.ok && outcome.value) open(location.pathname + outcome.value);
  else await saveRunFile();
}

async function create(isAbstract: boolean): Promise<void> {
  // Large type hides the editor.
  usePreferences.setState({ largeType: false });
  usePage.setState({ staged: false });
  await act(documents.create(isAbstract));
  focusEditor();
}

export default {
  Background: StorageWarning,
  dialogs: [
    { id: 'documents', label: 'Your documents', Content: lazy(() => import('./Documents.tsx')) },
    { id: 'share', label: 'Share', Content: lazy(() => import('./Share.tsx')) },
  ],
  commands: [
    {
      id: 'pop-out',
      label: 'Open in Valley',
      about: 'Go on in a tab of its own, where your work is kept.',
      header: 'right',
      when: () => usePage.getState().mode === 'embed',
      run: popOut,
    },
    {
      id: 'new',
      label: 'New',
      about: 'An empty problem. What is open now stays among your documents.',
      menu: 'File',
      rank: 10,
      run: () => create(false),
    },
    {
      id: 'new-ars',
      label: 'Blank abstract system',
      about: 'An empty graph of elements and steps, to draw or to type.',
      menu: 'File',
      rank: 11,
      run: () => create(true),
    },
    {
      id: 'documents',
      label: 'Your documents',
      about: 'Everything you have worked on in this browser.',
      menu: 'File',
      rank: 30,
      run: () => openDialog('documents'),
    },
    {
      id: 'save',
      label: 'Save as a file',
      about: 'The problem, the whole tree and any earlier runs, as valley check reads them.',
      keys: ['Mod+s'],
      menu: 'File',
      rank: 40,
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

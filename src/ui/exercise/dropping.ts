import { currentView, openDialog, usePage } from '../common/store.ts';

// Files go to grading while its dialog is open, and so do several dropped on an exercise. These listeners are
// added before the editor's, which would open a file as a document.
for (const type of ['dragover', 'drop'] as const)
  addEventListener(
    type,
    (event) => {
      const items = [...(event.dataTransfer?.items ?? [])].filter(({ kind }) => kind === 'file');
      const grading = usePage.getState().dialog === 'grade';
      if (items.length < (grading ? 1 : 2) || (!grading && currentView()?.task === undefined)) return;
      event.preventDefault();
      event.stopImmediatePropagation();
      if (type === 'dragover') return;
      // The items are only there during the event.
      const dropped = items.flatMap((item) => item.webkitGetAsEntry() ?? item.getAsFile() ?? []);
      openDialog('grade');
      void import('./batch.ts').then(({ addFiles }) => addFiles(dropped));
    },
    { capture: true },
  );

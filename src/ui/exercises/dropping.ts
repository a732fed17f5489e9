import type { addFiles } from './grading.ts';
import { openDialog, usePage } from '../common/store.ts';

/** Two imports of a script that is still loading may end in either order, and drops must keep theirs. */
let grading: Promise<{ addFiles: typeof addFiles }> | undefined;

// These listeners are added before the editor's, which opens a file as a document unless the drop is claimed here.
addEventListener(
  'dragover',
  (event) => {
    if (usePage.getState().dialog !== 'grade' || !event.dataTransfer?.types.includes('Files')) return;
    // The dialog itself says what a drop will do.
    event.preventDefault();
    event.stopImmediatePropagation();
  },
  { capture: true },
);

addEventListener(
  'drop',
  (event) => {
    // The items are only there during the event.
    const dropped = [...(event.dataTransfer?.items ?? [])].flatMap(
      (item) => item.webkitGetAsEntry() ?? item.getAsFile() ?? [],
    );
    if (!isForGrading(dropped)) return;
    event.preventDefault();
    openDialog('grade');
    void (grading ??= import('./grading.ts')).then((loaded) => loaded.addFiles(dropped));
  },
  { capture: true },
);

/** Anything while the dialog is open. Otherwise what cannot be one problem: a folder, an archive, or several answers. */
function isForGrading(dropped: readonly (File | FileSystemEntry)[]): boolean {
  const { dialog, mode, view } = usePage.getState();
  if (dialog === 'grade') return dropped.length > 0;
  if (mode === 'embed' || dialog === 'unread') return false;
  return (
    dropped.some((each) => (!(each instanceof File) && each.isDirectory) || /\.zip$/i.test(each.name)) ||
    dropped.filter(({ name }) => view?.task !== undefined || /\.(txt|json)$/i.test(name)).length > 1
  );
}

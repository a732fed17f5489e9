import { type ReactNode, useEffect } from 'react';
import { Action } from '../common/Action.tsx';
import { Banner, DropMenu } from '../common/controls.tsx';
import { download } from '../common/download.ts';
import { currentView, usePage, useView } from '../common/store.ts';
import { act, ask } from '../common/worker.ts';
import { flushed } from '../editor/draft.ts';
import { fileStem } from '../editor/opening.ts';
import { documents } from './opening.ts';

export async function saveRunFile(): Promise<void> {
  await flushed();
  const outcome = await ask(documents.runFile());
  // The run changed while we asked.
  if (!outcome) return saveRunFile();
  if (outcome.ok) download(`${fileStem(currentView().title)}.run.json`, outcome.value, 'application/json');
}

/** Stays in sight for as long as the browser does not keep the work, and asks before the tab is left with work unsaved. */
export function StorageWarning(): ReactNode {
  const failure = useView((view) => view.storageFailure);
  const unsaved = useView((view) => view.unsaved);
  const unsafe =
    usePage(({ view, typing }) => view!.saving || typing > 0) || failure !== undefined || unsaved.length > 0;
  useEffect(() => {
    document.documentElement.toggleAttribute('data-saving', unsafe);
    if (!unsafe) return undefined;
    const hold = (event: Event): void => event.preventDefault();
    addEventListener('beforeunload', hold);
    return () => removeEventListener('beforeunload', hold);
  }, [unsafe]);
  if (failure === undefined && unsaved.length === 0) return null;
  return (
    <Banner tone="bad">
      {failure === undefined
        ? 'Earlier work could not be saved, and'
        : `${failure}, so your work is not being saved. It`}{' '}
      is lost when you leave this page.{' '}
      {failure !== undefined && (
        <Action className="small" onClick={() => void saveRunFile()}>
          Download it
        </Action>
      )}
      {unsaved.length > 0 && (
        <DropMenu
          label="Go back to unsaved work"
          className="small"
          entries={unsaved.map((label, i) => ({
            id: String(i),
            label,
            run: () => act(documents.openUnsaved(i)),
          }))}
        />
      )}
    </Banner>
  );
}

import { currentView, openDialog, usePage } from '../common/store.ts';
import { act, ask, remote, whenRestarted } from '../common/worker.ts';
import { gallery } from '../gallery/open.ts';

export const store = remote<typeof import('../../worker/features/documents/stored.calls.ts')>('stored');
export const documents =
  remote<typeof import('../../worker/features/documents/documents.calls.ts')>('documents');

/** With no id, the latest. Gives false if there is none. */
export async function openStored(id?: string): Promise<boolean> {
  const stored = await ask(store.fetchStored(id));
  if (!stored?.ok || !stored.value) return false;
  await act(documents.openStored(stored.value));
  return true;
}

/**
 * Opens what the address asks for. After a reload, the history entry names this tab's document. A plain visit takes
 * up the latest work, and the first one opens group theory, which is also there to fall back on.
 */
export async function openFirstDocument(): Promise<void> {
  const example = new URLSearchParams(location.search).get('example');
  const own = (history.state as { document?: string } | null)?.document;
  const { hash } = location;
  const embedded = usePage.getState().mode === 'embed';
  if (embedded) await act(documents.keepNothing());
  await act(gallery.open('groups'));
  if (hash.length > 1) await act(documents.openLink(hash));
  else if (own === undefined || !(await openStored(own))) {
    if (example !== null) await act(gallery.open(example));
    else if (!embedded) await openStored();
  }
  if (embedded) return;

  writeAddress();
  askToPersist();
  usePage.subscribe(({ view }, { view: before }) => {
    if (view?.stored !== before?.stored || view?.example !== before?.example) writeAddress();
    askToPersist();
  });
  addEventListener('hashchange', () => {
    openDialog(undefined);
    if (location.hash.length > 1) void act(documents.openLink(location.hash)).then(writeAddress);
  });
  whenRestarted(recover);
}

let hasAsked = false;

/** Firefox passes the question on to the user, so it waits until there is work to keep. */
function askToPersist(): void {
  if (hasAsked || currentView().stored === undefined) return;
  hasAsked = true;
  // Pages that are not secure have no storage manager.
  void Promise.resolve(navigator.storage?.persist())
    .catch(() => false)
    .then((granted) => usePage.setState({ evictable: !granted }));
}

function writeAddress(): void {
  const { stored, example } = usePage.getState().view!;
  const url = new URL(location.href);
  // A link stays in the address until its run is safely stored.
  if (stored !== undefined || example !== undefined) url.hash = '';
  if (example === undefined) url.searchParams.delete('example');
  else url.searchParams.set('example', example);
  history.replaceState({ document: stored }, '', url);
}

let lastCrash = -Infinity;

async function recover(stored: string | undefined, example: string | undefined): Promise<void> {
  // A document that brings the worker down as it opens must not do so for ever.
  const again = performance.now() - lastCrash < 3000;
  if (again || stored === undefined || !(await openStored(stored)))
    await act(gallery.open((!again && example) || 'groups'));
  lastCrash = performance.now();
  await act(documents.recovered(!again));
}

import type { Viewpoint } from '../../core/formats/run/viewpoint.ts';
import { showsBoard } from '../common/features.ts';
import { currentView, openDialog, usePage } from '../common/store.ts';
import { currentViewpoint, showViewpoint } from '../common/viewpoint.ts';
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
  const query = new URLSearchParams(location.search);
  const example = query.get('example');
  const { document: own, viewpoint: left } = (history.state ?? {}) as {
    document?: string;
    viewpoint?: Viewpoint;
  };
  let viewpoint = left;
  const { hash } = location;
  const embedded = usePage.getState().mode === 'embed';
  if (embedded) await act(documents.keepNothing());
  await act(gallery.open('groups'));
  if (hash.length > 1) viewpoint = (await openLink(hash)) ?? left;
  else if (own === undefined || !(await openStored(own))) {
    if (example !== null) await act(gallery.open(example));
    else if (!embedded) await openStored();
  }
  const view = query.get('view')?.toLowerCase();
  if (viewpoint) showViewpoint(viewpoint);
  if (view !== undefined && view !== viewpoint?.view) showViewpoint({ ...viewpoint, view, frame: undefined });
  if (query.has('present') && !embedded) usePage.setState({ mode: 'present' });
  if (embedded) return;

  writeAddress();
  askToPersist();
  usePage.subscribe((page, before) => {
    const named = ({ view: shown, tab, mode }: typeof page): string =>
      [shown?.stored, shown?.example, shown?.opened, tab, mode].join();
    if (named(page) !== named(before)) writeAddress();
    askToPersist();
  });
  // A reload finds the views as they were left.
  addEventListener('beforeunload', writeAddress);
  addEventListener('hashchange', () => {
    openDialog(undefined);
    if (location.hash.length > 1)
      void openLink(location.hash).then((shared) => {
        if (shared) showViewpoint(shared);
        writeAddress();
      });
  });
  whenRestarted(recover);
}

async function openLink(hash: string): Promise<Viewpoint | undefined> {
  const outcome = await act(documents.openLink(hash));
  return outcome.ok ? outcome.value : undefined;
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
  const viewpoint = currentViewpoint();
  const view = viewpoint.view === 'origin' || !showsBoard(currentView()) ? undefined : viewpoint.view;
  const present = usePage.getState().mode === 'present' ? '' : undefined;
  for (const [name, value] of Object.entries({ example, view, present }))
    if (value === undefined) url.searchParams.delete(name);
    else url.searchParams.set(name, value);
  history.replaceState({ document: stored, viewpoint }, '', url);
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

import type { Session } from '../../session/session.ts';
import type { DocumentEntry } from '../../storage/store.ts';

/** The first half of opening a stored document: with no id, the latest. */
export async function fetchStored(
  { store }: Session,
  id?: string,
): Promise<{ entry: DocumentEntry; text: string } | undefined> {
  try {
    const wanted = id ?? (await store.entries()).find(({ discarded }) => !discarded)?.id;
    const found = wanted === undefined ? undefined : await store.read(wanted);
    return found?.entry.discarded ? undefined : found;
  } catch {
    // Saving will say that storage is not to be had.
    return undefined;
  }
}

export function stored({ store }: Session, _refresh?: number): Promise<DocumentEntry[]> {
  return store.entries().catch(() => []);
}

/** Puts a document into the bin, or takes it back. */
export function discard({ store }: Session, id: string, discarded: boolean): Promise<void> {
  return store.setDiscarded(id, discarded);
}

export async function emptyBin({ store }: Session): Promise<void> {
  for (const { id, discarded } of await store.entries()) if (discarded) await store.remove(id);
}

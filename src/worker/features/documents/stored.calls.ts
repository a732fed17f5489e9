import type { Session } from '../../session/session.ts';
import type { DocumentEntry } from '../../storage/store.ts';

/** The first half of opening a stored document: with no id, the latest. */
export async function fetchStored(
  { store }: Session,
  id?: string,
): Promise<{ entry: DocumentEntry; text: string } | undefined> {
  try {
    const wanted = id ?? (await store.entries())[0]?.id;
    return wanted === undefined ? undefined : await store.read(wanted);
  } catch {
    // Saving will say that storage is not to be had.
    return undefined;
  }
}

export function stored({ store }: Session, _refresh?: number): Promise<DocumentEntry[]> {
  return store.entries().catch(() => []);
}

export function discard({ store }: Session, id: string): Promise<void> {
  return store.remove(id);
}

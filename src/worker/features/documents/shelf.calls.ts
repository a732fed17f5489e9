import type { Session } from '../../session/session.ts';
import type { Entry } from '../../storage/shelf.ts';

/** The first half of opening a stored document: with no id, the latest. */
export async function fetchStored(
  { shelf }: Session,
  id?: string,
): Promise<{ entry: Entry; text: string } | undefined> {
  try {
    const wanted = id ?? (await shelf.entries())[0]?.id;
    return wanted === undefined ? undefined : await shelf.read(wanted);
  } catch {
    // Saving will say that storage is not to be had.
    return undefined;
  }
}

export function stored({ shelf }: Session, _refresh?: number): Promise<Entry[]> {
  return shelf.entries().catch(() => []);
}

export function discard({ shelf }: Session, id: string): Promise<void> {
  return shelf.remove(id);
}

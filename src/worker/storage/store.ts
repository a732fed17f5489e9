import { createStore, promisifyRequest, type UseStore } from 'idb-keyval';
import { runFileFrom } from '../../core/formats/run/write.ts';

/** What the list of documents shows. */
export interface DocumentEntry {
  readonly id: string;
  readonly title: string;
  readonly about: string;
  /** A preview of the first equations. The key is stored, and older entries lack it. */
  readonly gist?: string;
  /** In milliseconds since 1970. */
  readonly modified: number;
  /** Changes with the content, so that a tab can tell that another has written. */
  readonly stamp: string;
  readonly example?: string;
  /** It is in the bin, from which it can be taken back. */
  readonly discarded?: boolean;
}

export interface Writing {
  readonly entry: DocumentEntry;
  /** The stamp that this tab last saw. Absent for a new document. */
  readonly expected: string | undefined;
  readonly header: string;
  /** The chunks of steps from `firstChunk` on. Any later ones are dropped. */
  readonly firstChunk: number;
  readonly chunks: readonly string[];
}

/**
 * The documents in the browser's IndexedDB, each a run file in pieces so that a step rewrites little:
 * its `Entry` under ['entry', id], its header under ['text', id, 0], and its chunks of steps under ['text', id, 1…].
 */
export class DocumentStore {
  private readonly store: UseStore;

  constructor(database = 'valley') {
    this.store = createStore(database, 'documents');
  }

  /** Newest first. */
  async entries(): Promise<DocumentEntry[]> {
    const entries = await this.store('readonly', (store) =>
      promisifyRequest<DocumentEntry[]>(store.getAll(IDBKeyRange.bound(['entry'], ['entry', []]))),
    );
    return entries.sort((a, b) => b.modified - a.modified);
  }

  read(id: string): Promise<{ entry: DocumentEntry; text: string } | undefined> {
    return this.store('readonly', async (store) => {
      const [entry, [header, ...chunks]] = await Promise.all([
        promisifyRequest<DocumentEntry | undefined>(store.get(['entry', id])),
        promisifyRequest<string[]>(store.getAll(textFrom(id, 0))),
      ]);
      return entry && { entry, text: runFileFrom(header, chunks) };
    });
  }

  /** All or nothing. Gives false, and writes nothing, if the stored document is not the one expected. */
  write({ entry, expected, header, firstChunk, chunks }: Writing): Promise<boolean> {
    return this.store('readwrite', async (store) => {
      const { id } = entry;
      const stored = await promisifyRequest<DocumentEntry | undefined>(store.get(['entry', id]));
      if (stored?.stamp !== expected) return false;
      store.put(entry, ['entry', id]);
      store.put(header, ['text', id, 0]);
      store.delete(textFrom(id, firstChunk + 1));
      chunks.forEach((chunk, i) => store.put(chunk, ['text', id, firstChunk + 1 + i]));
      await promisifyRequest(store.transaction);
      return true;
    });
  }

  setDiscarded(id: string, discarded: boolean): Promise<void> {
    return this.store('readwrite', async (store) => {
      const entry = await promisifyRequest<DocumentEntry | undefined>(store.get(['entry', id]));
      if (entry) store.put({ ...entry, discarded }, ['entry', id]);
      await promisifyRequest(store.transaction);
    });
  }

  remove(id: string): Promise<void> {
    return this.store('readwrite', (store) => {
      store.delete(['entry', id]);
      store.delete(textFrom(id, 0));
      return promisifyRequest(store.transaction);
    });
  }
}

function textFrom(id: string, piece: number): IDBKeyRange {
  return IDBKeyRange.bound(['text', id, piece], ['text', id, Infinity]);
}

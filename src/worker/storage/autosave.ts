import type { RunDocument } from '../../core/formats/run/document.ts';
import { writeHeader, writeSteps } from '../../core/formats/run/write.ts';
import type { Run, RunNode } from '../../core/kernel/run.ts';
import { previewOf, progressOf } from './preview.ts';
import type { DocumentEntry, DocumentStore } from './store.ts';
import { breathe } from '../threads/slices.ts';

const CHUNK = 500;

/** A document as it was at one moment. Nodes are only ever added, so their number fixes the tree. */
interface Snapshot {
  readonly document: RunDocument;
  readonly run: Run;
  readonly nodes: number;
  readonly head: RunNode;
}

/** Keeps one open document in the store. It never overwrites what another tab has written: it saves a copy. */
export class Autosave {
  /** Why the last save failed. */
  failure: string | undefined;
  /** Another tab changed the document too, so this one has gone on in a copy. */
  copied = false;
  /** The number of saves under way. */
  pending = 0;
  private stored: Pick<DocumentEntry, 'id' | 'stamp'> | undefined;
  private saved: Snapshot | undefined;
  /** What will be saved once the queue is empty. */
  private asked: Snapshot | undefined;
  private queue: Promise<void> = Promise.resolve();

  /** An example that is only looked at is not saved: it is `pristine`. */
  constructor(
    private readonly store: DocumentStore,
    known?: { readonly pristine: RunDocument; readonly entry?: DocumentEntry },
  ) {
    this.stored = known?.entry;
    this.saved = this.asked = known && snapshot(known.pristine);
  }

  get id(): string | undefined {
    return this.stored?.id;
  }

  /** Saves in the order asked. It never rejects, and sets `failure` instead. */
  save(document: RunDocument, example: string | undefined): Promise<void> {
    const now = snapshot(document);
    const { asked } = this;
    if (asked && sameContent(asked, now) && asked.head === now.head && !this.failure) return this.queue;
    this.asked = now;
    const header = writeHeader(document);
    this.pending++;
    this.queue = this.queue.then(async () => {
      try {
        await this.write(now, header, example);
        this.failure = undefined;
      } catch (error) {
        this.failure =
          (error as Error | null)?.name === 'QuotaExceededError'
            ? "This browser's storage is full"
            : 'This browser does not let the page store anything';
      }
      this.pending--;
    });
    return this.queue;
  }

  private async write(now: Snapshot, header: string, example: string | undefined): Promise<void> {
    const { stored, saved } = this;
    const { title, current } = now.document;
    const unchanged = stored !== undefined && saved !== undefined && sameContent(saved, now);
    const firstChunk = stored && saved?.run === now.run ? Math.floor((saved.nodes - 1) / CHUNK) : 0;
    const chunks: string[] = [];
    for (let from = 1 + firstChunk * CHUNK; from < now.nodes; from += CHUNK) {
      if (chunks.length > 0) await breathe();
      chunks.push(writeSteps(current, from, Math.min(from + CHUNK, now.nodes)).join(',\n'));
    }
    const entry: DocumentEntry = {
      id: stored?.id ?? randomName(),
      title: this.copied ? `${title} (copy)` : title,
      about: progressOf(current),
      gist: previewOf(current),
      modified: Date.now(),
      stamp: unchanged ? stored.stamp : randomName(),
      example,
    };
    if (await this.store.write({ entry, expected: stored?.stamp, header, firstChunk, chunks }))
      this.stored = entry;
    // Only looking around is not worth a copy.
    else if (!unchanged) {
      this.stored = undefined;
      this.copied = true;
      return this.write(now, header, example);
    }
    this.saved = now;
  }
}

function snapshot(document: RunDocument): Snapshot {
  const { run } = document.current;
  return { document, run, nodes: run.nodes.length, head: run.head };
}

function sameContent(a: Snapshot, b: Snapshot): boolean {
  return a.document === b.document && a.nodes === b.nodes;
}

function randomName(): string {
  return crypto.getRandomValues(new BigUint64Array(1))[0].toString(36);
}

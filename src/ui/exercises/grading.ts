import { create } from 'zustand';
import { remote } from '../common/worker.ts';
import { insist } from '../editor/draft.ts';
import { type Batches, NO_BATCHES, receive } from './batches.ts';

export const grading = remote<typeof import('../../worker/features/exercises/grading.calls.ts')>('grading');

interface Grading {
  readonly batches: Batches;
  /** What the last button did, and how things stood before. */
  readonly done?: { readonly text: string; readonly before: Batches };
}

export const useGrading = create<Grading>(() => ({ batches: NO_BATCHES }));

/** Does what a button asks for, so that it can be undone. */
export function decide(text: string, change: (batches: Batches) => Batches): void {
  useGrading.setState(({ batches }) => ({ batches: change(batches), done: { text, before: batches } }));
}

export function takeBack(): void {
  useGrading.setState(({ batches, done }) => ({ batches: done?.before ?? batches, done: undefined }));
}

export function showBatch(current: number): void {
  useGrading.setState(({ batches: { all } }) => ({ batches: { all, current } }));
}

type Bytes = [path: string, bytes: Uint8Array | undefined];

/** How many drops are still being read. */
export const useReading = create(() => 0);

let taken = Promise.resolve();

/** Drops count in the sequence in which they were made, however long each takes to read. */
export function addFiles(dropped: readonly (File | FileSystemEntry)[]): Promise<void> {
  useReading.setState((count) => count + 1);
  const reading = Promise.all([
    readAll(dropped).then((files) => insist(grading.sort(files))),
    insist(grading.openExercise()),
  ]);
  taken = taken
    .then(() => reading)
    .then(([drop, open]) => {
      if (drop)
        useGrading.setState(({ batches }) => ({ batches: receive(batches, drop, open), done: undefined }));
    })
    .catch(reportError)
    .finally(() => useReading.setState((count) => count - 1));
  return taken;
}

async function readAll(dropped: readonly (File | FileSystemEntry)[]): Promise<Bytes[]> {
  return (await Promise.all(dropped.map(read))).flat();
}

async function read(dropped: File | FileSystemEntry): Promise<Bytes[]> {
  const path = dropped instanceof File ? dropped.name : dropped.fullPath.slice(1);
  try {
    if (dropped instanceof File) return [[path, new Uint8Array(await dropped.arrayBuffer())]];
    if (dropped.isFile) {
      const file = await new Promise<File>((resolve, reject) =>
        (dropped as FileSystemFileEntry).file(resolve, reject),
      );
      return [[path, new Uint8Array(await file.arrayBuffer())]];
    }
    const reader = (dropped as FileSystemDirectoryEntry).createReader();
    const found: Bytes[] = [];
    for (;;) {
      const entries = await new Promise<FileSystemEntry[]>((resolve, reject) =>
        reader.readEntries(resolve, reject),
      );
      if (entries.length === 0) return found;
      found.push(...(await readAll(entries.filter(({ name }) => !name.startsWith('.')))));
    }
  } catch {
    return [[path, undefined]];
  }
}

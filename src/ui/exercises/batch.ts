import { create } from 'zustand';
import type { Handed } from '../../course/exercises/archive.ts';
import type { ExerciseFile } from '../../worker/features/exercises/grading.calls.ts';
import { currentView } from '../common/store.ts';
import { remote } from '../common/worker.ts';
import { insist } from '../editor/draft.ts';

export const grading = remote<typeof import('../../worker/features/exercises/grading.calls.ts')>('grading');

interface Batch {
  /** With none, the open document is the exercise. */
  readonly exercises: readonly ExerciseFile[];
  readonly answers: readonly Handed[];
}

export const EMPTY_BATCH: Batch = { exercises: [], answers: [] };

export const useBatch = create<Batch>(() => EMPTY_BATCH);

type Bytes = [path: string, bytes: Uint8Array | undefined];

/** How many drops are still being read. */
export const useReading = create(() => 0);

const NATURAL = new Intl.Collator('en', { numeric: true });

export async function addFiles(dropped: readonly (File | FileSystemEntry)[]): Promise<void> {
  useReading.setState((count) => count + 1);
  const sorted = await insist(grading.sort(await readAll(dropped)));
  useReading.setState((count) => count - 1);
  if (!sorted) return;
  useBatch.setState(({ exercises, answers }) => {
    // An exercise among the answers was handed in by mistake, and must not take the place of the lecturer's.
    const known = exercises.length > 0 || currentView().task !== undefined;
    const replaces = sorted.exercises.length > 0 && (sorted.answers.length === 0 || !known);
    const added = replaces ? sorted.answers : [...sorted.answers, ...sorted.exercises];
    // Students' files often share a name, so only the very same file is not added twice.
    const fresh = added.filter(
      (handed) => !answers.some((other) => other.file === handed.file && textOf(other) === textOf(handed)),
    );
    return {
      exercises: replaces ? sorted.exercises : exercises,
      answers: [...answers, ...fresh].sort((a, b) => NATURAL.compare(a.file, b.file)),
    };
  });
}

function textOf(handed: Handed): string | undefined {
  return 'text' in handed ? handed.text : undefined;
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

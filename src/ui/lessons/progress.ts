import { create } from 'zustand';
import { createJSONStorage, persist } from 'zustand/middleware';

export interface Progress {
  /** The page last open, from 0. */
  readonly page: number;
  readonly done: readonly number[];
  /** By page, the typed answer that was right. */
  readonly answers: Readonly<Record<number, string>>;
  /** By scene, the id of the stored document that holds the learner's run. */
  readonly documents: Readonly<Record<number, string>>;
}

const NONE: Progress = { page: 0, done: [], answers: {}, documents: {} };

export const useProgress = create<Record<string, Partial<Progress> | undefined>>()(
  persist(() => ({}), { name: 'valley-lessons', version: 1, storage: createJSONStorage(() => localStorage) }),
);

// Another tab's progress is taken in, so that the next write does not undo it.
addEventListener('storage', ({ key }) => key === 'valley-lessons' && void useProgress.persist.rehydrate());

export function progressIn(id: string, all = useProgress.getState()): Progress {
  const { page, done, answers, documents } = all[id] ?? NONE;
  return {
    page: Number.isInteger(page) ? page! : NONE.page,
    done: Array.isArray(done) ? done : NONE.done,
    answers: answers ?? NONE.answers,
    documents: documents ?? NONE.documents,
  };
}

export function record(id: string, change: (progress: Progress) => Partial<Progress>): void {
  const progress = progressIn(id);
  try {
    useProgress.setState({ [id]: { ...progress, ...change(progress) } });
  } catch {
    // Storage is full. The lesson goes on from memory, and the page has its own warning.
  }
}

export function markDone(id: string, index: number): void {
  record(id, ({ done }) => ({ done: [...new Set([...done, index])] }));
}

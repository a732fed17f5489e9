import type { Task } from '../core/support/task.ts';

/** Gives nothing if the task has not ended after this long. */
export function* forSeconds<T>(task: Task<T>, seconds: number): Task<T | undefined> {
  for (const deadline = Date.now() + seconds * 1000; Date.now() < deadline; yield) {
    const { done, value } = task.next();
    if (done) return value;
  }
  return undefined;
}

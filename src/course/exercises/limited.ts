import { LimitError } from '../../core/support/limit.ts';
import type { Task } from '../../core/support/task.ts';

/** Throws a `LimitError` once the task's own slices have taken so long. */
export function* limited<T>(task: Task<T>, seconds: number): Task<T> {
  for (let spent = 0; spent <= seconds * 1000; yield) {
    const start = Date.now();
    const next = task.next();
    if (next.done) return next.value;
    spent += Date.now() - start;
  }
  throw new LimitError(`it took more than ${seconds} s`);
}

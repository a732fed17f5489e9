import { LimitError } from './limit.ts';
import type { Task } from './task.ts';

/** Gives nothing if the task takes more slices than this, or outgrows a limit. */
export function* bounded<T>(task: Task<T>, slices = Infinity): Task<T | undefined> {
  for (let slice = 0; slice < slices; slice++) {
    try {
      const result = task.next();
      if (result.done) return result.value;
    } catch (error) {
      if (error instanceof LimitError) return undefined;
      throw error;
    }
    yield;
  }
  return undefined;
}

import { LimitError } from './limit.ts';
import type { Task } from './task.ts';

/** What a task may use up. The first of these to run out ends it. */
export interface Budget {
  /** The same on every machine, so a result that depends on it can be repeated. */
  readonly slices?: number;
  /** Counted in the task's own slices, so that pauses and other work cost it nothing. */
  readonly seconds?: number;
  /** A moment by `Date.now()`. */
  readonly deadline?: number;
}

/** The task's result, or nothing if the budget runs out first. The task is then paused, and can be given another. */
export function* within<T>(
  task: Task<T>,
  { slices = Infinity, seconds, deadline }: Budget,
): Task<T | undefined> {
  const timed = seconds !== undefined || deadline !== undefined;
  let milliseconds = (seconds ?? Infinity) * 1000;
  for (let slice = 0; slice < slices; slice++) {
    const start = timed ? Date.now() : 0;
    const result = task.next();
    if (result.done) return result.value;
    const end = timed ? Date.now() : 0;
    if ((milliseconds -= end - start) <= 0 || end >= (deadline ?? Infinity)) break;
    yield;
  }
  return undefined;
}

/** The task's result, or nothing if it outgrows a stated limit. */
export function* orGiveUp<T>(task: Task<T>): Task<T | undefined> {
  try {
    return yield* task;
  } catch (error) {
    if (error instanceof LimitError) return undefined;
    throw error;
  }
}

/** Tells the seconds that have passed since it was made. It is for sharing out time among tasks that take turns. */
export function stopwatch(): () => number {
  const start = Date.now();
  return () => (Date.now() - start) / 1000;
}

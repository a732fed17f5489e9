import { within, type Budget } from './budget.ts';
import type { Task } from './task.ts';

/** A task that may end without a result, and what it gets at each turn. */
export type Lane<T> = readonly [task: Task<T | undefined>, turn: Budget];

/** The first result of tasks that take turns. If the turns are counted in slices, it is the same on every machine. */
export function* firstOf<T>(lanes: readonly Lane<T>[]): Task<T | undefined> {
  const open = new Map(lanes.map(([task, turn]) => [boxed(task), turn]));
  while (open.size > 0)
    for (const [task, turn] of open) {
      const ended = yield* within(task, turn);
      if (ended?.value !== undefined) return ended.value;
      if (ended) open.delete(task);
      yield;
    }
  return undefined;
}

/** For `within`, which could not tell a result that is nothing from none. */
export function* boxed<T>(task: Task<T>): Task<{ value: T }> {
  return { value: yield* task };
}

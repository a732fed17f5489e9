import { runUntil, type Task } from '../core/support/task.ts';
import type { TimeoutOptions } from './command.ts';

/** The moment at which `--timeout`, counted from the start of the process, runs out. */
export function deadlineOf({ timeout }: TimeoutOptions): number {
  return performance.timeOrigin + timeout * 1000;
}

/** Runs a task up to a deadline. `progress` is shown on standard error, on a terminal only. */
export function within<T>(task: Task<T>, deadline: number, progress?: () => string): IteratorResult<void, T> {
  if (!progress || !process.stderr.isTTY) return runUntil(task, deadline);
  const show = (line: string): void => void process.stderr.write(`\r\x1b[K${line}`);
  try {
    for (; ; show(progress())) {
      const result = runUntil(task, Math.min(deadline, Date.now() + 250));
      if (result.done || Date.now() >= deadline) return result;
    }
  } finally {
    show('');
  }
}

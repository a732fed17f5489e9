import { askingFor, type Asking } from '../core/questions/asking.ts';
import { runUntil, type Task } from '../core/support/task.ts';
import type { TimeoutOptions } from './command.ts';

/** The moment at which `--timeout`, counted from the start of the process, runs out. */
export function deadlineOf({ timeout }: TimeoutOptions): number {
  return performance.timeOrigin + timeout * 1000;
}

/** Runs a task up to a deadline. `progress` is shown on standard error, on a terminal only. */
export function withProgress<T>(
  task: Task<T>,
  deadline: number,
  progress?: () => string,
): IteratorResult<void, T> {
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

/** Runs a question to its answer, within `--timeout` from the start of the process. */
export function answerOf<T>({ timeout }: TimeoutOptions, question: (asking: Asking) => Task<T>): T {
  const asking = askingFor(timeout, performance.timeOrigin);
  return withProgress(question(asking), Infinity, () => asking.progress()).value as T;
}

import { type Asking, askingFor } from '../core/questions/asking.ts';
import { finish, runUntil, type Task } from '../core/support/task.ts';
import type { TimeoutOptions } from './command.ts';

/** Runs a question to its answer, within `--timeout` from the start of the process. A terminal is shown its progress. */
export function answerOf<T>({ timeout }: TimeoutOptions, question: (asking: Asking) => Task<T>): T {
  const asking = askingFor(timeout, performance.timeOrigin);
  const task = question(asking);
  if (!process.stderr.isTTY) return finish(task);
  const show = (line: string): void => void process.stderr.write(`\r\x1b[K${line}`);
  try {
    for (; ; show(asking.progress())) {
      const result = runUntil(task, Date.now() + 250);
      if (result.done) return result.value;
    }
  } finally {
    show('');
  }
}

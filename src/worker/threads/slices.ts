import { runUntil, type Task } from '../../core/support/task.ts';

/** A click waits for the slice that is under way. */
const SLICE_MS = 4;

/** Lets messages in. A timer would cost four milliseconds each time. */
export function breathe(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = (): void => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}

export function delay(milliseconds: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}

/** Runs a task in slices. Between them, `goOn` may wait, or drop the task by giving false. */
export async function inSlices<T>(
  task: Task<T>,
  goOn: () => boolean | Promise<boolean>,
): Promise<{ value: T } | undefined> {
  do {
    const result = runUntil(task, Date.now() + SLICE_MS);
    if (result.done) return { value: result.value };
    await breathe();
  } while (await goOn());
  return undefined;
}

export function isTask(value: unknown): value is Task<unknown> {
  return Object.prototype.toString.call(value) === '[object Generator]';
}
